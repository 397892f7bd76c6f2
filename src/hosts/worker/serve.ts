// Serves the client's messages from a standalone workspace, in the order in which they came.
import { setImmediate } from 'node:timers/promises';
import type { Answer } from '../../model';
import type { FromWorker, Listing, ToWorker, WorkerTask } from '../protocol';
import { Workspace } from '../standalone/workspace';
import { endWorker } from './watchdog';

const MILLISECONDS_BETWEEN_SIGNS_OF_LIFE = 250;
/** A checkout or an install changes many files, and the client hears of it once. */
const MILLISECONDS_OF_QUIET_DISK = 200;

export function serve(cancelledId: Int32Array): void {
  let workspace: Workspace | undefined;
  let queue = Promise.resolve();
  let diskTimer: NodeJS.Timeout | undefined;

  const onDiskChange = (): void => {
    clearTimeout(diskTimer);
    diskTimer = setTimeout(() => send({ kind: 'diskChanged' }), MILLISECONDS_OF_QUIET_DISK);
  };

  const handle = async (message: ToWorker): Promise<void> => {
    if (message.kind === 'configure') workspace = new Workspace(message.settings, onDiskChange);
    else if (!workspace) throw new Error('The first message to the worker must configure it.');
    else if (message.kind === 'expect') workspace.expect(message.files);
    else if (message.kind === 'documents') {
      for (const file of message.closed) workspace.closeDocument(file);
      for (const document of message.changed) workspace.setDocument(document);
    } else {
      // News from the disk that came at the same moment goes first.
      await setImmediate();
      const result = await perform(workspace, message.task, () => Atomics.load(cancelledId, 0) === message.id);
      send({ kind: 'done', id: message.id, result });
    }
  };

  process.on('message', (message: ToWorker) => {
    queue = queue.then(() => handle(message)).catch(crash);
  });
  process.on('uncaughtException', crash);
  process.on('disconnect', endWorker);
}

function perform(workspace: Workspace, task: WorkerTask, isCancelled: () => boolean): Promise<Answer | Listing> {
  if (task.kind === 'list') return workspace.list(task.path);
  let nextSign = 0;
  const showLife = (): void => {
    if (performance.now() < nextSign) return;
    nextSign = performance.now() + MILLISECONDS_BETWEEN_SIGNS_OF_LIFE;
    send({ kind: 'working' });
  };
  return workspace.ask(task.query, {
    onLoaded: showLife,
    isCancelled: () => {
      showLife();
      return isCancelled();
    },
  });
}

function send(message: FromWorker): void {
  process.send?.(message);
}

/** The client logs what was written, and starts another worker. */
function crash(error: unknown): void {
  console.error(error);
  endWorker();
}
