// Why is my curried compose unknown?
declare function compose<A, B, C>(): (f: (b: B) => C) => (g: (a: A) => B) => (a: A) => C;
declare function size(text: string): number;
declare function isEven(count: number): boolean;

export const hasEvenSize = compose()(isEven)(size);
