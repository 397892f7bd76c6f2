// A map that keeps only the entries that were used last.

export class Recent<Key, Value> {
  private readonly entries = new Map<Key, Value>();

  constructor(
    private readonly capacity: number,
    private readonly onDrop?: (value: Value) => void,
  ) {}

  /** The entry for `key`, made if need be. */
  use(key: Key, make: () => Value): Value {
    const value = this.entries.get(key) ?? make();
    this.entries.delete(key);
    this.entries.set(key, value);
    const [oldest] = this.entries.keys();
    if (this.entries.size > this.capacity && oldest !== undefined) this.drop(oldest);
    return value;
  }

  drop(key: Key): void {
    const value = this.entries.get(key);
    this.entries.delete(key);
    if (value !== undefined) this.onDrop?.(value);
  }

  clear(): void {
    for (const key of [...this.entries.keys()]) this.drop(key);
  }

  all(): [Key, Value][] {
    return [...this.entries];
  }
}
