declare function boxed<T>(value: T, label: string): [T, string];
declare function boxed<T>(value: T): [T];

export const box = Promise.resolve(1).then(boxed);
