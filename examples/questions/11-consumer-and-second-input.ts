// How do I end a chain in a consumer, or join a one- and a two-argument function?
declare function andThen<A, B, C>(first: (a: A) => B, second: (b: B) => C): (a: A) => C;
declare function read(path: URL): string;
declare function log(text: string): void;
declare function repeat<T>(value: T, times: number): T[];

export const show = andThen(read, log);
export const readTimes = (path: URL, times: number) => repeat(read(path), times);
