import * as E from 'fp-ts/Either';
import { pipe } from 'fp-ts/function';
import * as J from 'fp-ts/Json';

interface NoCookie { kind: 'no-cookie' }
interface BadBase64 { kind: 'bad-base64' }
interface BadTheme { kind: 'bad-theme' }
interface Theme { dark: boolean; accent: string }

declare function readCookie(name: string): E.Either<NoCookie, string>;
declare function decode(text: string): E.Either<BadBase64, string>;
declare function toTheme(json: J.Json): E.Either<BadTheme, Theme>;

export const theme = pipe(
  readCookie('theme'),
  E.flatMap(decode),
  E.flatMap(J.parse),
  E.flatMap(toTheme),
  E.map((found) => found.accent),
);
