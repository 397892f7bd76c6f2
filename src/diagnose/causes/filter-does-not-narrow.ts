// A test that rules out members of a union, but that the compiler does not read as a type guard.
import type { Node, Type } from '../../compiler';
import { overloadsOf } from '../../trace/inference/generic-call';
import { argumentsOf, unwrap } from '../../trace/syntax/calls';
import { isFunctionLiteral, returnedExpressions, valueParameters } from '../../trace/syntax/functions';
import { quote } from '../../trace/syntax/labels';
import { isNullish, isSubset } from '../../trace/types/compare';
import { functionSignature, parameterTypeAt } from '../../trace/types/parameters';
import { quoteType } from '../../trace/types/print';
import { declarationBehind } from '../../trace/upstream';
import type { Proposal, Rule } from '../cause';
import { annotateResult, inTitle, replace } from '../fixes/edits';
import { writeTypes } from '../fixes/write-types';
import { isNamed, stepName } from '../step-facts';

export const filterDoesNotNarrow: Rule = ({ step, before, index, symptoms }) => {
  const [call] = step.route.calls;
  const unions =
    before?.layout.slots
      .map(({ type }) => type)
      .filter((type) => (type.kind === 'union' && !type.isAtomicUnion) || type.kind === 'unknown') ?? [];
  if (!call || unions.length === 0) return undefined;
  const test = argumentsOf(call).find(
    (argument, position) =>
      argument.type.callSignatures.some(({ predicate }) => !predicate) &&
      overloadsOf(call).some((overload) => functionSignature(parameterTypeAt(overload, position))?.predicate),
  );
  if (!test) return undefined;

  const declaration = declarationBehind(test);
  const func = [unwrap(test), declaration?.child('initializer') ?? declaration].find((node) => node?.child('body'));
  for (const union of unions) {
    const narrowed = func ? narrowedBy(func, union) : truthyMembers(test, union);
    if (!narrowed && func && !looksAtKind(func)) continue;
    const explains = symptoms().find(
      ({ step: at, core }) =>
        at > index &&
        core.got.kind === union.kind &&
        isSubset(core.got.alternatives, [...union.alternatives, ...core.got.alternatives.filter(isNullish)]),
    );
    if (!explains) continue;
    return {
      kind: 'filter-does-not-narrow',
      severity: 'warning',
      title: 'The test does not narrow',
      message: `${isNamed(test) ? quote(test) : 'The test'} is not a type guard, so ${stepName(step)} keeps all of ${quoteType(union, call)}. The compiler infers a guard only for an unannotated test that is true exactly when the value has the narrower type.`,
      blame: test.span.start.line === test.span.end.line ? test : step.route.name,
      explains,
      spoils: union,
      proposals: () => (narrowed ? predicate(func?.file === test.file ? func : undefined, test, narrowed) : []),
    };
  }
  return undefined;
};

/** What the compiler itself knows of the parameter once the test has passed, where that can be read off. */
function narrowedBy(func: Node, union: Type): readonly Type[] | undefined {
  const name = valueParameters(func)[0]?.child('name')?.text;
  const [result, ...others] = returnedExpressions(func).map(unwrap);
  if (!result || !name || others.length > 0) return undefined;
  if ([name, `!!${name}`, `Boolean(${name})`].includes(result.text)) return presentMembers(union);
  const last = result.child('operatorToken')?.kind === 'AmpersandAmpersandToken' ? result.child('right') : undefined;
  const use = last && [last, ...last.descendants(['Identifier'])].find(({ text }) => text === name);
  return use && use.type !== union && use.type.kind !== 'never' ? [use.type] : undefined;
}

/** The language's own `Boolean` tests for truthiness, though its declaration does not say so. */
function truthyMembers(test: Node, union: Type): readonly Type[] | undefined {
  return test.text === 'Boolean' && !declarationBehind(test) ? presentMembers(union) : undefined;
}

function presentMembers(union: Type): readonly Type[] | undefined {
  return union.alternatives.some(isNullish) ? [union.nonNullable] : undefined;
}

function looksAtKind(func: Node): boolean {
  const [parameter] = valueParameters(func);
  const isOfKind = (access: Node): boolean =>
    access.type.alternatives.every((type) => type.kind === 'literal') &&
    access.child('expression')?.symbol?.declaration === parameter;
  return (
    /\b(?:typeof|instanceof|in|null|undefined)\b/.test(func.child('body')?.text ?? '') ||
    parameter?.child('name')?.kind !== 'Identifier' ||
    func.descendants(['PropertyAccessExpression']).some(isOfKind)
  );
}

function predicate(func: Node | undefined, test: Node, narrowed: readonly Type[]): Proposal[] {
  const written = writeTypes([narrowed], test);
  const name = func ? valueParameters(func)[0]?.child('name')?.text : 'value';
  if (!written || !name) return [];
  const guard = `${name} is ${written.texts[0] ?? ''}`;
  const title = `Make it a type guard: ${inTitle(guard)}`;
  if (!func)
    return [{ title, edits: [replace(test, `(${name}): ${guard} => ${test.text}(${name})`), ...written.imports] }];
  // A guard must return a boolean, and not merely something truthy.
  const [result] = returnedExpressions(func);
  const asBoolean =
    result && !result.type.alternatives.every((type) => type.isBooleanLiteral)
      ? [replace(result, `Boolean(${result.text})`)]
      : [];
  return isFunctionLiteral(func) || func.kind === 'FunctionDeclaration'
    ? [{ title, edits: [...annotateResult(func, guard), ...asBoolean, ...written.imports] }]
    : [];
}
