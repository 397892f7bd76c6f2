// Finds a program as the shell would.
import fs from 'node:fs';
import path from 'node:path';

export function findOnPath(program: string): string | undefined {
  const name = process.platform === 'win32' ? `${program}.cmd` : program;
  return (process.env.PATH ?? '')
    .split(path.delimiter)
    .map((folder) => path.resolve(folder, name))
    .find((file) => fs.statSync(file, { throwIfNoEntry: false })?.isFile());
}
