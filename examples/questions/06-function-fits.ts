// Why does this function fit that parameter?
declare const texts: string[];
declare function compare(a: string, b: string): number;
declare function isEmpty(text: string): boolean;

declare class Parser {
  static parse(text: string, radix?: number): number;
  read(this: Parser, text: string): number;
}
declare const table: { parser: Parser };

export const numbers = texts.toSorted(compare).filter(isEmpty).map(Parser.parse);
export const unbound = texts.map(table.parser.read);
