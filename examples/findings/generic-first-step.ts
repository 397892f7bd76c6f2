import * as A from 'fp-ts/Array';
import { flow } from 'fp-ts/function';
import * as O from 'fp-ts/Option';

export const lastSize = flow(A.last, O.map((word: string) => word.length));
