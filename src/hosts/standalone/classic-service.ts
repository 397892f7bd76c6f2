// tsserver's own project service, with no server around it.
import type ts from 'typescript';
import { looseOptions, type Surroundings } from './projects';
import { readSourceText } from './source-text';

const nothing = (): undefined => undefined;

const SILENT: ts.server.Logger = {
  hasLevel: () => false,
  loggingEnabled: () => false,
  getLogFileName: nothing,
  close: nothing,
  perftrc: nothing,
  info: nothing,
  msg: nothing,
  startGroup: nothing,
  endGroup: nothing,
};

export interface ServerHost extends ts.server.ServerHost {
  /** The service has no way to end, and its watchers would keep every program alive. */
  stopWatching(): void;
}

export function createServerHost(typescript: typeof ts, surroundings: Surroundings): ServerHost {
  const { sys } = typescript;
  const { root, unsaved, onDiskChange } = surroundings;
  const watchers = new Set<ts.FileWatcher>();
  const keep = (watcher: ts.FileWatcher | undefined): ts.FileWatcher => {
    if (!watcher) return { close: nothing };
    watchers.add(watcher);
    return { close: () => void (watchers.delete(watcher) && watcher.close()) };
  };
  return {
    ...sys,
    stopWatching: () => {
      for (const watcher of watchers) watcher.close();
      watchers.clear();
    },
    // Without it the service cannot load the plugins that a config names, which are the workspace's code.
    require: undefined,
    getCurrentDirectory: () => root,
    readFile: (file) => unsaved.get(file) ?? readSourceText(file),
    fileExists: (file) => unsaved.has(file) || sys.fileExists(file),
    watchFile: (...args) => keep(onDiskChange && sys.watchFile?.(...args)),
    watchDirectory: (...args) => keep(onDiskChange && sys.watchDirectory?.(...args)),
    setTimeout: onDiskChange ? setTimeout : nothing,
    clearTimeout,
    setImmediate,
    clearImmediate,
  };
}

export function createProjectService(
  typescript: typeof ts,
  host: ts.server.ServerHost,
  onDiskChange: Surroundings['onDiskChange'],
): ts.server.ProjectService {
  const service = new typescript.server.ProjectService({
    host,
    logger: SILENT,
    session: undefined,
    cancellationToken: { isCancellationRequested: () => false },
    useSingleInferredProject: false,
    useInferredProjectPerProjectRoot: false,
    suppressDiagnosticEvents: true,
    jsDocParsingMode: typescript.JSDocParsingMode.ParseForTypeInfo,
    eventHandler:
      onDiskChange &&
      (({ eventName }): void => {
        if (eventName === typescript.server.ProjectsUpdatedInBackgroundEvent) onDiskChange();
      }),
  });
  // Otherwise each project builds a second program, of its package's dependencies.
  service.setHostConfiguration({ preferences: { includePackageJsonAutoImports: 'off' } });
  service.setCompilerOptionsForInferredProjects(
    looseOptions(typescript.version) as ts.server.protocol.InferredProjectCompilerOptions,
  );
  return service;
}
