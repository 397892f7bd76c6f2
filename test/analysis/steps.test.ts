import { expect, test } from 'vitest';
import { example, onEachCompiler, spell, stepTypes, textAt, withoutCursor } from '../support/analysis';

const OWN_PIPES = `
declare function thread<A, B>(a: A, f: (a: A) => B): B;
declare function thread<A, B, C>(a: A, f: (a: A) => B, g: (b: B) => C): C;
declare function then<A, B, C>(f: (a: A) => B, g: (b: B) => C): (a: A) => C;
declare function after<A, B, C>(g: (b: B) => C, f: (a: A) => B): (a: A) => C;
declare function later<A, B, C>(a: A, f: (a: A) => B, g: (b: Awaited<B>) => C): Promise<C>;
declare const size: (text: string) => number, isOdd: (count: number) => boolean, text: string;
`;

onEachCompiler((analysis) => {
  test('flatMap adds its error and carries the earlier one', async () => {
    const [flow] = await analysis.flows(example('libraries/home-made.ts'));
    expect(flow && spell(flow)).toEqual([
      'findOrder(42): Either<"no-order", Order>',
      'flatMap(weigh): Either<"no-order" | "too-heavy", Parcel>',
      '  E2 = "too-heavy", from what `weigh` returns',
      '  B = Parcel, from what `weigh` returns',
      'map((parcel) => parcel.grams * 0.02): Either<"no-order" | "too-heavy", number>',
      '  B = number, from what the callback returns',
    ]);
  });

  test.each([
    ['rxjs', 6, 'Observable<number | "offline">'],
    ['effect', 4, 'Effect.Effect<number, CardDeclined, Till>'],
    ['fp-ts', 4, 'E.Either<"missing" | "not-a-port", string>'],
    ['neverthrow', 4, /^Result<number, ("malformed" \| "disk-full"|"disk-full" \| "malformed")>$/],
  ])('the %s example is one healthy flow', async (library, count, last) => {
    const [flow] = await analysis.flows(example(`libraries/${library}.ts`));
    expect(flow?.steps).toHaveLength(count);
    expect(flow?.steps.at(-1)?.type).toMatch(last);
    expect(flow?.findings).toEqual([]);
  });

  test.each([
    ['thread(text, size, isOdd)', ['string', 'number', 'boolean']],
    ['thread(text, size)', ['string', 'number']],
    ['then(size, isOdd)', ['string', 'number', 'boolean']],
    ['after(isOdd, size)', ['string', 'number', 'boolean']],
    ['later(text, async (t) => size(t), isOdd)', ['string', 'Promise<number>', 'Promise<boolean>']],
    ['isOdd(size(text))', ['string', 'number', 'boolean']],
    ['(await Promise.resolve([text])).map(size)[0]', ['Promise<string[]>', 'string[]', 'number[]', 'number']],
    ['[text].find(Boolean)!.split("")', ['string[]', 'string', 'string[]']],
    [
      '[[text]].at(0)?.map(size).length',
      ['string[][]', 'string[] | undefined', 'number[] | undefined', 'number | undefined'],
    ],
    [
      'new Set([text]).values().map(size).toArray()',
      ['Set<string>', 'SetIterator<string>', 'IteratorObject<number, undefined, unknown>', 'number[]'],
    ],
    ['new Map([[text, 1]])', ['Map<string, number>']],
    ['[text].map(size).', ['string[]', 'number[]']],
  ])('follows %s', async (expression, types) => {
    expect(stepTypes(await analysis.flowAt(`${OWN_PIPES}export const $0result = ${expression}`))).toEqual(types);
  });

  test('a call whose callbacks do not hand over is no pipe', async () => {
    const flow = await analysis.flowAt(
      `declare function fold<T, U>(x: T[], some: (t: T) => U, none: () => U): U;\nexport const $0n = fold([1], String, () => '');`,
    );
    expect(flow.steps.map(({ kind }) => kind)).toEqual(['source']);
  });

  test('an operator is a step of its pipe, and a flow in its callback is one of its own', async () => {
    const program = (operator: string) => `import { map, of } from 'rxjs';\nof(['a']).pipe(${operator});`;
    expect((await analysis.flowAt(program('ma$0p((all) => all.map(Number))'))).steps).toHaveLength(2);
    expect(stepTypes(await analysis.flowAt(program('map((all) => all.ma$0p(Number))')))).toEqual([
      'string[]',
      'number[]',
    ]);
  });

  test('a line means the outermost flow with a step on it', async () => {
    const flow = await analysis.ask(`[['a']]\n  .map((all) => all.map(Number));`, {
      kind: 'flowOnLine',
      line: 2,
      detail: 'types',
    });
    expect(flow && stepTypes(flow)).toEqual(['string[][]', 'number[][]']);
  });

  test('a pipe typed by a recursive tuple shows what its functions say, and says so', async () => {
    const flow = await analysis.flowAt(`
      type Chain<F, In> = F extends [(a: In) => infer Out, ...infer Rest] ? [(a: In) => Out, ...Chain<Rest, Out>] : [];
      type Last<F> = F extends [...unknown[], (a: never) => infer Out] ? Out : never;
      declare function run<In, F extends ((a: never) => unknown)[]>(x: In, ...steps: F & Chain<F, In>): Last<F>;
      declare const text: string;
      export const $0n = run(text, (s: string) => s.length, (n: number) => n > 1, (b: boolean) => [b]);`);
    expect(stepTypes(flow)).toEqual(['string', 'number', 'boolean', 'boolean[]']);
    expect(flow.steps[2]?.note).toContain('no type for this position');
  });

  test('operators past the last typed overload say that the pipe has no type for them', async () => {
    const flow = await analysis.flowAt(
      `import { map, of } from 'rxjs';\nexport const $0n = of(1).pipe(${'map((x) => x), '.repeat(11)});`,
    );
    expect(stepTypes(flow).slice(9)).toEqual(['Observable<number>', 'Observable<any>', 'Observable<unknown>']);
    expect(flow.steps[10]?.note).toContain('no type for this position');
  });

  test('a broken pipe has its true types up to the break, and none after', async () => {
    const flow = await analysis.flowAt(`import { pipe } from 'fp-ts/function'; import * as A from 'fp-ts/Array'
      const before = 1
      $0pipe([1], A.map(String), (xs) => xs.length, (s: string) => s, Boolean)`);
    expect(stepTypes(flow)).toEqual(['number[]', 'string[]', 'number', 'broken', 'unreached']);
    expect(flow.steps[3]?.mismatch).toEqual({ got: 'number', wants: 'string' });
    expect(flow.calls.find(({ name }) => name === 'pipe')).toMatchObject({ failed: true, bindings: [] });
  });

  test('a break shows the one part that differs, and spoils the later steps', async () => {
    const [flow] = await analysis.flows(example('showcase/broken-pipe.ts'));
    expect(flow?.steps[2]?.mismatch?.differing).toEqual({ place: 'E', got: '"no-order"', wants: '"too-heavy"' });
    expect(flow?.findings).toMatchObject([{ step: 2, consequences: [3], severity: 'error' }]);
  });

  test('a suppressed error still breaks its step', async () => {
    const flow = await analysis.flowAt(`// @ts-expect-error\nexport const $0n = [1].map((s: string) => s).length;`);
    expect(stepTypes(flow)).toEqual(['number[]', 'broken', 'unreached']);
  });

  test('a hover on a broken pipe shows no guessed type', async () => {
    const { text, position } = withoutCursor(
      example('showcase/broken-pipe.ts').replace('  map((lines)', '  $0map((lines)'),
    );
    const hover = await analysis.ask(text, { kind: 'hover', position });
    expect(hover?.step).toMatchObject({ type: null, note: expect.stringContaining('does not compile') as unknown });
  });

  test('branches open callbacks, variables and helpers, also in other files', async () => {
    const text = `import { names } from './shop';\nconst shout = (word: string) => word.split('').map((c) => c + '!');\nexport const $0n = names.map(shout).map((all) => all.filter(Boolean));`;
    const flow = await analysis.flowAt(text);
    const branches = flow.steps.flatMap((step) => step.branches);
    expect(branches.map(({ kind, label }) => `${kind} ${label}`)).toEqual([
      'variable names',
      'helper shout',
      'callback all.filter(Boolean)',
    ]);
    expect(branches[0]?.flow?.file).toMatch(/shop\.ts$/);
    const span = branches[1]?.flow?.span ?? flow.span;
    const helper = await analysis.ask(text.replace('$0', ''), { kind: 'flow', span, detail: 'types' });
    expect(helper && stepTypes(helper)).toEqual(['string', 'string[]', 'string[]']);
  });

  test('variables in a cycle end', async () => {
    const flows = await analysis.flows(
      `const a = b.map(String);\nconst b = a.map(Number);\nconst c = d, d = c;\n[c].map(String);`,
    );
    expect(flows.at(-1)?.steps.at(-1)?.type).toBe('string[]');
  });

  test.each([
    ['Promise.all([Promise.resolve(1), Promise.resolve("a")])', ['Promise<number>', 'Promise<string>']],
    ['combineLatest([of(1), of("a")])', ['Observable<number>', 'Observable<string>']],
    ['zip(of(1), of("a"))', ['Observable<number>', 'Observable<string>']],
    [
      'Effect.all({ a: Effect.succeed(1), b: Effect.void })',
      ['Effect.Effect<number, never, never>', 'Effect.Effect<void, never, never>'],
    ],
  ])('the inputs of %s join', async (expression, types) => {
    const flow = await analysis.flowAt(
      `import { Effect } from 'effect'; import { combineLatest, of, zip } from 'rxjs';\nexport const $0n = ${expression};`,
    );
    expect(flow.steps[0]?.branches.map(({ kind, type }) => [kind, type])).toEqual(types.map((type) => ['input', type]));
  });

  test('a type opens level by level, and a step says what it changed in an object', async () => {
    const text = `import { items } from './shop';\nexport const n = items.map(({ name }) => ({ name, size: { cm: 1 } }));`;
    const [flow] = await analysis.flows(text);
    expect(flow?.steps[1]?.parts[0]?.difference).toEqual({
      added: ['size: { cm: number; }'],
      removed: ['cents: number'],
      changed: [],
    });
    const outline =
      flow && (await analysis.ask(text, { kind: 'type', span: flow.span, step: 1, part: 0, path: [1], depth: 1 }));
    expect(outline).toMatchObject({ label: 'size', children: [{ label: 'cm', type: 'number', opens: false }] });
    expect(textAt(text, outline?.definition?.span)).toBe('size');
  });
});
