import { expect, test } from 'vitest';
import { onEachCompiler, textAt } from '../support/analysis';

/** [what is shown, declarations, the call, then `name = type, origin: reason` for each type parameter] */
const CASES: [string, string, string, ...string[]][] = [
  [
    'an element',
    'declare function f<T>(all: readonly T[]): T; declare const users: Date[];',
    'f(users)',
    'T = Date, argument 0: from the element of `users`',
  ],
  [
    'a property',
    'declare function f<T>(n: number, o: { id: T }): T;',
    'f(1, { id: new Date() })',
    'T = Date, argument 1: from property `id` of argument 2',
  ],
  [
    'a callback that only receives T',
    'declare function f<T>(use: (t: T) => void, t: T): T;',
    'f((t) => t, new Date())',
    'T = Date, argument 1: from `new Date()`',
  ],
  [
    'a parameter that a rejected overload has typed',
    `declare function f<T, S extends T>(test: (t: T) => t is S): (all: T[]) => S[];
     declare function f<T>(test: (t: T) => boolean): <U extends T>(all: U[]) => U[];`,
    'f((t) => t.getDay() > 0) satisfies (all: Date[]) => Date[]',
    'T = Date, argument 0: from the parameter of the callback',
  ],
  [
    'an annotated parameter',
    'declare function f<T>(use: (t: T) => void): T[];',
    'f((t: Date) => t)',
    'T = Date, argument 0: from the parameter of the callback',
  ],
  [
    'a producer over an acceptor',
    'declare function f<T>(use: (t: T) => void, t: T): T; declare const d: Date;',
    'f((t: Date) => t, d)',
    'T = Date, argument 1: from `d`',
  ],
  [
    'callbacks in order',
    'declare function f<A, B>(a: (n: number) => A, b: (a: A) => B): B;',
    'f((n) => [n], (a) => a.length > 0)',
    'A = number[], argument 0: from what the callback in argument 1 returns',
    'B = boolean, argument 1: from what the callback in argument 2 returns',
  ],
  [
    'a this parameter',
    'declare const box: { size: 1; get<T>(this: { size: T }): T };',
    'box.get()',
    'T = 1, this: from property `size` of `box`',
  ],
  [
    'the expected result',
    'declare function f<T>(): T[];',
    'f() satisfies Date[]',
    'T = Date, context: from the annotation on line 2',
  ],
  [
    'a generic function',
    'declare function f<A, B>(a: A, g: (a: A) => B): B[]; declare function wrap<X>(x: X): X[]; declare const d: Date;',
    'f(d, wrap)',
    'A = Date, argument 0: from `d`',
    'B = Date[], argument 1: from what `wrap` returns',
  ],
  [
    'a rest tuple',
    'declare function f<A extends unknown[]>(n: 0, ...rest: A): A;',
    `f(0, 1, 'a')`,
    'A = [number, string], argument 1: from arguments 2 to 3',
  ],
  [
    'a spread',
    'declare function f<A, B>(a: A, b: B): [B, A]; declare const two: [Date, URL];',
    'f(...two)',
    'A = Date, argument 0: from `...two`',
    'B = URL, argument 0: from `...two`',
  ],
  [
    'a const parameter',
    'declare function f<const T>(t: T): T;',
    `f(['a'])`,
    'T = readonly ["a"], argument 0: from `[\'a\']`',
  ],
  [
    'NoInfer',
    'declare function f<T>(fallback: NoInfer<T>, t: T): T; declare const d: Date;',
    'f(d, d)',
    'T = Date, argument 1: from `d`',
  ],
  [
    'an alias',
    'type Two<X> = { a: X; b: X }; declare function f<T>(two: Two<T>): T; declare const two: Two<Date>;',
    'f(two)',
    'T = Date, argument 0: from the `X` of `two`',
  ],
  [
    'a mapped type',
    'declare function f<T>(n: 0, all: { [K in keyof T]: () => T[K] }): T;',
    'f(0, { a: () => 1 })',
    'T = { a: number; }, argument 1: from argument 2',
  ],
  [
    'a conditional type',
    'declare function f<T>(x: T extends never ? never : T[]): T; declare const all: Date[];',
    'f(all)',
    'T = Date, argument 0: from the element of `all`',
  ],
  [
    'a type guard',
    'declare function f<S>(is: (x: unknown) => x is S): S[];',
    'f((x) => x instanceof Date)',
    'S = Date, argument 0: from what the callback narrows to',
  ],
  [
    'a written list',
    'declare function f<A, B = URL>(): [A, B];',
    'f<Date>()',
    'A = Date, explicit: written at the call',
    'B = URL, default: its default, as the written type arguments leave it out',
  ],
  [
    'the fallbacks',
    'declare function f<A, B extends Date, C = URL>(): void;',
    'f()',
    'A = unknown, nothing: as there was nothing to infer it from',
    'B = Date, constraint: its constraint, as there was nothing to infer it from',
    'C = URL, default: its default, as there was nothing to infer it from',
  ],
  [
    'a candidate outside the constraint',
    'declare function f<T extends Date>(use: (t: T) => void): void;',
    'f((t: unknown) => t)',
    'T = Date, constraint: its constraint, as the parameter of the callback does not fit `Date`',
  ],
  [
    'a tagged template',
    'declare function f<T>(parts: TemplateStringsArray, value: T): T[]; declare const d: Date;',
    'f`at ${d}`',
    'T = Date, argument 1: from `d`',
  ],
];

