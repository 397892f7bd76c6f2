// Where does T come from when there are no arguments?
declare function emptySet<T>(): Set<T>;
declare function current<T>(): T;

export const names: Set<string> = emptySet();
export const today: Date = current();
