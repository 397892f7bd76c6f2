// Which versions of TypeScript can answer. Others lack the public call that gives a call's type arguments.

export const SUPPORTED_VERSIONS = '5.8 to 6.x, and 7.1 or later';

/** Undefined for a version that is not supported. */
export function engineFor(version: string): 'classic' | 'native' | undefined {
  const [major = 0, minor = 0] = version.split('.').map((part) => parseInt(part));
  if (major > 7 || (major === 7 && minor >= 1)) return 'native';
  return major === 6 || (major === 5 && minor >= 8) ? 'classic' : undefined;
}
