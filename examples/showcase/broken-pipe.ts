// The compiler reports an earlier argument, but the step to blame is `chain(weigh)`.
interface Either<E, A> { error?: E; value?: A }

declare function pipe<A, B, C, D>(a: A, ab: (a: A) => B, bc: (b: B) => C, cd: (c: C) => D): D;
declare function map<A, B>(change: (a: A) => B): <E>(either: Either<E, A>) => Either<E, B>;
declare function chain<E, A, B>(next: (a: A) => Either<E, B>): (either: Either<E, A>) => Either<E, B>;
declare function chainW<E2, A, B>(next: (a: A) => Either<E2, B>): <E>(either: Either<E, A>) => Either<E | E2, B>;

declare function findOrder(id: number): Either<'no-order', string[]>;
declare function weigh(count: number): Either<'too-heavy', number>;

export const postage = pipe(
  findOrder(42),
  map((lines) => lines.length),
  chain(weigh),
  map((grams) => grams * 0.02),
);
