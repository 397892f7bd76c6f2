// The source files that a config or a folder stands for.
import { type Dirent, readdirSync } from 'node:fs';
import { isSourceName } from '../source-kinds';
import { childOf, configIn, isInside, nearestConfig } from '../paths';
import type { Config } from './projects';

type ReadConfig = (config: string) => Config;

/** A config and all that it refers to, each once, with the config itself first. */
export function configTree(config: string, read: ReadConfig, found = new Map<string, Config>()): Map<string, Config> {
  if (found.has(config)) return found;
  const parsed = read(config);
  found.set(config, parsed);
  for (const reference of parsed.references) configTree(reference, read, found);
  return found;
}

export function filesOfConfig(config: string, read: ReadConfig): string[] {
  return [...configTree(config, read).values()].flatMap(({ files }) => files);
}

/** Those that the nearest config has in the folder. When it has none, those of the configs below and the loose ones. */
export function filesOfFolder(folder: string, read: ReadConfig): string[] {
  const config = nearestConfig(folder);
  const listed = config === undefined ? [] : filesOfConfig(config, read).filter((file) => isInside(file, folder));
  return listed.length > 0 ? listed : walk(folder, read);
}

/** The folder and those below it, the shallowest first. */
export function foldersUnder(top: string, limit: number): string[] {
  const folders = [top];
  for (const folder of folders) {
    if (folders.length >= limit) break;
    for (const entry of ownEntries(folder)) if (entry.isDirectory()) folders.push(childOf(folder, entry.name));
  }
  return folders;
}

function walk(folder: string, read: ReadConfig): string[] {
  return ownEntries(folder).flatMap((entry) => {
    const path = childOf(folder, entry.name);
    if (!entry.isDirectory()) return isSourceName(path) ? [path] : [];
    return configIn(path) === undefined ? walk(path, read) : filesOfFolder(path, read);
  });
}

/** Without installed packages and hidden names, which a config's wildcards pass over too. */
function ownEntries(folder: string): Dirent[] {
  try {
    const entries = readdirSync(folder, { withFileTypes: true });
    return entries.filter(({ name }) => name !== 'node_modules' && !name.startsWith('.'));
  } catch {
    return [];
  }
}
