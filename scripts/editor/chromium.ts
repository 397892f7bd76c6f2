// Finds Chromium, installs it where that can be done unasked, and starts it cut off from all but loopback.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { chromium, type Browser } from 'playwright-core';
import { findOnPath } from '../find-on-path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const MAC_CHROME = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';
const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];

export function launchChromium(): Promise<Browser> {
  return chromium.launch({ executablePath: ensureChromium(), args: FLAGS });
}

/** Gives the path of the browser. */
export function ensureChromium(): string {
  const chosen = process.env.CHROMIUM_PATH;
  if (chosen && !fs.existsSync(chosen)) throw new Error(`CHROMIUM_PATH names ${chosen}, which does not exist.`);
  const found = chosen || findChromium() || installChromium();
  if (found) return found;
  throw new Error(
    'The tests need Chromium or Chrome. Install one (`sudo apt-get install chromium`, or ' +
      '`npx playwright-core install chromium`), or set CHROMIUM_PATH.',
  );
}

function findChromium(): string | undefined {
  const candidates = [...NAMES.map(findOnPath), MAC_CHROME, chromium.executablePath()];
  return candidates.find((file) => file !== undefined && fs.existsSync(file));
}

/** With apt in a container, where we are root; otherwise Playwright's own build, into the user's cache. */
function installChromium(): string | undefined {
  console.error('Installing Chromium…');
  const command =
    process.getuid?.() === 0 && findOnPath('apt-get')
      ? 'apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq chromium'
      : 'npx playwright-core install chromium';
  spawnSync(command, { shell: true, stdio: 'inherit' });
  return findChromium();
}
