// What the compiler's own log says about each type argument in some files.
import type ts from 'typescript';
import type { Origin, Span } from '../../src/model';
import { accepted, type Giver, type InferenceInfo } from './probed-compiler';

export interface Truth {
  file: string;
  span: Span;
  index: number;
  name: string;
  type: string;
  /** Several arguments can give the same type, and any of them is a right answer. */
  origins: Origin[];
}

export function truthOf(typescript: typeof ts, program: ts.Program, file: ts.SourceFile): Truth[] {
  const checker = program.getTypeChecker();
  program.getSemanticDiagnostics(file);
  const position = (offset: number): Span['start'] => {
    const { line, character } = file.getLineAndCharacterOfPosition(offset);
    return { line: line + 1, column: character + 1 };
  };
  const truths: Truth[] = [];
  const visit = (node: ts.Node): void => {
    typescript.forEachChild(node, visit);
    if (!typescript.isCallExpression(node) && !typescript.isNewExpression(node)) return;
    const signature = checker.getResolvedSignature(node);
    const parameters = (signature as { target?: ts.Signature } | undefined)?.target?.typeParameters;
    // The log counts the members of a spread tuple as arguments, and the report does not.
    if (
      !signature ||
      !parameters ||
      !accepted.get(node)?.has(signature) ||
      node.arguments?.some(typescript.isSpreadElement)
    )
      return;
    checker.getTypeArgumentsForResolvedSignature(signature)?.forEach((type, index) => {
      const parameter = parameters[index] ?? type;
      const info = accepted.get(node)?.get(signature)?.inferences[index];
      const written: Origin = { kind: index < (node.typeArguments?.length ?? 0) ? 'explicit' : 'default' };
      truths.push({
        file: file.fileName,
        span: { start: position(node.getStart()), end: position(node.end) },
        index,
        name: parameter.symbol.name,
        type: checker.typeToString(type, node, typescript.TypeFormatFlags.NoTruncation),
        origins: info ? inferredOrigins(checker, info, parameter, type, node.arguments?.length ?? 0) : [written],
      });
    });
  };
  visit(file);
  return truths;
}

function inferredOrigins(
  checker: ts.TypeChecker,
  info: InferenceInfo,
  parameter: ts.Type,
  type: ts.Type,
  argumentCount: number,
): Origin[] {
  const entries = info.log?.entries ?? [];
  if (info.tookConstraint) return [{ kind: 'constraint' }];
  if (entries.length === 0) return [{ kind: checker.getDefaultFromTypeParameter(parameter) ? 'default' : 'nothing' }];
  const equal = entries.filter((entry) =>
    [entry.type, checker.getWidenedType(checker.getBaseTypeOfLiteralType(entry.type))].includes(type),
  );
  const deciders = [equal.filter(({ produced }) => produced), equal].find((list) => list.length > 0) ?? entries;
  return deciders.flatMap(({ giver }) => originsOf(giver, argumentCount));
}

function originsOf(giver: Giver, argumentCount: number): Origin[] {
  if (typeof giver !== 'number') return [{ kind: giver }];
  const [first, count] = giver >= 0 ? [giver, 1] : [-1 - giver, Math.max(argumentCount + 1 + giver, 1)];
  return Array.from({ length: count }, (_, offset) => ({ kind: 'argument', argument: first + offset }));
}
