// How do self-typed builders keep their subtype?
declare class Builder<Self extends Builder<Self>> {
  named(name: string): Self;
  sized(size: number): this;
}
declare class CarBuilder extends Builder<CarBuilder> {
  wheels(count: number): this;
}
declare const cars: CarBuilder;

export const car = cars.named('van').sized(3).wheels(4);

function shelfOf<Item>(first: Item) {
  class Shelf<Label> {
    constructor(readonly label: Label) {}
    top(): Item { return first; }
  }
  return new Shelf('top');
}

export const top = shelfOf(new Date()).top();
