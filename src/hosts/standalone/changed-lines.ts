// The one edit that turns a text into another.

/** It covers whole lines, so it never splits a CRLF or a surrogate pair. Undefined when the texts are equal. */
export function changedLines(before: string, after: string): { start: number; end: number; text: string } | undefined {
  if (before === after) return undefined;
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  while (head < shorter && before.charCodeAt(head) === after.charCodeAt(head)) head++;
  const start = head === 0 ? 0 : before.lastIndexOf('\n', head - 1) + 1;

  let tail = 0;
  const fromEnd = (text: string): number => text.charCodeAt(text.length - 1 - tail);
  while (tail < shorter - start && fromEnd(before) === fromEnd(after)) tail++;
  const end = before.indexOf('\n', before.length - tail) + 1 || before.length;
  return { start, end, text: after.slice(start, after.length - (before.length - end)) };
}
