// Why can I not call this generic callback with two types?
interface Box<T> { value: T }

export function callerChooses<T>(pick: (a: T, b: T) => Box<T>) {
  return pick(1, 2);
}

export function eachCallChooses(pick: <T>(a: T, b: T) => Box<T>) {
  return [pick(1, 2), pick('a', 'b')];
}
