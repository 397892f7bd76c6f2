// Chooses the compiler for a folder: the workspace's own when it is trusted and supported, or else the bundled one.
// Each is loaded once, and only when it is chosen.
import { type CompilerInfo, firstLineOf } from '../../model';
import type { WorkspaceSettings } from '../protocol';
import { Refusal } from '../refusal';
import { engineFor, SUPPORTED_VERSIONS } from '../versions';
import { bundledPackage, type CompilerPackage, loadPackage, packageIn, workspacePackage } from './compiler-package';
import { compilerPath, isInside } from '../paths';
import type { Projects, Surroundings } from './projects';

export interface Compiler {
  info: CompilerInfo;
  projects: Projects;
}

export class Compilers {
  private readonly loaded = new Map<string, Projects>();

  constructor(
    private readonly settings: WorkspaceSettings,
    private readonly surroundings: Surroundings,
  ) {}

  /** It looks afresh each time, so that installing TypeScript takes effect at once. */
  async forFolder(folder: string): Promise<Compiler> {
    const { typescript, trustedFolders } = this.settings;
    if (typescript !== undefined) return this.named(typescript);
    if (trustedFolders !== 'all' && !trustedFolders.some((trusted) => isInside(folder, trusted))) {
      return this.bundled('The file is not in a trusted workspace');
    }
    const own = workspacePackage(folder);
    if (!own) return this.bundled('The workspace has no TypeScript');
    if (!engineFor(own.version)) return this.bundled(`The workspace's TypeScript ${own.version} is not supported`);
    try {
      return await this.load(own);
    } catch (error) {
      return this.bundled(`The workspace's TypeScript ${own.version} did not load (${firstLineOf(error)})`);
    }
  }

  all(): Projects[] {
    return [...this.loaded.values()];
  }

  /** Lets go of a compiler, so that the next request starts it again. */
  discard(projects: Projects): void {
    for (const [key, held] of this.loaded) if (held === projects) this.loaded.delete(key);
    try {
      projects.close();
    } catch {
      // Its server has ended already.
    }
  }

  private async named(folder: string): Promise<Compiler> {
    const found = packageIn(compilerPath(folder, this.settings.root));
    if (!found) throw new Refusal(`${folder} is not the folder of a TypeScript package: it has no package.json.`);
    if (!engineFor(found.version)) {
      throw new Refusal(`${folder} holds version ${found.version}. Type Flow needs TypeScript ${SUPPORTED_VERSIONS}.`);
    }
    try {
      return await this.load(found);
    } catch (error) {
      throw new Refusal(`TypeScript did not load from ${folder}: ${firstLineOf(error)}`);
    }
  }

  private async bundled(reason: string): Promise<Compiler> {
    const found = bundledPackage();
    if (!found) throw new Refusal(`${reason}, and the bundled one is missing. Install Type Flow again.`);
    const { info, projects } = await this.load(found);
    return { projects, info: { ...info, note: `${reason}, so the bundled TypeScript ${info.version} answered.` } };
  }

  private async load(found: CompilerPackage): Promise<Compiler> {
    const projects = this.loaded.get(found.folder) ?? (await loadPackage(found, this.surroundings));
    this.loaded.set(found.folder, projects);
    return { projects, info: { version: found.version } };
  }
}
