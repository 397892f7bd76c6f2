// Ten times the flows, or the steps. The compiler checks the file first, so the time and the memory are ours alone.
import type { Report } from '../../src/model';
import { renderSvg } from '../../src/render/svg';
import { BOX, chainOf } from '../../test/limits/hostile-inputs';
import { ServerEditing } from '../editing';
import { type Figure, medians, timed } from '../figure';
import type { Subjects } from '../subjects';

const MOST = 12;
const fileOf = (flows: number, steps: number): string =>
  BOX + Array.from({ length: flows }, (_, index) => `export const result${index} = ${chainOf(steps)};\n`).join('');

const SIZES = [
  { on: '1,000 flows against 100', large: fileOf(1000, 3), small: fileOf(100, 3) },
  { on: '400 steps against 40', large: fileOf(4, 400), small: fileOf(4, 40) },
];

export async function* scaling(subjects: Subjects): AsyncIterable<Figure> {
  for (const { on, ...texts } of SIZES) {
    const large = await ServerEditing.open(subjects.generated(on, texts.large));
    const small = await ServerEditing.open(subjects.generated(on, texts.small));
    const compare = (measure: (side: ServerEditing) => Promise<number>, rounds: number): ReturnType<typeof medians> =>
      medians(
        { warmUp: 1, rounds },
        () => measure(large),
        () => measure(small),
      );
    try {
      yield { measure: 'Ten times: our time', on, unit: 'ms', most: MOST, ...(await compare(analysisTime, 7)) };
      yield { measure: 'Ten times: our memory', on, unit: 'MB', most: MOST, ...(await compare(keptMemory, 3)) };
      yield { measure: 'Ten times: drawing', on, unit: 'ms', most: MOST, ...(await compare(drawingTime, 21)) };
    } finally {
      large.close();
      small.close();
    }
  }
}

async function analysisTime(editing: ServerEditing): Promise<number> {
  await editAndCheck(editing);
  return timed(() => reportOf(editing));
}

async function keptMemory(editing: ServerEditing): Promise<number> {
  await editAndCheck(editing);
  const before = await editing.memory();
  await reportOf(editing);
  return (await editing.memory()).heap - before.heap;
}

async function drawingTime(editing: ServerEditing): Promise<number> {
  const report = await reportOf(editing);
  return timed(() => renderSvg(report));
}

async function editAndCheck(editing: ServerEditing): Promise<void> {
  await editing.edit();
  await editing.server.request('semanticDiagnosticsSync', { file: editing.subject.file });
}

async function reportOf(editing: ServerEditing): Promise<Report> {
  const flows = await editing.ask({ kind: 'flows', file: editing.subject.file, detail: 'full' });
  if (flows.some(({ omissions }) => omissions.length > 0)) throw new Error('A limit cut the measured flows short.');
  return { version: 1, compiler: { version: '6.0' }, flows };
}
