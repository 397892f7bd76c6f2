// The worker's process: the analysis on the main thread, and a watchdog beside it that runs this same file.
import { isMainThread, Worker, workerData } from 'node:worker_threads';
import { serve } from './serve';
import { watchOverWorker } from './watchdog';

if (isMainThread) {
  const cancelledId = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  new Worker(__filename, { workerData: cancelledId }).unref();
  serve(cancelledId);
} else watchOverWorker(workerData as Int32Array);
