// Small projects on disk, each removed when its test ends.
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { onTestFinished } from 'vitest';

/** Text, bytes, JSON, or `link(target)`. */
export type Files = Record<string, string | Buffer | object>;

class Link {
  constructor(readonly target: string) {}
}

/** A symbolic link to a folder, which is absolute or relative to the project. */
export const link = (target: string) => new Link(target);

/** Without the DOM's types, which would take most of each test's time. */
export const OPTIONS = { strict: true, lib: ['es2020'], types: [], module: 'preserve', moduleResolution: 'bundler' };
export const config = (options = {}, rest = {}) => ({ compilerOptions: { ...OPTIONS, ...options }, ...rest });

export function scratchProject(files: Files, name = 'project') {
  const top = realpathSync(mkdtempSync(join(tmpdir(), 'type-flow-test-')));
  // The compiler does not watch folders that lie near the root of the disk.
  const root = join(top, 'deep', 'enough', name);
  const path = (file: string) => join(root, file).replaceAll('\\', '/');
  const write = (more: Files) => {
    for (const [file, content] of Object.entries(more)) {
      mkdirSync(dirname(path(file)), { recursive: true });
      if (content instanceof Link) symlinkSync(resolve(root, content.target), path(file), 'junction');
      else if (typeof content === 'string' || Buffer.isBuffer(content)) writeFileSync(path(file), content);
      else writeFileSync(path(file), JSON.stringify(content));
    }
  };
  mkdirSync(root, { recursive: true });
  write(files);
  onTestFinished(() => rmSync(top, { recursive: true, force: true }));
  return { root, path, write };
}
