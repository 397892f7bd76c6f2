// Watches the folders of loaded programs. Folders and not files, because many tools save by renaming.
import { type FSWatcher, watch } from 'node:fs';
import { basename, dirname } from 'node:path';
import { isSourceName } from '../source-kinds';
import { childOf, foldersUpFrom, statOf } from '../paths';
import { foldersUnder } from './project-files';

/** Systems allow a user only so many watches. */
const MOST_FOLDERS = 4000;
const INSTALLED = '/node_modules';
/** Where package managers record an install. */
const MANIFEST = /^(?:[jt]sconfig.*\.json|package\.json|\.?package-lock\.json|\.modules\.yaml|\.yarn-[\w.]+)$/;

export class FolderWatcher {
  private readonly watchers = new Map<string, FSWatcher | undefined>();
  private readonly sources = new Set<string>();
  private readonly configs = new Set<string>();

  /** `onChange` gets the file when only its text changed, and undefined when a program may hold other files now. */
  constructor(private readonly onChange: (editedFile: string | undefined) => void) {}

  follow(sources: readonly string[], configs: readonly string[], mainConfig: string | undefined): void {
    const folders = new Set<string>();
    for (const file of sources) {
      if (this.sources.has(file)) continue;
      this.sources.add(file);
      const installed = file.indexOf(`${INSTALLED}/`);
      folders.add(installed < 0 ? dirname(file) : file.slice(0, installed + INSTALLED.length));
    }
    if (mainConfig !== undefined && !this.configs.has(mainConfig)) {
      for (const folder of foldersUnder(dirname(mainConfig), MOST_FOLDERS)) folders.add(folder);
      for (const folder of foldersUpFrom(dirname(mainConfig))) folders.add(childOf(folder, 'node_modules'));
    }
    for (const config of configs) {
      this.configs.add(config);
      folders.add(dirname(config));
    }
    for (const folder of folders) this.watchFolder(folder);
  }

  clear(): void {
    for (const watcher of this.watchers.values()) watcher?.close();
    this.watchers.clear();
    this.sources.clear();
    this.configs.clear();
  }

  private watchFolder(folder: string): void {
    if (this.watchers.has(folder) || this.watchers.size >= MOST_FOLDERS) return;
    try {
      const watcher = watch(folder, { persistent: false }, (event, name) => this.notice(folder, event, name));
      this.watchers.set(folder, watcher);
      watcher.on('error', () => this.onChange(undefined));
    } catch {
      // The folder is not there, or the system has no watch to spare.
    }
  }

  private notice(folder: string, event: string, name: string | null): void {
    if (name === null) return this.onChange(undefined);
    const file = childOf(folder, name);
    const stat = statOf(file);
    if (this.sources.has(file)) return this.onChange(stat ? file : undefined);
    if (this.configs.has(file) || MANIFEST.test(name)) return this.onChange(undefined);
    if (event !== 'rename' || name.startsWith('.')) return;
    const appeared = stat && (stat.isDirectory() || isSourceName(name) || name.endsWith('.json'));
    const vanished = !stat && (this.watchers.has(file) || basename(folder) === 'node_modules');
    if (appeared || vanished) this.onChange(undefined);
  }
}
