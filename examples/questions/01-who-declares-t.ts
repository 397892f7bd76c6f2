// Who declares this T: the class or the method?
declare class Table<K, V> {
  constructor(entries: [K, V][]);
  mapKeys<T>(change: (key: K) => T): Table<T, V>;
}

const stock = new Table([['apples', 3]]);

export const byLength = stock.mapKeys((key) => key.length);
