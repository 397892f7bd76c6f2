import { pipe } from 'fp-ts/function';

export const trimmed = pipe([1, 2], (all) => all.length, (text: string) => text.trim());
