// The standalone project: answers queries about any file, with no editor. Ask one thing at a time.
import { dirname, isAbsolute } from 'node:path';
import type { Answer, Query } from '../../model';
import { askProgram, type Waiting } from '../ask-program';
import { judgeConfigErrors } from '../config-errors';
import type { DocumentText, Listing, WorkspaceSettings } from '../protocol';
import { isStackOverflow, Refusal, refusalFor } from '../refusal';
import { isDeclarationName, isSourceName, notSource } from '../source-kinds';
import { type Compiler, Compilers } from './compilers';
import { groupLooseFiles } from './loose-groups';
import { compilerPath, configIn, isInside, nearestConfig, relativePath, statOf } from '../paths';
import { configTree, filesOfConfig, filesOfFolder } from './project-files';
import type { Config, Loaded, Projects } from './projects';
import { requireSourceFile } from './source-text';

export interface AskOptions extends Pick<Waiting, 'isCancelled'> {
  /** Called once the project is loaded, before the analysis starts. */
  onLoaded?: () => void;
}

const EXTENSIONS: Partial<Record<string, string>> = {
  typescriptreact: 'tsx',
  javascript: 'js',
  javascriptreact: 'jsx',
};

export class Workspace {
  private readonly root: string;
  private readonly compilers: Compilers;
  private readonly unsaved = new Map<string, string>();
  /** The path that stands for each untitled buffer. */
  private readonly untitled = new Map<string, string>();
  private looseGroups = new Map<string, string[]>();
  private namedConfigs: Map<string, Config> | undefined;

  constructor(
    private readonly settings: WorkspaceSettings,
    onDiskChange: () => void = () => undefined,
  ) {
    const root = (this.root = compilerPath(settings.root, '.'));
    const surroundings = { root, unsaved: this.unsaved, onDiskChange: settings.watch ? onDiskChange : undefined };
    this.compilers = new Compilers(settings, surroundings);
  }

  /** Never rejects. */
  async ask<Asked extends Query>(query: Asked, options: AskOptions = {}): Promise<Answer<Asked['kind']>> {
    const file = this.pathOf(query.file);
    try {
      if (!this.unsaved.has(file)) requireSourceFile(file, this.shown(file));
      else if (!isSourceName(file)) throw notSource(this.shown(file));
      for (let isLastTry = false; ; isLastTry = true) {
        const compiler = await this.compilers.forFolder(dirname(this.namedConfig() ?? file));
        const answer = this.askCompiler(compiler, file, query, options);
        if (answer.status !== 'refused' || answer.details === undefined) return answer as Answer<Asked['kind']>;
        const hasDied = !compiler.projects.isAlive();
        if (hasDied || isStackOverflow(answer)) this.compilers.discard(compiler.projects);
        if (!hasDied || isLastTry) return answer;
      }
    } catch (error) {
      return refusalFor(error, this.shown(file));
    }
  }

  /** The files of a config or a folder that can hold flows. Never rejects. */
  async list(given: string): Promise<Listing> {
    try {
      const path = compilerPath(given, this.root);
      const stat = statOf(path);
      if (!stat) throw new Refusal(`${this.shown(path)} does not exist.`);
      if (!stat.isDirectory() && !path.endsWith('.json')) return { status: 'listed', files: [path] };
      const named = this.namedConfig();
      const { projects } = await this.compilers.forFolder(stat.isDirectory() && !named ? path : dirname(named ?? path));
      const read = (config: string): Config => this.readConfig(config, projects);
      let files: string[];
      if (!stat.isDirectory()) files = filesOfConfig(path, read);
      else if (named === undefined) files = filesOfFolder(path, read);
      else files = filesOfConfig(named, read).filter((file) => isInside(file, path));
      return { status: 'listed', files: files.filter((file) => isSourceName(file) && !isDeclarationName(file)).sort() };
    } catch (error) {
      return refusalFor(error, given);
    }
  }

