// A chain whose types tell whether the project was understood, and ways to read an answer.
import type { PluginResponse } from '../../../src/hosts/protocol';
import type { Flow, Span } from '../../../src/model';

export const USERS = 'export interface User { name: string }\nexport declare const users: User[];\n';
export const CHAIN = 'export const sizes = users.map((user) => user.name).map((name) => name.length);\n';
export const CHAIN_TYPES = ['User[]', 'string[]', 'number[]'];
export const importing = (from: string) => `import { users } from '${from}';\n${CHAIN}`;

export const flowsQuery = (file: string) => ({ kind: 'flows', file, detail: 'full' }) as const;

export function flowsOf(answer: PluginResponse): Flow[] {
  if (answer.status !== 'answered') throw new Error(`no answer: ${JSON.stringify(answer)}`);
  return [answer.result ?? []].flat() as Flow[];
}

/** The type after each step of the first flow. */
export const typesOf = (answer: PluginResponse) => flowsOf(answer)[0]?.steps.map((step) => step.type);

export function refusalOf(answer: PluginResponse): string {
  if (answer.status !== 'refused') throw new Error(`not refused: ${JSON.stringify(answer).slice(0, 300)}`);
  return answer.message;
}

export function textAt(text: string, { start, end }: Span): string {
  const lines = text.split(/(?<=\n)/);
  const offset = ({ line, column }: Span['start']) => lines.slice(0, line - 1).join('').length + column - 1;
  return text.slice(offset(start), offset(end));
}

/** A file whose one flow keeps any compiler busy for many minutes, with no chance to interrupt it. */
export function endlessFile(): string {
  const items = Array.from({ length: 2000 }, (_, index) => `null! as Tree<${index}>`);
  return `type Tree<T, Depth extends 0[] = []> = Depth['length'] extends 16
    ? 0
    : Tree<[T, 0], [...Depth, 0]> | Tree<[T, 1], [...Depth, 0]>;
  export const result = [${items.join(', ')}].map(String);`;
}
