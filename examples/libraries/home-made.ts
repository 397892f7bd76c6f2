// Put the cursor in the chain at the end, and run "Type Flow: Show Type Flow".
declare class Either<E, A> {
  private held: E | A;
  map<B>(change: (value: A) => B): Either<E, B>;
  flatMap<E2, B>(next: (value: A) => Either<E2, B>): Either<E | E2, B>;
}

interface Order { lines: string[] }
interface Parcel { grams: number }

declare function findOrder(id: number): Either<'no-order', Order>;
declare function weigh(order: Order): Either<'too-heavy', Parcel>;

export const postage = findOrder(42)
  .flatMap(weigh)
  .map((parcel) => parcel.grams * 0.02);
