// Holds the manual to the manifest.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import manifest from '../../package.json';
import { ROOT } from '../../scripts/paths';

const { contributes } = manifest;
const read = (file: string) => fs.readFileSync(path.join(ROOT, file), 'utf8');

/** The cells of the table under a heading, without backticks. */
function tableUnder(heading: string, file = 'docs/usage.md') {
  const section = read(file).split(`\n## ${heading}\n`)[1].split('\n## ')[0];
  const rows = section.split('\n').filter((line) => line.startsWith('|'));
  return rows.slice(2).map((row) =>
    row
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim().replaceAll('`', '')),
  );
}

test('it lists every command with its id', () => {
  expect(tableUnder('Commands').map((cells) => cells.slice(0, 2))).toEqual(
    contributes.commands.map(({ category, title, command }) => [`${category}: ${title}`, command]),
  );
});

test('it lists every setting with its default', () => {
  expect(tableUnder('Settings').map((cells) => cells.slice(0, 2))).toEqual(
    Object.entries(contributes.configuration.properties).map(([key, setting]) => [key, String(setting.default)]),
  );
});

test('it gives every key binding and colour', () => {
  const words = [
    ...contributes.keybindings.flatMap(({ key, mac }) => [key, mac]),
    ...contributes.colors.map(({ id }) => id),
  ];
  for (const word of words) expect(read('docs/usage.md').toLowerCase()).toContain(`\`${word.toLowerCase()}\``);
});

test('the development page lists every npm script', () => {
  const listed = tableUnder('Commands', 'docs/development.md').map(([command]) => command.replace(/^npm (run )?/, ''));
  expect(listed.sort()).toEqual(
    Object.keys(manifest.scripts)
      .filter((name) => name !== 'prepare')
      .sort(),
  );
});

test('every relative link in the README and the docs leads to a file', () => {
  const pages = ['README.md', ...fs.readdirSync(path.join(ROOT, 'docs')).map((name) => `docs/${name}`)];
  const broken = pages.flatMap((page) => {
    const prose = read(page).replace(/```[^]*?```|`[^`\n]*`/g, '');
    const targets = prose.match(/(?<=\]\()(?!\w+:|#)[^)#]+/g) ?? [];
    return targets
      .map((target) => path.join(path.dirname(page), target))
      .filter((file) => !fs.existsSync(path.join(ROOT, file)));
  });
  expect(broken).toEqual([]);
});
