// Where the checkout and its build outputs are, whatever the working directory.
import path from 'node:path';

export const ROOT = path.resolve(__dirname, '..');
export const DIST = path.join(ROOT, 'dist');
export const EXAMPLES = path.join(ROOT, 'examples');
