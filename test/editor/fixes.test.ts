// Break a pipe, see the blame, apply the fix, and see the error go.
import { expect, test } from 'vitest';
import type { EditorSession } from '../../scripts/editor/editor-session';
import { changeSettings, useEditor } from './support/editor';
import { keysOf, nodes, selectedKey, showFlow, typesOf } from './support/graph';

let session: EditorSession;
useEditor({}, (started) => (session = started));

const squiggles = () => session.workbench.editor.locator('.squiggly-error').count();
const text = async () => (await session.workbench.lines()).join('\n');

/** `chainW` adds an error type, where `chain` insists on the one that it has. */
async function breakThePipe() {
  const graph = await showFlow(session, 'shipping.ts', 'shipping');
  await session.workbench.open('shipping.ts', 'W(weigh)');
  await session.page.keyboard.press('Delete');
  await expect.poll(squiggles).toBeGreaterThan(0);
  await nodes(graph, '.fix').first().waitFor();
  return graph;
}

test('the graph blames the step, and its fix cures the pipe in one undo step', async () => {
  const graph = await breakThePipe();
  expect(await keysOf(nodes(graph, '.step.broken'))).toEqual(['s2']);
  expect(await keysOf(nodes(graph, '.step.unreached'))).toEqual(['s3']);
  expect((await typesOf(graph))[1]).toBe('Result<"no-order", number>');
  expect(await selectedKey(graph)).toBe('s2');

  await nodes(graph, '.fix[aria-label*=chainW]').click();
  await expect.poll(text).toContain('chainW(weigh)');
  await expect.poll(squiggles).toBe(0);
  await expect.poll(async () => (await typesOf(graph)).at(-1)).toBe('Result<"no-order" | "too-heavy", string>');
  await expect.poll(() => nodes(graph, '.finding').count()).toBe(0);

  await session.workbench.command('View: Focus First Editor Group');
  await session.page.keyboard.press('ControlOrMeta+z');
  await expect.poll(text).toContain('chain(weigh)');
});

test('the same fix is a quick fix', async () => {
  const { page } = session;
  await breakThePipe();
  await page.keyboard.press('ControlOrMeta+.');
  await page.locator('.action-widget .monaco-list-row', { hasText: 'chainW' }).hover({ force: true });
  await page.keyboard.press('Enter');
  await expect.poll(text).toContain('chainW(weigh)');
  await expect.poll(squiggles).toBe(0);
});

test('the graph opens on the step to blame, wherever the cursor is', async () => {
  const graph = await showFlow(session, 'broken.ts', 'total');
  await expect.poll(() => selectedKey(graph)).toBe('s1');
});

test('a setting puts the finding in the Problems view', async () => {
  await session.workbench.open('broken.ts');
  changeSettings(session, { 'typeFlow.problems.enabled': true });
  await session.workbench.command('View: Focus Problems');
  const rows = session.page.locator('.markers-panel .monaco-list-row', { hasText: 'Type Flow' });
  await expect.poll(() => rows.allInnerTexts()).toEqual([expect.stringContaining('never[]')]);
});
