// Completions while typing. One tsserver also gets the requests that the extension makes with the graph, the tree of
// flows and the hints on; the other has no plugin.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Flow, Query } from '../../src/model';
import { serverPosition } from '../../test/hosts/support/tsserver';
import { flowAtCursor, inTurn, sampleFlows, ServerEditing } from '../editing';
import { type Figure, quantile, samples, timed } from '../figure';
import type { Subjects } from '../subjects';

/** How long the extension waits after a key before it asks anything. */
const TYPING_PAUSE = 400;
/** Milliseconds between a word's last key and the next word's first. Most end while the extension is at work. */
const PAUSES = [150, 420, 460, 550, 800];
const WORDS = 3 * PAUSES.length;
const VISIBLE_LINES = 60;

export async function* completions(subjects: Subjects): AsyncIterable<Figure> {
  for (const subject of subjects.both) {
    const flow = inTurn(await sampleFlows(subject), 0);
    const [ours, plain] = await Promise.all([ServerEditing.open(subject), ServerEditing.open(subject, false)]);
    try {
      const [withUs, without] = await samples(
        1 + WORDS,
        (round) => typeWord(ours, inTurn(PAUSES, round), requestsOfExtension(flow)),
        (round) => typeWord(plain, inTurn(PAUSES, round), []),
      );
      const at = (share: number): Omit<Figure, 'measure'> => ({
        on: subject.name,
        unit: 'ms',
        ours: quantile(withUs.slice(1), share),
        against: quantile(without.slice(1), share),
      });
      yield { measure: 'Completions while typing', ...at(0.5), most: 1.1 };
      yield { measure: 'The same, 90th percentile', ...at(0.9) };
    } finally {
      ours.close();
      plain.close();
    }
  }
}

function requestsOfExtension(flow: Flow): Query[] {
  const { file, span } = flow;
  const first = Math.max(span.start.line - VISIBLE_LINES / 2, 1);
  return [
    { kind: 'flows', file, lines: { first, last: first + VISIBLE_LINES }, detail: 'types' },
    { kind: 'flows', file, detail: 'findings' },
    flowAtCursor(flow),
  ];
}

/** Ends a word, pauses, and gives the time from the next key to its completions. */
async function typeWord(editing: ServerEditing, pause: number, requests: Query[]): Promise<number> {
  const { server, subject, end } = editing;
  const afterKey = { ...end, column: end.column + 1 };
  await editing.edit();
  const key = new AbortController();
  const background = askWhenIdle(editing, requests, key.signal);
  await sleep(pause);
  const time = await timed(async () => {
    key.abort();
    await server.edit(subject.file, end, end, 'm');
    await server.request('completionInfo', { file: subject.file, ...serverPosition(afterKey) });
  });
  await background;
  await server.edit(subject.file, end, afterKey, '');
  return time;
}

/** Like VS Code, it sends one request at a time, and a key cancels the one that runs and drops the rest. */
async function askWhenIdle({ server }: ServerEditing, requests: Query[], key: AbortSignal): Promise<void> {
  await sleep(TYPING_PAUSE, undefined, { signal: key }).catch(() => undefined);
  const cancel = (): void => server.cancelLastRequest();
  for (const query of requests) {
    if (key.aborted) return;
    key.addEventListener('abort', cancel);
    const answer = await server.ask(query);
    key.removeEventListener('abort', cancel);
    if ('message' in answer) throw new Error(answer.message);
  }
}
