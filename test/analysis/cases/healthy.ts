// Programs that look like the faulty ones and are fine. Model-written and model-labelled.

const FP = `import { flow, pipe } from 'fp-ts/function'; import * as A from 'fp-ts/Array'; import * as E from 'fp-ts/Either'; import * as O from 'fp-ts/Option';\n`;
const RX = `import { catchError, filter, map, mergeAll, of, startWith, Subject, tap, type Observable } from 'rxjs';\n`;

export const HEALTHY: Record<string, string> = {
  'any that is annotated at once': `export const n: Promise<string[]> = fetch('/').then((reply) => reply.json());`,
  'any that the next step declares': `export const n = fetch('/').then((reply) => reply.json()).then((body: unknown) => String(body));`,
  'a catch handler that does not hand its error on': `export const n = fetch('/').catch((problem) => { console.log(problem); return null; });`,
  'a deliberate unknown': `declare const all: unknown[];\nexport const n = all.filter((x) => x !== null).map((x) => x);`,
  'a result written as unknown': `export const n = ['1'].map((text): unknown => JSON.parse(text)).map(String);`,
  'a promise that is only awaited': `export async function wait() { await new Promise((done) => setTimeout(done, 1)); }`,
  'never as no error': `${FP}export const n = pipe(E.right(1), E.map((x) => x + 1));`,
  'a default that harms nothing': `export const n = Promise.resolve(1).then((x) => x + 1);`,
  'an operator with its annotation': `${RX}const positive = filter((x: number) => x > 0);\nexport const n = of(1).pipe(positive, map((x) => x.toFixed()));`,
  'a generic first step that stays generic': `${FP}export const f = flow(A.head, O.isSome);`,
  'callbacks in the right order': `declare function job<T>(o: { run: (seed: number) => T; done: (result: T) => void }): T;\nexport const n = job({ run: (seed) => seed, done: (result) => result.toFixed() });`,
  'an empty array as a second fallback': `declare const p: Promise<string[]>;\nexport const n = p.catch(() => []).then((all) => all.length);`,
  'an empty array in RxJS': `${RX}declare const s: Observable<string[]>;\nexport const n = s.pipe(startWith([]), catchError(() => of([])));`,
  'a typed accumulator': `export const n = ['a'].reduce<string[]>((all, word) => [...all, word], []);`,
  'a literal that may widen': `export const n = [1].map(() => 'a').map((s) => s.length);`,
  'a written argument whose default is what would be inferred': `declare function ask<Q, R = string>(q: Q, fallback: R): R;\nexport const n = ask<number>(1, 'a');`,
  'an empty container from an annotation': `export const names: Set<string> = new Set();`,
  'overloads that agree': `declare function size(x: string): number; declare function size(x: unknown[] | string): number;\nexport const n = ['a'].map(size);`,
  'a plain test on a union': `declare const all: (string | string[])[];\nexport const n = all.filter((x) => x.length > 0).map((x) => x.length);`,
  'an inferred guard': `declare const all: (string | undefined)[];\nexport const n = all.filter((s) => s !== undefined).map((s) => s.length);`,
  'a nested array': `export const n = ['a b'].map((s) => s.split(' '));`,
  'a nested stream that is merged': `${RX}export const n = of(1).pipe(map((x) => of(x)), mergeAll());`,
  'a wide observer': `${RX}export const n = of(1).pipe(tap((x) => console.log(x)), map((x) => x.toFixed()));`,
  'tagged error classes': `class A { readonly tag = 'a' } class B { readonly tag = 'b' }\nexport const n = [1].map((x) => (x ? new A() : new B()));`,
  'a source that is declared unknown': `${FP}declare const e: E.Either<unknown, string>;\nexport const n = pipe(e, E.map((s) => s.length));`,
  'nine operators': `${RX}export const n = of(1).pipe(${'map((x) => x + 1), '.repeat(9)});`,
  'a subject of void': `${RX}export const stop = new Subject<void>();`,
  'a static method with the class’s T': `export class Box<T> { constructor(readonly value: T) {} static of<T>(value: T) { return new Box(value); } }\nexport const n = Box.of(1);`,
  'a written argument beside a default of never': `declare function open<A, R = never>(f: () => Set<R | Date>): [A, R];\nexport const n = open<string>(() => new Set([new Date()]));`,
  'a function with a data-last and a data-first overload': `declare const add: { (b: number): (a: number) => number; (a: number, b: number): number };\ndeclare function fold<A>(f: (a: A, b: A) => A, zero: A): A[];\nexport const n = fold(add, 0);`,
  'a set that is written as unknown': `const seen = new Set<unknown>([1, 'a'].map((x) => x));`,
  'a silenced finding': `// type-flow-ignore any-enters\nexport const n = ['1'].map((text) => JSON.parse(text)).map((row) => row.id);`,
};
