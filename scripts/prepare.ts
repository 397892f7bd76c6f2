// npm's `prepare`: builds after an install in a checkout, before `npm pack`, and for an install from a git URL.
import fs from 'node:fs';
import path from 'node:path';
import manifest from '../package.json';
import { buildBundles } from './packaging/bundles';
import { ROOT } from './paths';
import { runScript } from './run-script';

runScript(async () => {
  await buildBundles();
  repairGlobalGitInstall();
});

/**
 * For `npm install --global <git URL>`, npm runs an install in a temporary clone and lets it inherit `--global`. That
 * replaces our half-installed folder with a link to the clone, which npm then deletes, and it still reports success.
 * This puts back the folder and the dependencies that were in it.
 */
function repairGlobalGitInstall(): void {
  const { npm_config_global: isGlobal, npm_config_global_prefix: prefix } = process.env;
  if (isGlobal !== 'true' || !prefix || !path.basename(ROOT).startsWith('git-clone')) return;
  const installed = path.join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', manifest.name);
  if (!fs.existsSync(installed) || fs.realpathSync(installed) !== fs.realpathSync(ROOT)) return;
  fs.unlinkSync(installed);
  for (const name of Object.keys(manifest.dependencies)) {
    fs.cpSync(path.join(ROOT, 'node_modules', name), path.join(installed, 'node_modules', name), { recursive: true });
  }
}
