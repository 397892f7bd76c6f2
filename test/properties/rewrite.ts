// Changes to a program that leave its meaning alone.
import ts from 'typescript';

/** Gives the file's own functions, and those that it imports and calls, the names `<stem>0_`, `<stem>1_` and so on. */
export function renameFunctions(text: string, stem: string) {
  const source = ts.createSourceFile('main.ts', text, ts.ScriptTarget.Latest, true);
  const host = { ...ts.createCompilerHost({}), getSourceFile: () => source };
  const checker = ts.createProgram(['main.ts'], { noLib: true, noResolve: true, types: [] }, host).getTypeChecker();

  const uses = new Map<ts.Symbol, ts.Identifier[]>();
  const visit = (node: ts.Node): void => {
    if (!ts.isIdentifier(node)) return ts.forEachChild(node, visit);
    const symbol = ts.isShorthandPropertyAssignment(node.parent)
      ? checker.getShorthandAssignmentValueSymbol(node.parent)
      : checker.getSymbolAtLocation(node);
    if (symbol) uses.set(symbol, [...(uses.get(symbol) ?? []), node]);
  };
  visit(source);

  const functions = [...uses].filter(([symbol, names]) => isFunction(symbol.declarations?.[0], names));
  const renamed = functions
    .flatMap(([, names], index) => names.map((name) => ({ name, to: spelling(name, `${stem}${index}_`) })))
    .sort((a, b) => b.name.pos - a.name.pos)
    .reduce((result, { name, to }) => result.slice(0, name.getStart()) + to + result.slice(name.end), text);
  const restore = (printed: string) =>
    functions.reduce((result, [{ name }], index) => result.replaceAll(`${stem}${index}_`, () => name), printed);
  return { renamed, restore };
}

function isFunction(declaration: ts.Declaration | undefined, names: ts.Identifier[]): boolean {
  if (!declaration) return false;
  if (ts.isVariableDeclaration(declaration)) return ts.isFunctionLike(declaration.initializer);
  const isCalled = names.some((name) => ts.isCallExpression(name.parent) && name.parent.expression === name);
  return ts.isFunctionDeclaration(declaration) || (ts.isImportSpecifier(declaration) && isCalled);
}

function spelling({ parent, text }: ts.Identifier, name: string): string {
  if (ts.isImportSpecifier(parent) && !parent.propertyName) return `${text} as ${name}`;
  return ts.isShorthandPropertyAssignment(parent) ? `${text}: ${name}` : name;
}
