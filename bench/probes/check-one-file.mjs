// What the CLI is held against: a compiler that loads a project and checks one file, and does nothing else.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const [folder, config, file] = process.argv.slice(2);
const require = createRequire(join(folder, 'package.json'));

if (parseInt(require('./package.json').version) >= 7) {
  const { API } = await import(pathToFileURL(require.resolve('typescript/sync')).href);
  const api = new API();
  api
    .createSnapshot({ openProjects: [config] })
    .getConfiguredProject(config)
    .program.getSemanticDiagnostics(file);
  api.close();
} else {
  const ts = require(folder);
  const { fileNames, options } = ts.getParsedCommandLineOfConfigFile(config, undefined, ts.sys);
  // As tsc does, which passes over the comments that hold no types.
  const host = { ...ts.createCompilerHost(options), jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors };
  const program = ts.createProgram(fileNames, options, host);
  program.getSemanticDiagnostics(program.getSourceFile(file));
}
