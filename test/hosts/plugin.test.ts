import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { PLUGIN_COMMAND } from '../../src/hosts/protocol';
import { CHAIN, CHAIN_TYPES, flowsOf, flowsQuery, importing, refusalOf, typesOf, USERS } from './support/answers';
import { TS5, TS6 } from './support/compilers';
import { config, type Files, scratchProject } from './support/scratch';
import { type ServerOptions, TsServer } from './support/tsserver';

const APP = { 'tsconfig.json': config(), 'users.ts': USERS, 'main.ts': importing('./users') };

async function serve(folder: string, files: Files = APP, options?: ServerOptions) {
  const project = scratchProject(files);
  const server = new TsServer(folder, options);
  onTestFinished(() => server.close());
  const main = project.path('main.ts');
  await server.open(main);
  return { ...project, server, main };
}

describe.each([TS5, TS6])('the plugin in tsserver $name', ({ name, folder }) => {
  test("answers from the editor's own program, unsaved text included", async () => {
    const { server, main } = await serve(folder);
    const answer = await server.ask(flowsQuery(main));
    expect(typesOf(answer)).toEqual(CHAIN_TYPES);
    expect(answer).toHaveProperty('compiler', { version: expect.stringMatching(`^${name}`) });
    const column = CHAIN.indexOf('name.length') + 1;
    await server.edit(main, { line: 2, column }, { line: 2, column: column + 'name.length'.length }, '[name]');
    expect(typesOf(await server.ask(flowsQuery(main)))?.at(-1)).toBe('string[][]');
  });

  test('serves several projects, a file that is not open, and an untitled buffer', async () => {
    const other = { 'other/tsconfig.json': config(), 'other/a.ts': 'export {};', 'other/b.ts': USERS + CHAIN };
    const { server, path } = await serve(folder, { ...APP, ...other });
    await server.open(path('other/a.ts'));
    expect(typesOf(await server.ask(flowsQuery(path('other/b.ts'))))).toEqual(CHAIN_TYPES);

    const buffer = '^/untitled/ts-nul-authority/Untitled-1';
    await server.open(buffer, USERS + CHAIN, { scriptKindName: 'TS' });
    const answer = await server.ask(flowsQuery('untitled:Untitled-1'), buffer);
    expect(typesOf(answer)).toEqual(CHAIN_TYPES);
    expect(JSON.stringify(answer)).not.toContain(buffer);
    expect(flowsOf(answer)[0]?.file).toBe('untitled:Untitled-1');
  });

  test('refuses what it cannot answer in one line, and carries on', async () => {
    const { server, main, path } = await serve(folder);
    expect(refusalOf(await server.ask(flowsQuery(path('gone.ts'))))).toMatch(/^gone\.ts is in no project/);
    for (const args of [undefined, {}, { file: 7 }, { file: main }, { file: main, query: { kind: 'flowAt' } }]) {
      expect(await server.request(PLUGIN_COMMAND, args)).toHaveProperty('status', 'refused');
    }
    expect(typesOf(await server.ask(flowsQuery(main)))).toEqual(CHAIN_TYPES);
  });

  test('stops when the request is cancelled, and answers the next', async () => {
    const many = USERS + Array.from({ length: 2000 }, (_, index) => CHAIN.replace('sizes', `sizes${index}`)).join('');
    const { server, main } = await serve(folder, { ...APP, 'main.ts': many });
    const cancelled = server.ask(flowsQuery(main));
    server.cancelLastRequest();
    expect(await cancelled).toEqual({ status: 'cancelled' });
    expect(typesOf(await server.ask({ kind: 'flowOnLine', file: main, line: 3, detail: 'full' }))).toEqual(CHAIN_TYPES);
  });

  test("a what-if leaves the editor's diagnostics as they were", async () => {
    const broken = `declare function pipe<A, B, C>(a: A, f: (a: A) => B, g: (b: B) => C): C;
      export const result = pipe([1], (items) => items.length, (text: string) => text);`;
    const { server, main } = await serve(folder, { ...APP, 'main.ts': broken });
    const untouched = await serve(folder, { ...APP, 'main.ts': broken }, { plugin: false });
    expect(flowsOf(await server.ask(flowsQuery(main)))[0]?.steps.map(({ state }) => state)).toContain('broken');
    const errors = await server.request<object[]>('semanticDiagnosticsSync', { file: main });
    const expected = await untouched.server.request('semanticDiagnosticsSync', { file: untouched.main });
    expect(errors).toHaveLength(1);
    expect(JSON.stringify(errors).replaceAll(main, untouched.main)).toBe(JSON.stringify(expected));
  });
});

test('a server that checks syntax alone sends the caller to the worker', async () => {
  const { server, main } = await serve(TS6.folder, APP, { flags: ['--serverMode', 'partialSemantic'] });
  expect(await server.ask(flowsQuery(main))).toHaveProperty('status', 'unsupported');
});

test('says when tsserver is too old', async () => {
  // The 5.9 server under an older number.
  const copies = ['tsserver.js', '_tsserver.js', 'typescript.js'].map((file) => [
    `lib/${file}`,
    readFileSync(join(TS5.folder, 'lib', file), 'utf8').replace(/^var version = "5\.9\.\d+"/m, 'var version = "5.7.3"'),
  ]);
  const { server, main } = await serve(scratchProject(Object.fromEntries(copies)).root);
  expect(await server.ask(flowsQuery(main))).toEqual({
    status: 'unsupported',
    message: "The editor's TypeScript 5.7.3 is older than 5.8.",
  });
});

test('a server that is restarted during a request gives the same answer afterwards', async () => {
  const { server, main } = await serve(TS6.folder);
  server.process.kill('SIGSTOP');
  const lost = server.ask(flowsQuery(main));
  server.close();
  await expect(lost).rejects.toThrow('tsserver ended');
  const restarted = new TsServer(TS6.folder);
  onTestFinished(() => restarted.close());
  await restarted.open(main);
  expect(typesOf(await restarted.ask(flowsQuery(main)))).toEqual(CHAIN_TYPES);
});
