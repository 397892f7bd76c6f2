// Reads the members of a printed object type, to list their names in a small space or to set each on its own line.

const TOKENS = /"(?:[^"\\]|\\.)*"|`(?:[^`\\]|\\.)*`|=>|[<>{}[\]();]|[^"`=<>{}[\]();]+|[^]/g;
const MEMBER_NAME = /^(?:readonly )?([\p{L}\p{N}_$]+\??|"[^"]*"\??)[:(<]/u;
const SHORT_OBJECT = 40;
const DEEPEST = 6;

/** Such as `{ id, name, tags? }`. Undefined unless the type is one object with plain names. */
export function memberNames(type: string): string | undefined {
  const [only, ...rest] = pieces(type);
  if (!Array.isArray(only) || rest.length > 0) return undefined;
  const names = only.map((member) => (/^(?:…|\.\.\.)/.test(member) ? '…' : MEMBER_NAME.exec(member)?.[1]));
  return names.length > 0 && names.every(Boolean) ? `{ ${names.join(', ')} }` : undefined;
}

/** The type as it would be written by hand: a long object has a line for each member. */
export function indentedLines(type: string, depth = 0): string[] {
  const indent = '  '.repeat(depth);
  const lines = [indent];
  const append = (text: string): void => {
    lines.push((lines.pop() ?? '') + text);
  };
  for (const piece of pieces(type)) {
    if (typeof piece === 'string') append(piece);
    else if (piece.length === 0) append('{}');
    else if (piece.join('; ').length <= SHORT_OBJECT || depth >= DEEPEST) append(`{ ${piece.join('; ')} }`);
    else {
      append('{');
      lines.push(...piece.flatMap((member) => indentedLines(`${member};`, depth + 1)), `${indent}}`);
    }
  }
  return lines;
}

/** The text outside the outermost braces, and the members inside each pair of them. */
function pieces(type: string): (string | string[])[] {
  const found: (string | string[])[] = [];
  let members: string[] = [];
  let text = '';
  let braces = 0;
  for (const token of type.match(TOKENS) ?? []) {
    if (token === '{' && braces++ === 0) {
      if (text !== '') found.push(text);
      text = '';
    } else if (braces === 1 && (token === ';' || token === '}')) {
      if (text.trim() !== '') members.push(text.trim());
      text = '';
      if (token === ';') continue;
      found.push(members);
      members = [];
      braces = 0;
    } else {
      if (token === '}' && braces > 0) braces--;
      text += token;
    }
  }
  if (braces > 0) return [type];
  return text === '' ? found : [...found, text];
}
