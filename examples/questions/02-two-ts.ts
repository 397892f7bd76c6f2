// Why are there two Ts?
declare class Pair<T> {
  first: T;
  replace<T>(value: T): Pair<T>;
}

declare const numbers: Pair<number>;

export const words = numbers.replace('one');
