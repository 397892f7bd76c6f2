import type { Result } from 'neverthrow';

declare const text: Result<string, 'no-file'>;
declare function parse(text: string): Result<number, unknown>;

export const count = text.andThen(parse);
