declare function orElse<T>(first: T, second: T): T;

export const limit = orElse(10, 'none');
