// TypeScript 6.0, loaded with a few lines added in memory so that its inference keeps a log. For measuring only.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { compileFunction } from 'node:vm';
import type ts from 'typescript';

/** An argument's index; `-1 - n` for all the arguments of a rest parameter that starts at n. */
export type Giver = number | 'this' | 'context';

export interface LoggedCandidate {
  type: ts.Type;
  produced: boolean;
  giver: Giver;
}

/** The compiler's own record for one type parameter, with what the added lines put on it. */
export interface InferenceInfo {
  candidates?: ts.Type[];
  contraCandidates?: ts.Type[];
  priority?: number;
  log?: { priority: number | undefined; entries: LoggedCandidate[] };
  tookConstraint?: boolean;
}

export interface InferenceContext {
  inferences: InferenceInfo[];
}

/**
 * For each call, the inference behind each signature that overload resolution accepted; none when the type arguments
 * were written. Calls with the same type arguments share one signature, so that alone is no key.
 */
export const accepted = new WeakMap<ts.Node, Map<ts.Signature, InferenceContext | undefined>>();

const ADDITIONS: [after: string, code: string][] = [
  ['inferenceSourceType, inferenceTargetType, 128 /* ReturnType */);', 'log.credit(context, "context");'],
  ['getThisArgumentType(thisArgumentNode), thisType);', 'log.credit(context, "this");'],
  ['context, checkMode);\n          inferTypes(context.inferences, argType, paramType);', 'log.credit(context, i);'],
  ['inferTypes(context.inferences, spreadType, restType);', 'log.credit(context, -1 - argCount);'],
  ['? fallbackType : instantiatedConstraint;', 'inference.tookConstraint = inferredType !== fallbackType;'],
  ['let inferredType;\n      let fallbackType;', 'inference.tookConstraint = false;'],
  ['candidates2[candidateIndex] = checkCandidate;', 'log.accept(node, checkCandidate, inferenceContext);'],
];

export function loadProbedCompiler(): typeof ts {
  const path = createRequire(__filename).resolve('typescript');
  const source = ADDITIONS.reduce(
    (text, [after, code]) => {
      const at = text.indexOf(after);
      if (at < 0 || text.includes(after, at + 1))
        throw new Error(`The compiler has changed: no single place for "${after}".`);
      return text.replace(after, () => after + code);
    },
    readFileSync(path, 'utf8'),
  );
  const module = { exports: {} };
  const run = compileFunction(source, ['module', 'require', '__filename', '__dirname', 'log']) as (
    ...given: unknown[]
  ) => void;
  run(module, createRequire(path), path, dirname(path), { credit, accept });
  return module.exports as typeof ts;
}

function accept(call: ts.Node, signature: ts.Signature, context: InferenceContext | undefined): void {
  accepted.set(call, new Map(accepted.get(call)).set(signature, context));
}

/** Whatever is new in the compiler's lists came from the place that it has just read. */
function credit({ inferences }: InferenceContext, giver: Giver): void {
  for (const info of inferences) {
    const entries = info.log && info.log.priority === info.priority ? info.log.entries : [];
    const present = [
      ...(info.candidates ?? []).map((type) => ({ type, produced: true, giver })),
      ...(info.contraCandidates ?? []).map((type) => ({ type, produced: false, giver })),
    ];
    const isNew = (each: LoggedCandidate): boolean =>
      !entries.some(({ type, produced }) => type === each.type && produced === each.produced);
    info.log = { priority: info.priority, entries: [...entries, ...present.filter(isNew)] };
  }
}
