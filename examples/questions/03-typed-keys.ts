// How does a plain class return the right type for each key?
interface Key<T> { name: string; sample: T }

declare class Registry {
  get<T>(key: Key<T>): T;
  make<T>(maker: new () => T): T;
}

declare const registry: Registry;
declare const timeout: Key<number>;
class Clock { ticks = 0 }

export const milliseconds = registry.get(timeout);
export const clock = registry.make(Clock);
