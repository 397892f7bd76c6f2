export class Bag<T> {
  items: T[] = [];
  with<T>(item: T) {
    return this.items.concat([item]);
  }
}
