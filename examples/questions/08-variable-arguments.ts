// How do variable arguments infer?
enum Day { Mon, Tue, Wed }

declare function setOf<V extends Day>(...items: V[]): Set<V>;
declare function call<A extends unknown[], R>(run: (...args: A) => R, ...args: A): R;
declare function pad(text: string, width: number): string;

export const days = setOf(Day.Mon, Day.Wed);
export const padded = call(pad, 'a', 3);
