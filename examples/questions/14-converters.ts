// How do converters chain in both directions?
declare class Converter<In, Out> {
  run: (value: In) => Out;
  andThen<Next>(next: Converter<Out, Next>): Converter<In, Next>;
  after<First>(first: Converter<First, In>): Converter<First, Out>;
}

declare const textToCount: Converter<string, number>;
declare const countToDate: Converter<number, Date>;

export const forwards = textToCount.andThen(countToDate);
export const backwards = countToDate.after(textToCount);
