import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { describe, expect, onTestFinished, test } from 'vitest';
import { CHAIN, CHAIN_TYPES, endlessFile, flowsQuery, refusalOf, typesOf, USERS } from './support/answers';
import { TS5, TS6, TS7, WORKER } from './support/compilers';
import { config, link, scratchProject } from './support/scratch';
import { EVENTUALLY, processesOf, startWorker } from './support/worker';

const APP = { 'tsconfig.json': config(), 'main.ts': USERS + CHAIN, 'endless.ts': endlessFile() };

describe.each([TS6, TS7])('the worker on $name', ({ folder: typescript }) => {
  test('starts at the first request, stays for the next, and leaves nothing behind', async () => {
    const { client, typesIn, log } = startWorker(APP, { typescript });
    expect(client.pid).toBeUndefined();
    await typesIn('main.ts');
    const { pid } = client;
    await typesIn('main.ts');
    expect(log).toEqual([`Started the worker, pid ${pid}.`]);
    expect(processesOf(pid)).toHaveLength(typescript === TS7.folder ? 2 : 1);
    client.dispose();
    await expect.poll(() => processesOf(pid), EVENTUALLY).toEqual([]);
    expect(await client.ask(flowsQuery('main.ts'))).toEqual({ status: 'cancelled' });
  });

  test('gives the next answer after it is killed, with the unsaved text', async () => {
    const { client, typesIn, type, path } = startWorker(APP, { typescript });
    type(path('main.ts'), USERS.replaceAll('User', 'Guest') + CHAIN);
    await typesIn('main.ts');
    const { pid } = client;
    process.kill(pid!, 'SIGKILL');
    expect(await typesIn('main.ts')).toContain('Guest[]');
    expect(client.pid).not.toBe(pid);
    await expect.poll(() => processesOf(pid), EVENTUALLY).toEqual([]);
  });

  test('is replaced when the compiler hangs', async () => {
    const { client, typesIn, path } = startWorker(APP, { typescript, hangTime: 1000 });
    const hung = client.ask(flowsQuery(path('endless.ts')));
    const { pid } = client;
    expect(refusalOf(await hung)).toBe('endless.ts: The compiler did not answer within 1 s.');
    await expect.poll(() => processesOf(pid), EVENTUALLY).toEqual([]);
    client.configure({ hangTime: undefined });
    expect(await typesIn('main.ts')).toEqual(CHAIN_TYPES);
  });

  test('ends with its client, even in the middle of a hang', async () => {
    const { root, path } = scratchProject(APP);
    const script = `
      const worker = require('node:child_process').fork(${JSON.stringify(WORKER)}, {
        detached: true, execArgv: [], stdio: ['pipe', 'ignore', 'ignore', 'ipc'] });
      worker.send(${JSON.stringify({ kind: 'configure', settings: { root, trustedFolders: [], typescript } })});
      worker.send(${JSON.stringify({ kind: 'task', id: 1, task: { kind: 'ask', query: flowsQuery(path('endless.ts')) } })});
      worker.once('message', () => console.log(worker.pid));`;
    const client = spawn(process.execPath, ['-e', script]);
    onTestFinished(() => void client.kill());
    const pid = await new Promise<number>((resolve) => client.stdout.once('data', (text) => resolve(parseInt(text))));
    expect(processesOf(pid)).toContain(pid);
    client.kill('SIGKILL');
    await expect.poll(() => processesOf(pid), EVENTUALLY).toEqual([]);
  });
});

test("gives the next answer after TypeScript 7's own server is killed", async () => {
  const { client, typesIn, type, path } = startWorker(APP, { typescript: TS7.folder });
  await typesIn('main.ts');
  process.kill(
    processesOf(client.pid).find((id) => id !== client.pid)!,
    'SIGKILL',
  );
  await expect.poll(() => processesOf(client.pid), EVENTUALLY).toHaveLength(1);
  type(path('main.ts'), USERS.replaceAll('User', 'Guest') + CHAIN);
  expect(await typesIn('main.ts')).toContain('Guest[]');
});

test('stops when idle, and starts again when asked', async () => {
  const { client, typesIn } = startWorker(APP, { typescript: TS7.folder, idleTime: 200 });
  await typesIn('main.ts');
  const { pid } = client;
  await expect.poll(() => processesOf(pid), EVENTUALLY).toEqual([]);
  expect(client.pid).toBeUndefined();
  expect(await typesIn('main.ts')).toEqual(CHAIN_TYPES);
});

test('a worker that cannot start is tried twice, and then refused in one line', async () => {
  const { client, log } = startWorker(APP, { script: `${WORKER}.gone` });
  expect(refusalOf(await client.ask(flowsQuery('main.ts')))).toBe('main.ts: The analysis crashed (exit code 1).');
  expect(log.filter((line) => line.startsWith('Started'))).toHaveLength(2);
});

test('a request past its time limit is refused, and the worker stays', async () => {
  const many = USERS + Array.from({ length: 300 }, (_, index) => CHAIN.replace('sizes', `sizes${index}`)).join('');
  const { client, path } = startWorker({ ...APP, 'main.ts': many }, { typescript: TS7.folder, timeLimit: 1 });
  expect(refusalOf(await client.ask(flowsQuery(path('main.ts'))))).toMatch(/took more than 0\.001 s/);
  expect(processesOf(client.pid)).toHaveLength(2);
});

test("takes the workspace's compiler once the workspace is trusted", async () => {
  const { client, path, root } = startWorker(
    { ...APP, 'node_modules/typescript': link(TS5.folder) },
    { trustedFolders: [] },
  );
  expect(await client.ask(flowsQuery(path('main.ts')))).toHaveProperty('compiler.version', '6.0.3');
  client.configure({ trustedFolders: [root] });
  expect(await client.ask(flowsQuery(path('main.ts')))).toHaveProperty('compiler', { version: '5.9.3' });
});

test('needs the bundled compiler only when it is the one to answer', async () => {
  // A copy of the worker, beside a bundled compiler that cannot be loaded.
  const alone = scratchProject({
    'worker.js': readFileSync(WORKER),
    'node_modules/typescript/package.json': { version: '6.0.3' },
    'node_modules/typescript/index.js': 'process.exit(7)',
  });
  const files = { ...APP, 'node_modules/typescript': link(TS7.folder) };
  const { client, path } = startWorker(files, { script: alone.path('worker.js') });
  expect(typesOf(await client.ask(flowsQuery(path('main.ts'))))).toEqual(CHAIN_TYPES);
  client.configure({ trustedFolders: [] });
  expect(refusalOf(await client.ask(flowsQuery(path('main.ts'))))).toContain('exit code 7');
});
