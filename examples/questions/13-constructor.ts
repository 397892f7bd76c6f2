// What does this constructor infer?
class Triplet<A, B, C> {
  constructor(readonly first: A, readonly second: B, readonly third: C) {}
}

export const triplet = new Triplet('a', 1, new Date());
