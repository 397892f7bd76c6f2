import { pipe } from 'fp-ts/function';

declare function keep<A>(test: (item: A) => boolean): (all: A[]) => A[];
declare function isNamed(thing: { name: string }): boolean;
declare const users: { name: string; age: number }[];

export const ages = pipe(users, keep(isNamed), (all) => all.map((user) => user.age));
