import fc from 'fast-check';
import { expect, test } from 'vitest';
import { example, lineage, links, onEachCompiler } from '../support/analysis';

const EFFECT = `import { Effect, pipe } from 'effect';
class Gone { readonly _tag = 'Gone' } class Slow { readonly _tag = 'Slow' } interface Db { db: true }
declare const first: Effect.Effect<string, Gone>;
declare function next(text: string): Effect.Effect<string, Slow, Db>;
`;

/** The same four operations in each library's words. */
const STYLES = [
  {
    head: `import type { Result as Box } from 'neverthrow';`,
    box: (a: string, e: string) => `Box<${a}, ${e}>`,
    names: ['map', 'andThen', 'mapErr', 'andTee'],
    join: (steps: string[]) => ['start', ...steps].join('.'),
  },
  {
    head: `import { Effect as F } from 'effect';`,
    box: (a: string, e: string) => `F.Effect<${a}, ${e}>`,
    names: ['F.map', 'F.flatMap', 'F.mapError', 'F.tap'],
    join: (steps: string[]) => `start.pipe(${steps.join()})`,
  },
  {
    head: `import * as F from 'fp-ts/Either'; import { pipe } from 'fp-ts/function';`,
    box: (a: string, e: string) => `F.Either<${e}, ${a}>`,
    names: ['F.map', 'F.flatMap', 'F.mapLeft', 'F.tap'],
    join: (steps: string[]) => `pipe(start, ${steps.join()})`,
  },
];

onEachCompiler((analysis) => {
  test('a filter carries a string, and a map brings a new one', async () => {
    const flow = await analysis.flowAt(
      `declare const all: string[];\nexport const $0n = all.filter(Boolean).map((s) => s.trim()).toSorted();`,
    );
    expect([1, 2, 3].map((step) => lineage(flow, step))).toEqual([['string@0'], ['string@2'], ['string@2']]);
    expect(links(flow, 2)).toEqual(['brought step -> string', 'consumed string -> step']);
  });

  test('a guard keeps one member, narrows another and removes the third', async () => {
    const flow = await analysis.flowAt(
      `declare const all: (Date | string | null)[];\nexport const $0n = all.filter((x): x is Date | 'a' => !!x);`,
    );
    expect(links(flow, 1)).toEqual(['carried Date -> Date', 'narrowed string -> "a"', 'removed null -> step']);
  });

  test('a part that is built from the old one is changed', async () => {
    const flow = await analysis.flowAt(
      `import { of, toArray } from 'rxjs';\nexport const $0n = of(1).pipe(toArray());`,
    );
    expect(links(flow, 1)).toEqual(['changed number -> number[]']);
  });

  test('unknown absorbs the errors before and after it', async () => {
    const [flow] = await analysis.flows(example('showcase/lost-error.ts'));
    expect(flow && links(flow, 2)).toEqual(
      expect.arrayContaining(['absorbed BadBase64 -> unknown', 'absorbed NoCookie -> unknown']),
    );
    expect(flow?.steps[3]?.links).toContainEqual(
      expect.objectContaining({ kind: 'absorbed', from: 'step', label: 'BadTheme' }),
    );
  });

  test('each error and service leads back to its step, and ends where it is handled', async () => {
    const flow = (await analysis.flows(example('showcase/eight-errors.ts'))).find(({ title }) => title === 'payment');
    expect(flow && lineage(flow)).toEqual([
      'BadAmount@2',
      'BankDown@3',
      'Expired@0',
      'Frozen@1',
      'Mailer@4',
      'NoAccount@1',
      'NoSession@0',
      'OverLimit@2',
      'Receipt@3',
      'null@5',
    ]);
    expect(flow && links(flow, 5)).toContain('removed MailBounced -> step');
    expect(flow && links(flow, 6)).toContain('removed Ledger -> step');
  });

  test.each([
    ['data-first calls', 'Effect.flatMap(first, next)'],
    ['a curried call', 'Effect.flatMap(next)(first)'],
    ['a lambda', 'pipe(first, (effect) => Effect.flatMap(effect, next))'],
  ])('follows %s', async (_, expression) => {
    expect(lineage(await analysis.flowAt(`${EFFECT}export const $0n = ${expression};`))).toEqual([
      'Db@1',
      'Gone@0',
      'Slow@1',
      'string@1',
    ]);
  });

  test('follows a stored operator, `await` and `?.`', async () => {
    const stored = await analysis.flowAt(
      `import { filter, of } from 'rxjs';\nconst big = filter((x: number) => x > 9);\nexport const $0n = of(1).pipe(big);`,
    );
    expect(lineage(stored)).toEqual(['number@0']);
    const awaited = await analysis.flowAt(
      `declare const later: Promise<Set<Date> | undefined>;\nexport const $0n = (await later)?.values();`,
    );
    expect(lineage(awaited)).toEqual(['Date@0']);
  });

  test('a generator has a step for each yield*', async () => {
    const flow = await analysis.flowAt(
      `${EFFECT}export const $0n = Effect.gen(function* () { return (yield* next(yield* first)).length; });`,
    );
    expect(flow.steps.map(({ kind }) => kind)).toEqual(['yield', 'yield', 'return']);
    expect(lineage(flow)).toEqual(['Db@1', 'Gone@0', 'Slow@1', 'number@2']);

    const safe = await analysis.flowAt(`import { ok, safeTry, type Result } from 'neverthrow';
      declare const a: Result<string, 'a'>, b: Result<string, 'b'>;
      export const $0n = safeTry(function* () { return ok((yield* a) + (yield* b)); });`);
    expect(lineage(safe)).toEqual(['"a"@0', '"b"@1', 'string@2']);
  });

  test('in any chain, each part is credited to the step that brought it, though all values are of one type', async () => {
    const chains = fc.sample(
      fc.tuple(fc.constantFrom(...STYLES), fc.array(fc.nat(3), { minLength: 2, maxLength: 7 })),
      { seed: 7, numRuns: 15 },
    );
    for (const [{ head, box, names, join }, operations] of chains) {
      let [value, errors] = [0, [0]];
      const steps = operations.map((operation, offset) => {
        const step = offset + 1;
        if (operation < 2) value = step;
        if (operation === 1 || operation === 2) errors = operation === 1 ? [...errors, step] : [step];
        const result = ['Date', box('Date', `'e${step}'`), `'e${step}'`, box('Date', 'never')][operation];
        return `${names[operation]}((_) => make<${result}>())`;
      });
      const flow = await analysis.flowAt(
        `${head}\ndeclare const start: ${box('Date', `'e0'`)}; declare function make<T>(t?: T): T;\nexport const $0n = ${join(steps)};`,
      );
      expect(lineage(flow), join(steps)).toEqual([...errors.map((step) => `"e${step}"@${step}`), `Date@${value}`]);
    }
  });
});
