import { describe, expect, onTestFinished, test } from 'vitest';
import { LIMITS, type Report } from '../../src/model';
import { expectOneLineFailure, run } from '../cli/run';
import { CHAIN, CHAIN_TYPES, endlessFile, flowsQuery, refusalOf, typesOf, USERS } from '../hosts/support/answers';
import { TS6, TS7 } from '../hosts/support/compilers';
import { config, scratchProject } from '../hosts/support/scratch';
import { serverPosition, TsServer } from '../hosts/support/tsserver';
import { expectWellLinked } from '../properties/invariants';
import { HOSTILE_INPUTS, ONE_GIGABYTE_HEAP } from './hostile-inputs';

type Input = keyof typeof HOSTILE_INPUTS;

function runOn(content: string | Buffer, typescript: string, heap = ONE_GIGABYTE_HEAP) {
  const { root } = scratchProject({ 'tsconfig.json': config(), 'main.ts': content });
  // How long each takes is the benchmark's business: a busy machine must not fail a test.
  const args = ['main.ts', '--format', 'json', '--typescript', typescript, '--timeout', '120'];
  return run(root, args, { NODE_OPTIONS: heap });
}

describe.each([TS6, TS7])('the CLI on $name, with a heap of 1 GB', ({ folder }) => {
  function flowsFor(input: Input) {
    const { status, stdout, stderr } = runOn(HOSTILE_INPUTS[input], folder);
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    const { flows } = JSON.parse(stdout) as Report;
    flows.forEach(expectWellLinked);
    const lengths = flows.flatMap(({ steps }) => steps.map(({ type }) => type?.length ?? 0));
    expect(Math.max(0, ...lengths)).toBeLessThanOrEqual(LIMITS.printedLength);
    return flows;
  }

  test('a chain of 5,000 steps gives what fits, or names the stack that overflowed', () => {
    const input = 'a chain of 5,000 steps';
    if (folder === TS6.folder) return expectOneLineFailure(runOn(HOSTILE_INPUTS[input], folder), /too deep/);
    const [flow] = flowsFor(input);
    expect(flow?.steps).toHaveLength(LIMITS.steps);
    expect(flow?.omissions).toEqual([expect.stringContaining('steps')]);
  });

  test('calls nested 3,000 deep get one clear line', () => {
    const { status, stderr } = runOn(HOSTILE_INPUTS['calls nested 3,000 deep'], folder);
    expect(stderr).toMatch(/^type-flow: .*(too deep|past Type Flow's limit).*\n$/);
    expect(status).toBe(folder === TS6.folder ? 2 : 0);
  });

  test.each(['a type that doubles 40 times', 'a tuple that doubles 40 times'] as const)('%s is shortened', (input) => {
    const [flow] = flowsFor(input);
    expect(flow?.steps).toHaveLength(41);
    expect(flow?.steps.at(-1)?.type).toMatch(/^Box<.*(…|\.\.\.)/);
  });

  test('a union of 10,000 members gives what fits and says so', () => {
    const [flow] = flowsFor('a union of 10,000 members');
    expect(flow?.steps.map(({ parts }) => parts.length <= LIMITS.unionMembers + 1)).toEqual([true, true, true, true]);
    expect(flow?.omissions.join()).toMatch(/members/);
  });

  test('endlessly recursive types give their steps', () => {
    expect(flowsFor('endlessly recursive types').map(({ steps }) => steps.length)).toEqual([5, 3]);
  });

  test('variables in a cycle give their flows', () => {
    expect(flowsFor('variables in a cycle').map(({ title }) => title)).toContain('second');
  });

  test('a binary file is refused, and an empty one has no flow', () => {
    expectOneLineFailure(runOn(HOSTILE_INPUTS['a binary file'], folder), /main\.ts is not text/);
    expect(flowsFor('an empty file')).toEqual([]);
  });
});

test('running out of memory costs one line', () => {
  expectOneLineFailure(runOn(endlessFile(), TS6.folder, '--max-old-space-size=100'), /main\.ts: .*ran out of memory/);
});

describe('tsserver, with a heap of 1 GB', () => {
  const DEEP: Input[] = ['calls nested 3,000 deep', 'a chain of 5,000 steps'];

  function serve(plugin = true) {
    const server = new TsServer(TS6.folder, { plugin, nodeFlags: [ONE_GIGABYTE_HEAP] });
    onTestFinished(() => server.close());
    const { path } = scratchProject({ 'tsconfig.json': config(), 'main.ts': '' });
    return { server, file: path('main.ts') };
  }

  test.each(Object.entries(HOSTILE_INPUTS).filter(([name]) => !DEEP.includes(name as Input)))(
    'outlives %s, with its next answers unspoilt',
    async (_, content) => {
      const { server, file } = serve();
      await server.open(file, typeof content === 'string' ? content : content.toString('utf8', 0, 20_000));
      const answer = await server.ask(flowsQuery(file));
      expect(answer.status).toMatch(/answered|refused/);
      expect('message' in answer ? answer.message : '').not.toContain('\n');

      await server.open(file, USERS + CHAIN);
      expect(typesOf(await server.ask(flowsQuery(file)))).toEqual(CHAIN_TYPES);
      const sizes = { file, ...serverPosition({ line: 3, column: CHAIN.indexOf('sizes') + 1 }) };
      expect(await server.request('quickinfo', sizes)).toHaveProperty('displayString', 'const sizes: number[]');
    },
  );

  test.each(DEEP)('cannot even load %s, with or without us, and we refuse in one line', async (input) => {
    const plain = serve(false);
    await expect(plain.server.open(plain.file, HOSTILE_INPUTS[input].toString())).rejects.toThrow('Maximum call stack');
    const { server, file } = serve();
    await expect(server.open(file, HOSTILE_INPUTS[input].toString())).rejects.toThrow('Maximum call stack');
    expect(refusalOf(await server.ask(flowsQuery(file)))).toMatch(
      /^.*(nested too deeply|could not analyse main\.ts).*$/,
    );
    expect(await server.request('status')).toHaveProperty('version');
  });
});
