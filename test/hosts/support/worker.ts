// The built worker on a scratch project, with documents as an editor would hold them.
import { execFileSync } from 'node:child_process';
import { onTestFinished } from 'vitest';
import { type OpenDocument, WorkerClient, type WorkerClientOptions } from '../../../src/hosts/worker/client';
import { flowsQuery, typesOf } from './answers';
import { WORKER } from './compilers';
import { type Files, scratchProject } from './scratch';

export const EVENTUALLY = { timeout: 60_000, interval: 100 };

export function startWorker(files: Files, options: Partial<WorkerClientOptions>) {
  const project = scratchProject(files);
  const documents = new Map<string, OpenDocument>();
  const log: string[] = [];
  const client = new WorkerClient({
    script: WORKER,
    root: project.root,
    trustedFolders: [project.root],
    watch: true,
    documents: () => documents.values(),
    log: (line) => log.push(line),
    ...options,
  });
  onTestFinished(() => client.dispose());
  let version = 0;
  const type = (file: string, text: string, language = 'typescript') =>
    documents.set(file, { file, language, version: ++version, getText: () => text });
  const typesIn = async (file: string) => typesOf(await client.ask(flowsQuery(project.path(file))));
  return { ...project, client, documents, log, type, typesIn };
}

/** The living processes of the group that a worker leads. */
export function processesOf(workerId: number | undefined): number[] {
  if (workerId === undefined) throw new Error('the worker is not running');
  return execFileSync('ps', ['-A', '-o', 'pid=,pgid=,stat='], { encoding: 'utf8' })
    .split('\n')
    .map((row) => row.trim().split(/\s+/))
    .filter(([, group, state]) => Number(group) === workerId && !state?.startsWith('Z'))
    .map(([id]) => Number(id));
}
