// Bundles the Mocha extension suite, which both launchers hand to VS Code as its `extensionTestsPath`.
import { build } from 'esbuild';
import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from '../paths';

/** Gives the suite's file. Its folder is also an empty extension, for a run that tests an installed .vsix. */
export async function buildMochaSuite(): Promise<string> {
  const outfile = path.join(ROOT, '.vscode-test', 'suite', 'index.js');
  await build({
    entryPoints: [path.join(ROOT, 'test', 'editor', 'suite', 'index.ts')],
    outfile,
    bundle: true,
    platform: 'node',
    external: ['vscode', 'mocha'],
  });
  const manifest = { name: 'suite', publisher: 'type-flow', version: '0.0.0', engines: { vscode: '^1.100.0' } };
  const onTheServer = { main: 'index.js', activationEvents: [], extensionKind: ['workspace'] };
  fs.writeFileSync(path.join(path.dirname(outfile), 'package.json'), JSON.stringify({ ...manifest, ...onTheServer }));
  return outfile;
}
