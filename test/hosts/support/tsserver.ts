// A real tsserver, spoken to as VS Code does, with or without the built plugin.
import { type ChildProcess, fork } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PLUGIN_COMMAND, type PluginResponse } from '../../../src/hosts/protocol';
import type { Position, Query } from '../../../src/model';
import { ROOT } from './compilers';

export interface ServerResponse<Body = unknown> {
  type: string;
  request_seq: number;
  success: boolean;
  message?: string;
  body: Body;
}

export interface ServerOptions {
  plugin?: boolean;
  flags?: string[];
  nodeFlags?: string[];
}

export class TsServer {
  readonly process: ChildProcess;
  private readonly pending = new Map<number, (response: ServerResponse) => void>();
  private readonly scratch = mkdtempSync(join(tmpdir(), 'type-flow-tsserver-'));
  private sequence = 0;

  constructor(compilerFolder: string, { plugin = true, flags = [], nodeFlags = [] }: ServerOptions = {}) {
    const always = ['--useNodeIpc', '--disableAutomaticTypingAcquisition', '--suppressDiagnosticEvents'];
    const cancellation = ['--cancellationPipeName', join(this.scratch, 'cancel*')];
    const plugins = plugin ? ['--globalPlugins', 'type-flow-plugin', '--pluginProbeLocations', ROOT] : [];
    this.process = fork(join(compilerFolder, 'lib/tsserver.js'), [...always, ...cancellation, ...plugins, ...flags], {
      execArgv: nodeFlags,
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    });
    this.process.on('message', (response: ServerResponse) => {
      if (response.type !== 'response') return;
      this.pending.get(response.request_seq)?.(response);
      this.pending.delete(response.request_seq);
    });
    this.process.on('exit', () => {
      for (const [sequence, settle] of this.pending) {
        settle({ type: 'response', request_seq: sequence, success: false, message: 'tsserver ended', body: undefined });
      }
    });
  }

  /** Rejects when the server fails the request or ends. */
  async request<Body>(command: string, args?: unknown): Promise<Body> {
    const seq = ++this.sequence;
    const response = await new Promise<ServerResponse>((settle) => {
      this.pending.set(seq, settle);
      this.process.send({ seq, type: 'request', command, arguments: args });
    });
    if (!response.success) throw new Error(`${command}: ${response.message ?? 'failed'}`);
    return response.body as Body;
  }

  ask<Asked extends Query>(query: Asked, file = query.file): Promise<PluginResponse<Asked['kind']>> {
    return this.request(PLUGIN_COMMAND, { file, query });
  }

  open(file: string, fileContent?: string, more: object = {}): Promise<unknown> {
    return this.request('updateOpen', { openFiles: [{ file, fileContent, ...more }] });
  }

  closeFile(file: string): Promise<unknown> {
    return this.request('updateOpen', { closedFiles: [file] });
  }

  edit(fileName: string, start: Position, end: Position, newText: string): Promise<unknown> {
    const textChanges = [{ start: serverPosition(start), end: serverPosition(end), newText }];
    return this.request('updateOpen', { changedFiles: [{ fileName, textChanges }] });
  }

  cancelLastRequest(): void {
    writeFileSync(join(this.scratch, `cancel${this.sequence}`), '');
  }

  close(): void {
    this.process.kill('SIGKILL');
    rmSync(this.scratch, { recursive: true, force: true });
  }
}

export function serverPosition({ line, column }: Position): { line: number; offset: number } {
  return { line, offset: column };
}
