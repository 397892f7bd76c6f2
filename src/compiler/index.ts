export type { Checker } from './checker';
export type { CompileError } from './engine';
export { memoize, Remembering } from './memo';
export type { Node } from './node';
export type { NodeKind } from './node-kinds';
export type { Signature } from './signature';
export type { SourceFile } from './source-file';
export type { CodeSymbol } from './symbol';
export type { TupleElement, Type } from './type';
