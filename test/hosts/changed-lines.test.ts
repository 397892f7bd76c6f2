import fc from 'fast-check';
import { expect, test } from 'vitest';
import { changedLines } from '../../src/hosts/standalone/changed-lines';

const anyText = fc.string({ unit: fc.constantFrom('a', 'b', '\n', '\r\n', '😀', '😁') });

test('the edit gives the new text', () => {
  const property = fc.property(anyText, anyText, anyText, anyText, (head, old, fresh, tail) => {
    const [before, after] = [head + old + tail, head + fresh + tail];
    const { start = 0, end = 0, text = '' } = changedLines(before, after) ?? {};
    expect(before.slice(0, start) + text + before.slice(end)).toBe(after);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test('it covers the changed lines alone', () => {
  expect(changedLines('one\r\ntwo\r\nsix', 'one\r\ntoo\r\nsix')).toEqual({ start: 5, end: 10, text: 'too\r\n' });
});
