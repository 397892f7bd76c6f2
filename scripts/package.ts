// `npm run package`: builds, and writes the .vsix to the root of the checkout.
import { buildBundles } from './packaging/bundles';
import { packVsix } from './packaging/vsix';
import { ROOT } from './paths';
import { runScript } from './run-script';

runScript(async () => {
  await buildBundles();
  console.log(await packVsix(ROOT));
});
