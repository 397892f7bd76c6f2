// `npm run test:desktop`: runs the Mocha extension suite in desktop VS Code, which it downloads from Microsoft.
import { runTests } from '@vscode/test-electron';
import fs from 'node:fs';
import { buildMochaSuite } from './editor/mocha-suite';
import { createTestWorkspace } from './editor/test-workspace';
import { buildBundles } from './packaging/bundles';
import { ROOT } from './paths';
import { runScript } from './run-script';

runScript(async () => {
  await buildBundles();
  const workspace = createTestWorkspace();
  try {
    await runTests({
      extensionDevelopmentPath: ROOT,
      extensionTestsPath: await buildMochaSuite(),
      launchArgs: [workspace, '--disable-workspace-trust'],
    });
  } finally {
    fs.rmSync(workspace, { recursive: true, force: true });
  }
});