  expect(files: readonly string[]): void {
    if (this.settings.project === undefined) this.looseGroups = groupLooseFiles(files.map((file) => this.pathOf(file)));
  }

  setDocument({ file, language, text }: DocumentText): void {
    if (!isAbsolute(file)) {
      // The leading dot keeps it out of the wildcards of a config in the root.
      const name = `.${encodeURIComponent(file).replaceAll('*', '%2A')}.${EXTENSIONS[language] ?? 'ts'}`;
      const path = compilerPath(name, this.root);
      if (this.untitled.get(file) !== path) this.closeDocument(file);
      this.untitled.set(file, path);
    }
    this.setText(this.pathOf(file), text);
  }

  closeDocument(file: string): void {
    this.setText(this.pathOf(file), undefined);
    this.untitled.delete(file);
  }

  close(): void {
    for (const projects of this.compilers.all()) this.compilers.discard(projects);
  }

  private askCompiler({ projects, info }: Compiler, file: string, query: Query, options: AskOptions): Answer {
    try {
      const { checker, fileName, config = '', configErrors } = this.load(file, projects);
      const remarks = judgeConfigErrors(configErrors, config, this.shown);
      const subject = { checker: checker(), fileName, compiler: info, remarks };
      options.onLoaded?.();
      return askProgram(subject, query, { isCancelled: options.isCancelled, timeLimit: this.settings.timeLimit });
    } catch (error) {
      return refusalFor(error, this.shown(file));
    }
  }

  private setText(file: string, text: string | undefined): void {
    if (this.unsaved.get(file) === text) return;
    if (text === undefined) this.unsaved.delete(file);
    else this.unsaved.set(file, text);
    for (const projects of this.compilers.all()) projects.textChanged(file);
  }

  private load(file: string, projects: Projects): Loaded {
    const named = this.namedConfig();
    if (named !== undefined) return this.loadFromNamed(file, named, projects);
    const config = [...this.untitled.values()].includes(file) ? undefined : nearestConfig(dirname(file));
    let loaded = config === undefined ? undefined : projects.load(file, { kind: 'nearest', config });
    loaded ??= projects.load(file, { kind: 'loose', roots: this.looseGroups.get(file) ?? [file] });
    if (!loaded) throw new Refusal(`The compiler did not load ${this.shown(file)}.`);
    // The file may be outside the config only because the config is broken.
    if (config !== undefined && loaded.config === undefined) this.readConfig(config, projects);
    return loaded;
  }

  /** In the config that lists the file, or else in the first that reaches it through imports. */
  private loadFromNamed(file: string, named: string, projects: Projects): Loaded {
    const tree = [...(this.namedConfigs ??= configTree(named, (config) => this.readConfig(config, projects)))];
    const listing = tree.find(([, { files }]) => files.includes(file));
    for (const [config, { files }] of listing ? [listing] : tree) {
      const loaded = files.length > 0 && projects.load(file, { kind: 'named', config });
      if (loaded) return loaded;
    }
    throw new Refusal(`${this.shown(file)} is not part of the project ${this.shown(named)}.`);
  }

  private readConfig(config: string, projects: Projects): Config {
    if (!statOf(config)?.isFile()) throw new Refusal(`${this.shown(config)} does not exist.`);
    const read = projects.readConfig(config);
    judgeConfigErrors(read.errors, config, this.shown);
    return read;
  }

  private namedConfig(): string | undefined {
    if (this.settings.project === undefined) return undefined;
    const path = compilerPath(this.settings.project, this.root);
    return statOf(path)?.isDirectory() ? (configIn(path) ?? `${path}/tsconfig.json`) : path;
  }

  private pathOf(file: string): string {
    return this.untitled.get(file) ?? compilerPath(file, this.root);
  }

  private readonly shown = (file: string): string => (isInside(file, this.root) ? relativePath(file, this.root) : file);
}
