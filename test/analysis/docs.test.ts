import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { FINDING_KINDS } from '../../src/diagnose/cause';
import { example, ROOT } from '../support/analysis';

const page = readFileSync(`${ROOT}/docs/findings.md`, 'utf8');

test.each(FINDING_KINDS)('docs/findings.md shows the example of %s', (kind) => {
  const shown = new RegExp(`#### \`${kind}\`\\n[^]*?\`\`\`ts\\n([^]*?)\\n\`\`\``).exec(page)?.[1];
  expect(example(`findings/${kind}.ts`).replace(/\n+/g, '\n')).toContain(shown ?? 'no example');
});
