import { err, ok, type Result } from 'neverthrow';

class Missing extends Error {}
class Denied extends Error {}
declare const status: Result<number, never>;

export const checked = status.andThen((code) => {
  if (code === 404) return err(new Missing());
  return code === 403 ? err(new Denied()) : ok(code);
});
