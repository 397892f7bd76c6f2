// Listens to the client while the main thread is deep in the compiler and can hear nothing.
import { createReadStream } from 'node:fs';
import { createInterface } from 'node:readline';
import { killProcessTree } from './kill-process-tree';

const STANDARD_INPUT = 0;

/** Each line holds the id of a cancelled request. The end of the input means that the client is gone. */
export function watchOverWorker(cancelledId: Int32Array): void {
  const input = createReadStream('', { fd: STANDARD_INPUT });
  createInterface({ input })
    .on('line', (line) => Atomics.store(cancelledId, 0, Number(line)))
    .on('error', endWorker)
    .on('close', endWorker);
}

/** By a signal, since an orderly exit would wait for the busy main thread. */
export function endWorker(): void {
  killProcessTree(process.pid);
  process.kill(process.pid, 'SIGKILL');
}
