import type { Result } from 'neverthrow';

interface Draft { title: string }
interface Saved { id: number }
interface Malformed { kind: 'malformed' }
interface DiskFull { kind: 'disk-full' }

declare const text: string;
declare function parse(text: string): Result<Draft, Malformed>;
declare function save(draft: Draft): Result<Saved, DiskFull>;

export const id = parse(text)
  .andThen(save)
  .map((saved) => saved.id)
  .mapErr((problem) => problem.kind);
