// Inputs far past real use. The tests hold what each gives, and the benchmark how long it takes.

const lines = (count: number, line: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => line(index)).join('\n');

export const BOX = `interface Box<T> { value: T; map<U>(f: (value: T) => U): Box<U> }
declare function box<T>(value: T): Box<T>;
`;

export const chainOf = (steps: number): string => `box(1)\n${lines(steps, () => '  .map((value) => value + 1)')}`;

export const HOSTILE_INPUTS = {
  'a chain of 5,000 steps': `${BOX}export const result = ${chainOf(5000)};\n`,

  'calls nested 3,000 deep': `declare function wrap<T>(value: T): T;
export const result = ${'wrap('.repeat(3000)}1${')'.repeat(3000)};\n`,

  'a type that doubles 40 times': `${BOX}export const result = box(1)
${lines(40, () => '  .map((value) => ({ left: value, right: value }))')};\n`,

  'a tuple that doubles 40 times': `${BOX}declare function twice<T>(value: T): [T, T];
export const result = box(1)\n${lines(40, () => '  .map(twice)')};\n`,

  'a union of 10,000 members': `${BOX}type Name =\n${lines(10_000, (index) => `  | 'name${index}'`)};
declare const names: Box<Name>;
export const result = names.map((name) => name).map((name) => \`my \${name}\` as const).map((name) => [name]);\n`,

  'endlessly recursive types': `${BOX}interface Nest<T> { inner: Nest<Nest<T>>; map<U>(f: (value: T) => Nest<U>): Nest<Nest<U>> }
type Forever<T> = T extends unknown ? Forever<[T]> : never;
declare function forever<T>(value: T): Forever<T>;
declare const nest: Nest<string>;
export const nested = nest.map(() => nest.inner).map(() => nest).inner.inner;
export const result = box(1).map(forever).map((value) => [value]);\n`,

  'variables in a cycle': `${BOX}export const first = second.map((value) => value);
export const second = third().map((value) => [value]);
function third() { return first.map((value) => third()); }\n`,

  'a binary file': Buffer.from(Array.from({ length: 1 << 20 }, (_, index) => Math.imul(index, 2654435761) >>> 24)),

  'an empty file': '',
} satisfies Record<string, string | Buffer>;

export const ONE_GIGABYTE_HEAP = '--max-old-space-size=1024';
