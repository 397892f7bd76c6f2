import { pipe } from 'fp-ts/function';
import * as O from 'fp-ts/Option';

export const count = pipe(O.some(1), O.getOrElse(0));
