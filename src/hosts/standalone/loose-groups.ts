// Lets files outside any config share a program, so that a run over many of them reads their imports once.
import { dirname } from 'node:path';
import { isSourceName } from '../source-kinds';
import { childOf, foldersUpFrom, nearestConfig, statOf } from '../paths';
import { readSourceText } from './source-text';

const MODULE_SYNTAX = /^(?:import|export)[ {*]/m;
const CHANGES_OTHERS = /^\s*declare (?:global|module)\b/m;

/** Each file's group: the modules of its package. A script stays alone, because its names are global. */
export function groupLooseFiles(files: readonly string[]): Map<string, string[]> {
  const byPackage = new Map<string | undefined, string[]>();
  const groups = new Map<string, string[]>();
  for (const file of new Set(files)) {
    if (!isSourceName(file) || nearestConfig(dirname(file)) !== undefined || !keepsToItself(file)) continue;
    const home = foldersUpFrom(dirname(file)).find(isPackage);
    const group = byPackage.get(home) ?? [];
    group.push(file);
    byPackage.set(home, group);
    groups.set(file, group);
  }
  return groups;
}

function keepsToItself(file: string): boolean {
  const text = (statOf(file)?.isFile() && readSourceText(file)) || '';
  return MODULE_SYNTAX.test(text) && !CHANGES_OTHERS.test(text);
}

function isPackage(folder: string): boolean {
  return ['package.json', 'node_modules'].some((name) => statOf(childOf(folder, name)));
}
