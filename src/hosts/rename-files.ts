// Gives the files in an answer other names.

/** Copies what it changes, because answers are cached. Every file name in the model is under the key `file`. */
export function renameFiles<Value>(value: Value, rename: (file: string) => string): Value {
  if (typeof value !== 'object' || value === null) return value;
  let copy: Record<string, unknown> | undefined;
  for (const key in value) {
    const held = value[key];
    const renamed = key === 'file' && typeof held === 'string' ? rename(held) : renameFiles(held, rename);
    if (renamed === held) continue;
    copy ??= (Array.isArray(value) ? [...(value as unknown[])] : { ...value }) as Record<string, unknown>;
    copy[key] = renamed;
  }
  return (copy ?? value) as Value;
}
