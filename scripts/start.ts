// `npm start`: opens VS Code on the examples with the extension loaded. The desktop one if `code` is on the PATH.
import { spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { EditorProfile } from './editor/editor-server';
import { cacheFolder, installEditor } from './editor/install-editor';
import { findOnPath } from './find-on-path';
import { buildBundles } from './packaging/bundles';
import { packVsix } from './packaging/vsix';
import { EXAMPLES, ROOT } from './paths';
import { runScript } from './run-script';

const FIRST_FILE = path.join(EXAMPLES, 'libraries', 'home-made.ts');
const WHAT_TO_TRY = 'Put the cursor in a chain and run "Type Flow: Show Type Flow", or hover a step.';

runScript(async () => {
  console.log('Building…');
  await buildBundles();
  const code = process.argv.includes('--browser') ? undefined : findOnPath('code');
  if (code) openDesktop(code);
  else await serve();
});

function openDesktop(code: string): void {
  console.log('Opening VS Code…');
  const words = [code, '--new-window', `--extensionDevelopmentPath=${ROOT}`, EXAMPLES, FIRST_FILE];
  // On Windows `code` is a batch file, which only a shell can run.
  const { status } =
    process.platform === 'win32'
      ? spawnSync(words.map((word) => `"${word}"`).join(' '), { shell: true, stdio: 'inherit' })
      : spawnSync(code, words.slice(1), { stdio: 'inherit' });
  if (status !== 0) throw new Error(`${code} did not open. To use VS Code in a browser, run: npm start -- --browser`);
  console.log(WHAT_TO_TRY);
}

async function serve(): Promise<void> {
  const port = Number(process.env.PORT ?? 0);
  if (!Number.isInteger(port) || port < 0 || port > 65535) throw new Error(`PORT is not a port: ${process.env.PORT}`);
  const editor = await installEditor();
  const profile = new EditorProfile(editor, fs.mkdtempSync(path.join(cacheFolder(), 'profile-')));
  process.once('exit', () => fs.rmSync(profile.folder, { recursive: true, force: true, maxRetries: 5 }));
  profile.writeSettings();
  console.log('Packaging the extension…');
  const vsix = await packVsix(profile.folder);
  console.log('Installing it…');
  await profile.install(vsix);

  console.log('Starting VS Code…');
  // The editor has a terminal, so even on loopback it must not be open to other users or to web pages.
  const password = randomBytes(12).toString('hex');
  const flags = ['--auth', 'password', '--disable-workspace-trust', EXAMPLES];
  const server = await profile.serve(port, flags, { PASSWORD: password });
  let stopping: Promise<void> | undefined;
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => void (stopping ??= server.stop()));
  console.log(`
  Open      http://${server.host}/
  Password  ${password}

Sign in with the password, and open ${path.relative(EXAMPLES, FIRST_FILE)}.
${WHAT_TO_TRY}
Press Ctrl+C to stop.`);
  await server.ended;
  if (!stopping) throw new Error('VS Code stopped by itself.');
  await stopping;
}
