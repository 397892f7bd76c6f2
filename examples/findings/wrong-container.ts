import type { Result } from 'neverthrow';

declare const count: Result<number, string>;

export const next = count.andThen((value) => value + 1);
