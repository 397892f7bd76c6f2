import { expect, test } from 'vitest';
import { indentedLines, memberNames } from '../../src/render/type-members';

test.each([
  ['{ readonly id: number; tags?: { a: 1; b: 2; }[]; "x; y": "}"; run<T>(): void; }', '{ id, tags?, "x; y", run }'],
  ['{ a: 1; ... 12 more ...; z: 2; }', '{ a, …, z }'],
  ['{ a: 1; }[]', undefined],
  ['{ a: 1; } | { b: 2; }', undefined],
  ['{ [key: string]: number; }', undefined],
  ['{ a: {', undefined],
])('the member names of %s are %s', (type, names) => {
  expect(memberNames(type)).toBe(names);
});

test('a long object gets a line for each member, and a short one stays whole', () => {
  expect(indentedLines('Box<{ first: { a: 1; }; second: "{ not; an object }"; third: {}; }, never>')).toEqual([
    'Box<{',
    '  first: { a: 1 };',
    '  second: "{ not; an object }";',
    '  third: {};',
    '}, never>',
  ]);
});
