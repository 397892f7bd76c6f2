// `type-flow <file>[:line[:column]]...`: one report with the flows of every target.
import { Refusal } from '../hosts/refusal';
import { renameFiles } from '../hosts/rename-files';
import type { WorkerClient } from '../hosts/worker/client';
import type { CompilerInfo, Flow, Report } from '../model';
import { byProject, displayPath, type ProjectOptions, withWorker } from './connection';
import { type Format, formatReport } from './formats';
import { parseTarget, queryFor } from './target';
import { print, showProgress, tell } from './terminal';

export interface ShowOptions extends ProjectOptions {
  format: Format;
}

interface Question {
  text: string;
  query: ReturnType<typeof queryFor>;
}

interface Finished {
  compiler: CompilerInfo;
  flows: Flow[];
  remarks: string[];
}

export async function show(targets: string[], options: ShowOptions): Promise<void> {
  if (targets.length === 0) throw new Refusal('Name a file, as in type-flow src/app.ts:12, or see type-flow --help.');
  const questions = targets.map((text) => ({ text, query: queryFor(parseTarget(text)) }));
  await withWorker(options, async (worker) => {
    if (questions.length > 1) worker.expect(questions.map(({ query }) => query.file));
    const finished = new Map<Question, Finished>();
    for (const question of byProject(questions, ({ query }) => query.file)) {
      showProgress(`Reading ${question.text}`);
      finished.set(question, await ask(worker, question));
    }
    const inOrder = questions.flatMap((question) => finished.get(question) ?? []);
    const output = await formatReport(options.format, reportOf(inOrder), async (query) =>
      renameFiles(await worker.ask(query), (file) => (file === query.file ? file : displayPath(file))),
    );
    print(output);
    for (const remark of inOrder.flatMap(({ remarks }) => remarks)) tell(remark);
  });
}

async function ask(worker: WorkerClient, { text, query }: Question): Promise<Finished> {
  const answer = await worker.ask(query);
  if (answer.status !== 'answered') throw new Refusal(answer.status === 'refused' ? answer.message : 'Cancelled.');
  const { compiler, result, omissions = [] } = answer;
  const flows = result === null ? [] : [result].flat();
  return { compiler, flows, remarks: result === null ? [...omissions, `There is no flow at ${text}.`] : omissions };
}

/** Two targets can name one flow. Files of several workspaces can have several compilers: the report names the first. */
function reportOf(finished: Finished[]): Report {
  const compiler = finished[0]?.compiler ?? { version: '' };
  const flows = new Map<string, Flow & { compiler?: CompilerInfo }>();
  for (const one of finished) {
    for (const flow of one.flows) {
      const named = one.compiler.version === compiler.version ? flow : { ...flow, compiler: one.compiler };
      flows.set(JSON.stringify([flow.file, flow.span]), named);
    }
  }
  const names = new Map<string, string>();
  const relative = (file: string): string => {
    const name = names.get(file) ?? displayPath(file);
    names.set(file, name);
    return name;
  };
  return { version: 1, compiler, flows: renameFiles([...flows.values()], relative) };
}
