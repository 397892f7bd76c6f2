import { expect, test } from 'vitest';
import { fingerprint, shortenType } from '../../src/model';
import { applyEdits, example, onEachCompiler } from '../support/analysis';

onEachCompiler((analysis) => {
  const fixesIn = async (text: string, name?: string) =>
    (await analysis.flows(text, name)).flatMap(({ findings }) => findings.flatMap(({ fixes }) => fixes));

  test('a fix adds the import that its type needs, in the file’s style', async () => {
    const text = `import { items } from "./shop"\r\nexport const n = items.reduce((all, item) => [...all, item], [])\r\n`;
    const [fix] = await fixesIn(text);
    expect(applyEdits(text, fix?.edits ?? [])).toBe(
      `import { items, type Item } from "./shop"\r\nexport const n = items.reduce((all, item) => [...all, item], [] as Item[])\r\n`,
    );
    expect(fix?.basis).toBe(fingerprint(text));
  });

  test('a sibling function is imported', async () => {
    const text = `import {\n  map,\n  of,\n} from 'rxjs';\nexport const n = of(1).pipe(map((x) => of(x)), map((x) => x.toFixed()));`;
    const [fix] = await fixesIn(text);
    expect(applyEdits(text, fix?.edits ?? [])).toMatch(
      / {2}of,\n {2}(\w+Map),\n\} from 'rxjs';\nexport const n = of\(1\)\.pipe\(\1\(/,
    );
  });

  test('a split pipe keeps its lines', async () => {
    const text = `import { map, of } from 'rxjs';\nexport const n = of(1).pipe(\n${'  map((x) => x),\n'.repeat(10)});`;
    const [fix] = await fixesIn(text);
    expect(applyEdits(text, fix?.edits ?? [])).toContain('  map((x) => x),\n).pipe(\n  map((x) => x),\n);');
  });

  test('a fix says when it brings hidden errors to light', async () => {
    const [fix] = await fixesIn(example('findings/any-enters.ts'));
    expect(fix).toMatchObject({
      reveals: 1,
      title: expect.stringContaining('brings 1 hidden error to light') as unknown,
    });
  });

  test('a proposal that does not help is not offered', async () => {
    const text = `declare function once(get: () => number): void;\nonce('a');`;
    expect((await analysis.flows(text))[0]?.findings).toMatchObject([{ kind: 'value-for-function', fixes: [] }]);
  });

  test('an error elsewhere in the file does not hold a fix back', async () => {
    expect(await fixesIn(`const unrelated: number = '';\n${example('findings/pipe-too-long.ts')}`)).toHaveLength(1);
  });

  test('a fix is tried in an annotated function too, and against the uses of an unannotated result', async () => {
    const sealed = `export function copy(all: string[]): string[] { return all.reduce((list, word) => [...list, word], []).slice(); }`;
    expect(await fixesIn(sealed)).toHaveLength(1);
    const open = `const rows = ['1'].map((text) => JSON.parse(text)).map((row) => row);\nexport const id = rows[0].id;`;
    expect(await fixesIn(open)).toMatchObject([{ reveals: 1 }]);
  });

  test('a cause in another file is blamed and fixed there', async () => {
    const [flow] = await analysis.flows(
      `import { loadConfig } from './shop';\nexport const n = ['{}'].map(loadConfig).map((config) => config.port);`,
    );
    expect(flow?.findings).toMatchObject([
      { kind: 'any-enters', file: expect.stringMatching(/shop\.ts$/) as unknown, fixes: [{ reveals: 1 }] },
    ]);
  });

  test('a what-if leaves the real program as it was', async () => {
    const text = example('showcase/broken-pipe.ts');
    const first = await analysis.flows(text);
    expect(await analysis.ask(text, { kind: 'flows', detail: 'findings' })).toMatchObject(
      first.map(({ span, findings }) => ({ span, findings: findings.map(({ message }) => ({ message })) })),
    );
  });

  test('a comment silences only the kinds that it names', async () => {
    const kinds = async (comment: string) =>
      (await analysis.flows(`${example('findings/empty-array.ts').trim()} ${comment}`)).flatMap(({ findings }) =>
        findings.map(({ kind }) => kind),
      );
    expect(await kinds('// type-flow-ignore')).toEqual([]);
    expect(await kinds('// type-flow-ignore empty-array -- on purpose')).toEqual([]);
    expect(await kinds('// type-flow-ignore any-enters')).toEqual(['empty-array']);
  });
});

test.each([
  ['Map<string, { name: string; tags: string[] }>', 20, 'Map<string, {…}>'],
  ['"north" | "south" | "east" | "west"', 24, '"north" | "south" | …'],
  ['Effect<Account, Expired | Frozen | Missing, Ledger>', 40, 'Effect<Account, Expired | …, Ledger>'],
  ['AVeryLongNameWithNoStructure', 10, 'AVeryLongNameWithNoStructure'],
])('%s shortens by structure', (text, limit, short) => {
  expect(shortenType(text, limit)).toBe(short);
});
