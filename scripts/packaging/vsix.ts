// Packs the built extension.
import { createVSIX } from '@vscode/vsce';
import fs from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import manifest from '../../package.json';
import { stageExtension } from './stage';

/** Gives the path of the .vsix, written into `folder`. */
export async function packVsix(folder: string): Promise<string> {
  const packagePath = path.join(folder, `${manifest.name}-${manifest.version}.vsix`);
  const stage = await fs.realpath(await fs.mkdtemp(path.join(os.tmpdir(), 'type-flow-stage-')));
  try {
    await stageExtension(stage);
    await createVSIX({ cwd: stage, packagePath, useYarn: false, allowMissingRepository: true });
  } finally {
    await fs.rm(stage, { recursive: true, force: true });
  }
  return packagePath;
}
