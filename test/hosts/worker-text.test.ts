import { renameSync, rmSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { CHAIN, CHAIN_TYPES, flowsOf, flowsQuery, importing, refusalOf, typesOf, USERS } from './support/answers';
import { COMPILERS } from './support/compilers';
import { config } from './support/scratch';
import { EVENTUALLY, startWorker } from './support/worker';

const APP = { 'tsconfig.json': config(), 'users.ts': USERS, 'main.ts': importing('./users') };
const renamed = (name: string) => USERS.replaceAll('User', name);

describe.each(COMPILERS)('the worker on $name', ({ folder: typescript }) => {
  test('sees unsaved text in the file and in its imports, and the disk again once they close', async () => {
    const { type, typesIn, path, documents, write } = startWorker(APP, { typescript });
    expect(await typesIn('main.ts')).toEqual(CHAIN_TYPES);
    type(path('main.ts'), importing('./users').replace('name.length', '[name]'));
    expect(await typesIn('main.ts')).toEqual(['User[]', 'string[]', 'string[][]']);
    type(path('users.ts'), renamed('Guest'));
    expect(await typesIn('main.ts')).toEqual(['Guest[]', 'string[]', 'string[][]']);
    documents.clear();
    expect(await typesIn('main.ts')).toEqual(CHAIN_TYPES);
    write({ 'users.ts': renamed('Member') });
    await expect.poll(() => typesIn('main.ts'), EVENTUALLY).toContain('Member[]');
  });

  test('answers for an untitled buffer under its own name, in its own language', async () => {
    const { client, type } = startWorker(APP, { typescript });
    const file = 'untitled:Untitled-1';
    type(file, importing('./users'));
    const answer = await client.ask(flowsQuery(file));
    expect(typesOf(answer)).toEqual(CHAIN_TYPES);
    expect(flowsOf(answer)[0]?.file).toBe(file);
    type(file, 'const sizes = [/** @type {bigint} */ (JSON.parse(<b />))].map(String);', 'javascriptreact');
    expect(typesOf(await client.ask(flowsQuery(file)))).toEqual(['bigint[]', 'string[]']);
  });

  test('follows files that are changed, replaced, created and removed on disk', async () => {
    let news = 0;
    const { typesIn, write, path } = startWorker(APP, { typescript, onDiskChange: () => news++ });
    const source = () => expect.poll(async () => (await typesIn('main.ts'))?.[0], EVENTUALLY);
    await source().toBe('User[]');

    write({ 'users.ts': renamed('Guest') });
    await expect.poll(() => news, EVENTUALLY).toBeGreaterThan(0);
    await source().toBe('Guest[]');

    write({ 'users.tmp': renamed('Member') });
    renameSync(path('users.tmp'), path('users.ts'));
    await source().toBe('Member[]');

    write({ 'main.ts': importing('./new/staff') });
    await source().not.toBe('Member[]');
    write({ 'new/staff.ts': renamed('Clerk') });
    await source().toBe('Clerk[]');

    rmSync(path('new'), { recursive: true });
    await source().not.toBe('Clerk[]');
  });

  test('follows the config, and a package that is installed later', async () => {
    const files = {
      ...APP,
      'main.ts': importing('users'),
      'find.ts': 'export const x = [1].map(String).find(Boolean);',
    };
    const { typesIn, write } = startWorker(files, { typescript });
    expect(await typesIn('find.ts')).toContain('string | undefined');
    write({ 'tsconfig.json': config({ strict: false }) });
    await expect.poll(() => typesIn('find.ts'), EVENTUALLY).toContain('string');
    expect(await typesIn('main.ts')).not.toEqual(CHAIN_TYPES);
    write({ 'node_modules/users/index.d.ts': USERS });
    await expect.poll(() => typesIn('main.ts'), EVENTUALLY).toEqual(CHAIN_TYPES);
  });

  test('a file that is renamed while shown is missing under the old name and answers under the new', async () => {
    const { client, typesIn, path } = startWorker(APP, { typescript });
    expect(await typesIn('main.ts')).toEqual(CHAIN_TYPES);
    renameSync(path('main.ts'), path('moved.ts'));
    expect(refusalOf(await client.ask(flowsQuery(path('main.ts'))))).toBe('main.ts does not exist.');
    expect(await typesIn('moved.ts')).toEqual(CHAIN_TYPES);
  });

  test('after rapid edits the last answer is of the last text, and stale requests are cancelled', async () => {
    const { client, type, path } = startWorker(APP, { typescript });
    let stale: AbortController | undefined;
    const answers = Array.from({ length: 30 }, (_, edit) => {
      stale?.abort();
      stale = new AbortController();
      type(path('main.ts'), renamed(`User${edit}`) + CHAIN);
      return client.ask(flowsQuery(path('main.ts')), stale.signal);
    });
    expect(typesOf(await answers.pop()!)?.[0]).toBe('User29[]');
    expect(new Set((await Promise.all(answers)).map(({ status }) => status))).toEqual(new Set(['cancelled']));
  });
});
