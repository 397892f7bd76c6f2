import * as E from 'fp-ts/Either';
import { pipe } from 'fp-ts/function';

declare const age: E.Either<'missing', number>;
declare function adult(age: number): E.Either<'too-young', number>;

export const checked = pipe(age, E.chain(adult));
