// Packs, once, the .vsix files that the editor tests install.
import { createVSIX } from '@vscode/vsce';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { TestProject } from 'vitest/node';
import { packVsix } from '../../../scripts/packaging/vsix';

declare module 'vitest' {
  interface ProvidedContext {
    vsix: string;
    nativePreviewVsix: string;
  }
}

export default async function setup(project: TestProject) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'type-flow-vsix-'));
  project.provide('vsix', await packVsix(folder));
  project.provide('nativePreviewVsix', await packEmptyNativePreview(folder));
  return () => fs.rmSync(folder, { recursive: true, force: true });
}

/** VS Code stops tsserver when `useTsgo` is on and an extension with this id is installed, whatever it holds. */
async function packEmptyNativePreview(parent: string) {
  const cwd = path.join(parent, 'native-preview');
  const manifest = {
    name: 'native-preview',
    publisher: 'typescriptteam',
    version: '0.0.0',
    engines: { vscode: '^1.100.0' },
  };
  fs.mkdirSync(cwd);
  // Only an extension with code runs on the server, where the built-in one looks for it.
  const withCode = { ...manifest, main: 'index.js', activationEvents: [] };
  fs.writeFileSync(path.join(cwd, 'package.json'), JSON.stringify(withCode));
  fs.writeFileSync(path.join(cwd, 'index.js'), '');
  fs.writeFileSync(path.join(cwd, '.vscodeignore'), '');
  const packagePath = `${cwd}.vsix`;
  await createVSIX({ cwd, packagePath, dependencies: false, allowMissingRepository: true, skipLicense: true });
  return packagePath;
}
