import * as E from 'fp-ts/Either';
import { pipe } from 'fp-ts/function';

interface Port { number: number }

declare function readSetting(name: string): E.Either<'missing', string>;
declare function parsePort(text: string): E.Either<'not-a-port', Port>;

export const address = pipe(
  readSetting('port'),
  E.map((text) => text.trim()),
  E.flatMap(parsePort),
  E.map((port) => `localhost:${port.number}`),
);
