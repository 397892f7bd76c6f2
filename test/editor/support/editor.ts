// One real editor for a test file, with the packed extension installed.
import fs from 'node:fs';
import path from 'node:path';
import { afterAll, afterEach, beforeAll, inject } from 'vitest';
import { EditorSession, type SessionOptions } from '../../../scripts/editor/editor-session';
import { createTestWorkspace } from '../../../scripts/editor/test-workspace';
import { ROOT } from '../../../scripts/paths';

export const WITHOUT_TSSERVER = { 'js/ts.experimental.useTsgo': true };

export async function startEditor(options: Partial<SessionOptions> = {}) {
  const vsixFiles = [inject('vsix'), inject('nativePreviewVsix')];
  return EditorSession.start({ folder: createTestWorkspace(), vsixFiles, ...options });
}

export async function stopEditor(session: EditorSession) {
  await session.stop();
  fs.rmSync(session.workbench.folder, { recursive: true, force: true });
}

/** Calls `use` before the file's first test. A failed test leaves a picture and the log in .vscode-test/failures/. */
export function useEditor(options: Partial<SessionOptions>, use: (session: EditorSession) => unknown) {
  let session: EditorSession | undefined;
  beforeAll(async () => {
    session = await startEditor(options);
    await session.load();
    await session.workbench.ready();
    await use(session);
  });
  afterEach(async ({ task }) => {
    if (!session || task.result?.state !== 'fail') return;
    const file = path.join(ROOT, '.vscode-test', 'failures', task.name.replace(/\W+/g, '-'));
    await session.page.screenshot({ path: `${file}.png` });
    fs.writeFileSync(`${file}.log`, logOf(session));
  });
  afterAll(() => session && stopEditor(session));
}

/** What the extension wrote to its output channel. */
export function logOf(session: EditorSession) {
  const logs = path.join(session.profile.userData, 'logs');
  return fs
    .readdirSync(logs, { recursive: true, encoding: 'utf8' })
    .filter((file) => path.basename(file) === 'Type Flow.log')
    .sort()
    .map((file) => fs.readFileSync(path.join(logs, file), 'utf8'))
    .join('');
}

/** Takes back unsaved edits and closes every tab, the graph's panel included. */
export async function closeEverything({ workbench, page }: EditorSession) {
  await page.keyboard.press('Escape');
  const unsaved = page.locator('.tabs-container .tab.dirty');
  for (let count = await unsaved.count(); count > 0; count--) {
    await unsaved.first().click();
    await workbench.command('View: Revert and Close Editor');
    await unsaved.nth(count - 1).waitFor({ state: 'detached' });
  }
  await workbench.command('View: Close All Editors');
  await page.locator('.tabs-container .tab').first().waitFor({ state: 'detached' });
}

export const clipboardOf = ({ page }: EditorSession) => page.evaluate(() => navigator.clipboard.readText());

/** Such as "orders.ts:12", from the line number that the first editor shows as active. */
export async function cursorOf({ workbench: { editor } }: EditorSession) {
  const line = await editor.locator('.active-line-number').allTextContents();
  return `${path.basename((await editor.getAttribute('data-uri')) ?? '')}:${line.join()}`;
}

/** Replaces the workspace's settings, which the editor reads again at once. */
export function changeSettings({ workbench }: EditorSession, settings: Record<string, unknown>) {
  fs.writeFileSync(path.join(workbench.folder, '.vscode', 'settings.json'), JSON.stringify(settings));
}
