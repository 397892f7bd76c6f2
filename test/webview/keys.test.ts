import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { KEY_BINDINGS } from '../../webview/keys';

test('the manual lists the keys that the graph has, and no others', () => {
  const manual = readFileSync(new URL('../../docs/graph.md', import.meta.url), 'utf8');
  const rows = [...(manual.split('## Keys')[1]?.split('## ')[0] ?? '').matchAll(/^\| (`.*`) +\| (.*?) +\|$/gm)];
  expect(rows.map(([, keys, does]) => [keys?.replaceAll('`', ''), does])).toEqual(
    KEY_BINDINGS.map(({ shown, does }) => [shown, does]),
  );
});
