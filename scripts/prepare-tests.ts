// The first half of `npm test`: builds, and fetches the browser and the editor when they are missing.
import { ensureChromium } from './editor/chromium';
import { installEditor } from './editor/install-editor';
import { buildBundles } from './packaging/bundles';
import { runScript } from './run-script';

runScript(async () => {
  await buildBundles();
  ensureChromium();
  await installEditor();
});
