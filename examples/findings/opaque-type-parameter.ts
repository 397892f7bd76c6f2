export function sample<T>(wrap: (value: T) => T[]) {
  return wrap(1);
}
