// Finds TypeScript packages on disk, and loads one. Finding runs none of a package's code.
import { readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type ts from 'typescript';
import type { NativeModules } from '../../compiler/native/checker';
import { engineFor } from '../versions';
import { ClassicProjects } from './classic-projects';
import { NativeProjects } from './native-projects';
import { foldersUpFrom } from '../paths';
import type { Projects, Surroundings } from './projects';

export interface CompilerPackage {
  folder: string;
  version: string;
}

/** Undefined when the folder holds no package. */
export function packageIn(folder: string): CompilerPackage | undefined {
  try {
    const { version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as { version?: unknown };
    return typeof version === 'string' ? { folder: realpathSync(folder), version } : undefined;
  } catch {
    return undefined;
  }
}

/** The one that Node would find from the folder. A dependency's files belong to the workspace that installed it. */
export function workspacePackage(start: string): CompilerPackage | undefined {
  for (const folder of foldersUpFrom(start.replace(/(?<=.)\/node_modules(?:\/.*)?$/, ''))) {
    const found = packageIn(join(folder, 'node_modules', 'typescript'));
    if (found) return found;
  }
  return undefined;
}

export function bundledPackage(): CompilerPackage | undefined {
  try {
    return packageIn(dirname(createRequire(__filename).resolve('typescript/package.json')));
  } catch {
    return undefined;
  }
}

export async function loadPackage(found: CompilerPackage, surroundings: Surroundings): Promise<Projects> {
  const { folder, version } = found;
  const requireFromPackage = createRequire(join(folder, 'package.json'));
  if (engineFor(version) === 'classic') {
    const typescript = requireFromPackage(folder) as Partial<typeof ts>;
    if (!typescript.server) throw new Error('the package is not a TypeScript compiler');
    return new ClassicProjects(typescript as typeof ts, surroundings);
  }
  // A package can name itself, which finds its exports whatever alias it was installed under.
  const { name } = requireFromPackage('./package.json') as { name: string };
  // Where Node can require a module, that is a fifth quicker than importing it.
  const load = (part: string): unknown =>
    process.features.require_module
      ? requireFromPackage(`${name}/${part}`)
      : import(pathToFileURL(requireFromPackage.resolve(`${name}/${part}`)).href);
  const [sync, ast, fs] = await Promise.all(['sync', 'ast', 'fs'].map(load));
  return new NativeProjects({ sync, ast, fs } as NativeModules, version, surroundings);
}
