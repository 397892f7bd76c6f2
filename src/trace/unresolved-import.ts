// An import that does not resolve turns everything made from it into the compiler's error type.
import type { Node } from '../compiler';

/** The module specifier, when `name` comes from an import that has no types. */
export function unresolvedImport(name: Node): Node | undefined {
  const symbol = name.kind === 'Identifier' ? name.symbol : undefined;
  if (!symbol?.is('Alias') || symbol.resolved) return undefined;
  return symbol.declaration?.ancestor('ImportDeclaration')?.child('moduleSpecifier');
}
