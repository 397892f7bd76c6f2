// The slowest of the hostile inputs in the CLI, under a heap of 1 GB, against the time that is allowed.
import { spawnSync } from 'node:child_process';
import { CLI, TS6, TS7 } from '../../test/hosts/support/compilers';
import { HOSTILE_INPUTS, ONE_GIGABYTE_HEAP } from '../../test/limits/hostile-inputs';
import { type Figure, timed } from '../figure';
import type { Subjects } from '../subjects';

const ALLOWED = 20_000;

export async function* hostileInputs(subjects: Subjects): AsyncIterable<Figure> {
  const inputs = Object.entries(HOSTILE_INPUTS).map(([name, content]) => subjects.generated(name, content));
  for (const compiler of [TS6, TS7]) {
    let slowest = { name: '', time: 0 };
    for (const { name, file } of inputs) {
      const args = [ONE_GIGABYTE_HEAP, CLI, file, '--format', 'json', '--typescript', compiler.folder];
      const time = await timed(() => spawnSync(process.execPath, args, { stdio: 'ignore' }));
      if (time > slowest.time) slowest = { name, time };
    }
    const on = `${slowest.name}, ${compiler.name}`;
    yield { measure: 'Slowest hostile input', on, unit: 'ms', ours: slowest.time, against: ALLOWED, most: 1 };
  }
}
