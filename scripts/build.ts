// `npm run build [-- name...]`: bundles everything, or only the named bundles, into dist/.
import { buildBundles } from './packaging/bundles';
import { runScript } from './run-script';

runScript(() => buildBundles(process.argv.slice(2)));
