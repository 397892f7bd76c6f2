// Real answers for the renderers' tests: from the examples, or from a small program that is given as text.
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from '../../../scripts/paths';
import { Workspace } from '../../../src/hosts/standalone/workspace';
import type { Query, Report } from '../../../src/model';

export const workspace = new Workspace({ root: ROOT, trustedFolders: [ROOT] });

export const EXAMPLES = readdirSync(path.join(ROOT, 'examples'), { recursive: true, encoding: 'utf8' })
  .filter((file) => /\.tsx?$/.test(file) && !file.includes('node_modules'))
  .sort();

export async function ask<Asked extends Query>(query: Asked) {
  const answer = await workspace.ask(query);
  if (answer.status !== 'answered') throw new Error(`No answer: ${JSON.stringify(answer)}`);
  return answer;
}

/** Every flow of an example, or the one with a title. */
export function example(name: string, title?: string) {
  return reportOf(path.join(ROOT, 'examples', name), title);
}

export const PROGRAM_FILE = path.join(ROOT, 'examples', 'showcase', 'short.ts');

/** The text stands in, unsaved, for one of the examples, so that it has their settings and libraries. */
export function program(text: string, title?: string) {
  workspace.setDocument({ file: PROGRAM_FILE, language: 'typescript', text: `${text}\nexport {};` });
  return reportOf(PROGRAM_FILE, title);
}

async function reportOf(file: string, title: string | undefined): Promise<Report> {
  const { compiler, result } = await ask({ kind: 'flows', file, detail: 'full' });
  const flows = title === undefined ? result : result.filter((flow) => flow.title === title).slice(0, 1);
  if (title !== undefined && flows.length === 0) throw new Error(`No flow is called ${title}.`);
  return { version: 1, compiler, flows };
}
