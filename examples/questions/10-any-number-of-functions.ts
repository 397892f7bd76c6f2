// Can one method take any number of chained functions?
declare class Converter<T> {
  convertBy<U>(change: (value: T) => U): Converter<U>;
  value: T;
}
declare function convertAll(value: unknown, ...changes: ((value: any) => any)[]): any;

declare const start: Converter<string>;
declare function size(text: string): number;
declare function isEven(count: number): boolean;

export const kept = start.convertBy(size).convertBy(isEven);
export const lost = convertAll('abc', size, isEven);