onEachCompiler((analysis) => {
  test.each(CASES)('%s', async (_, declarations, call, ...expected) => {
    const flow = await analysis.flowAt(`${declarations}\nexport const $0result = ${call};`);
    const bindings = flow.calls.at(-1)?.bindings ?? [];
    expect(
      bindings.map(
        ({ name, type, origin, reason }) => `${name} = ${type}, ${Object.values(origin).join(' ')}: ${reason}`,
      ),
    ).toEqual(expected);
  });

  test('an operator learns its input from the step before, and its defaults from nothing', async () => {
    const flow = await analysis.flowAt(`import { pipe } from 'fp-ts/function';
      declare function op<A, B, C = never>(f: (a: A) => B): <E>(pair: [E, A]) => [E, B | C];
      declare const pair: [URL, Date];
      export const $0n = pipe(pair, op((date) => date.getTime()));`);
    expect(flow.calls.find(({ name }) => name === 'op')?.bindings.map(({ origin }) => origin.kind)).toEqual([
      'context',
      'argument',
      'default',
    ]);
  });

  test('a recursive call, whose type argument holds its own parameter, ends', async () => {
    const flow = await analysis.flowAt(`declare function boxed<B>(): Set<B>;
      export function grow<T>(first: T, more: Set<T>): void { grow(first as T | Date, box$0ed()); }`);
    expect(flow.calls.find(({ name }) => name === 'boxed')?.bindings).toMatchObject([{ origin: { kind: 'context' } }]);
  });

  test('a JSX element is a call', async () => {
    const text = `declare function List<T>(props: { items: T[]; show: (item: T) => string }): null;\nexport const n = <List items={[new Date()]} show={(date) => date.toJSON()} />;`;
    const [flow] = await analysis.flows(text, 'view.tsx');
    const [binding] = flow?.calls[0]?.bindings ?? [];
    expect(binding).toMatchObject({ name: 'T', type: 'Date', reason: 'from the element of attribute `items`' });
    expect(textAt(text, binding?.source?.span)).toBe('new Date()');
  });

  test('in JavaScript, nothing to infer from gives any', async () => {
    const [flow] = await analysis.flows(
      `/** @template T @returns {T[]} */\nfunction none() { return []; }\nexport const n = none();`,
      'script.js',
    );
    expect(flow?.calls[0]?.bindings).toMatchObject([
      { type: 'any', origin: { kind: 'nothing' }, owner: { kind: 'function', name: 'none' } },
    ]);
  });

  test('a binding has its widened literal, its constraint and its default', async () => {
    const flow = await analysis.flowAt(
      `declare function f<T extends {} = Date>(t: T): T[];\nexport const $0n = f('a');`,
    );
    expect(flow.calls[0]?.bindings).toMatchObject([
      { type: 'string', widenedFrom: '"a"', constraint: '{}', default: 'Date' },
    ]);
  });
});
