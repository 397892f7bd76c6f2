// How far a change can be felt. Checking a whole large file twice for each fix takes seconds.
import type { Node, SourceFile } from '../../compiler';

/** The top-level statement that holds the range, when an annotation keeps what changes there from the rest of the file. */
export function sealedStatement(file: SourceFile, start: number, end: number): Node | undefined {
  const statement = file.root.children.find((each) => each.start < start && end < each.end);
  if (!statement || statement.kind === 'ExpressionStatement') return file.isJavaScript ? undefined : statement;
  const declarations =
    statement.kind === 'VariableStatement'
      ? statement.descendants(['VariableDeclaration'], ['VariableDeclaration'])
      : [statement];
  const isSealed = (declaration: Node): boolean => {
    const inside = declaration.child('initializer') ?? declaration.child('body');
    const annotation = declaration.child('type');
    // A variable whose declared type is a union is narrowed by its value.
    return (
      annotation !== undefined &&
      annotation.type.kind !== 'union' &&
      inside !== undefined &&
      inside.start <= start &&
      end <= inside.end
    );
  };
  return declarations.some(isSealed) ? statement : undefined;
}
