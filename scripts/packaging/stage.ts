// Lays out the extension as it ships: a folder that holds what the editor needs and nothing else.
import fs from 'node:fs/promises';
import path from 'node:path';
import manifest from '../../package.json';
import { WALKTHROUGH_EXAMPLES } from '../../src/extension/features/walkthrough-examples';
import { ROOT } from '../paths';
import { NOTICES_FILE, placePlugin, PLUGIN_NAME } from './bundles';

const FILES = [
  'LICENSE',
  ...['extension.js', 'worker.js', 'webview.js', 'webview.css', NOTICES_FILE].map((name) => `dist/${name}`),
  ...['icon.png', 'activity.svg', 'tab.svg'].map((name) => `media/icons/${name}`),
  'media/walkthrough',
  ...WALKTHROUGH_EXAMPLES.map(({ file }) => file),
];

/** The compiler's API and its standard library, without tsc, tsserver, translations or its own declarations. */
const NEEDED_OF_TYPESCRIPT = /^(|package\.json|LICENSE\.txt|lib|lib\/typescript\.js|lib\/lib(\..+)?\.d\.ts)$/;

/** dist/ must have been built. */
export async function stageExtension(folder: string): Promise<void> {
  for (const file of FILES) await fs.cp(path.join(ROOT, file), path.join(folder, file), { recursive: true });
  const typescript = path.join(ROOT, 'node_modules', 'typescript');
  await fs.cp(typescript, path.join(folder, 'node_modules', 'typescript'), {
    recursive: true,
    dereference: true,
    filter: (file) => NEEDED_OF_TYPESCRIPT.test(path.relative(typescript, file).replaceAll(path.sep, '/')),
  });
  await placePlugin(folder);

  const { bin, files, scripts, devDependencies, ...shipped } = manifest;
  // vsce packs only those folders of node_modules/ that are declared.
  const dependencies = { ...manifest.dependencies, [PLUGIN_NAME]: manifest.version };
  await fs.writeFile(path.join(folder, 'package.json'), JSON.stringify({ ...shipped, dependencies }, null, 2));
  await fs.writeFile(path.join(folder, '.vscodeignore'), '');
  const readme = await fs.readFile(path.join(ROOT, 'README.md'), 'utf8');
  await fs.writeFile(path.join(folder, 'README.md'), 'repository' in manifest ? readme : withoutRelativeLinks(readme));
}

/** vsce points relative links at the manifest's `repository`, and refuses them when there is none. */
function withoutRelativeLinks(markdown: string): string {
  return markdown
    .replace(/!\[[^\]]*\]\((?!https:)[^)]*\)\n*|<img [^>]*src="(?!https:)[^>]*>\n*/g, '')
    .replace(/\[([^\]]*)\]\((?!https?:|#)[^)]*\)/g, '$1');
}
