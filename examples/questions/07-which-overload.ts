// Why did it pick that overload?
declare function describe(value: string): 'text';
declare function describe(value: number, unit: string): 'amount';
declare function describe<T>(value: T): 'thing';

export const flag = describe(true);

export function describeAny<T>(value: T) {
  return describe(value);
}
