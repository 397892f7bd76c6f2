// Why can flatMap not change the error type?
declare class Either<E, A> {
  private held: [E, A];
  flatMap<B>(next: (value: A) => Either<E, B>): Either<E, B>;
  flatMapWide<E2, B>(next: (value: A) => Either<E2, B>): Either<E | E2, B>;
}

declare function parse(text: string): Either<'malformed', number>;
declare function check(age: number): Either<'too-young', number>;

export const stuck = parse('12').flatMap(check);
export const grown = parse('12').flatMapWide(check);
