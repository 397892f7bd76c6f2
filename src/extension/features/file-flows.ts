// The flows and findings of whole files, asked for once after a change and shared by the tree, Problems and fixes.
import * as vscode from 'vscode';
import type { Answer, Flow } from '../../model';
import type { Analyser } from '../analyser/analyser';
import { flowsInPieces } from '../analyser/pacing';
import { fileOf, openDocument } from '../editor/documents';

export class FileFlows implements vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<void>();
  readonly onDidChange = this.changed.event;

  private readonly requests = new Map<string, Promise<Answer<'flows'>>>();
  private readonly answered = new Map<string, Flow[]>();
  private untilChange = new vscode.CancellationTokenSource();
  private readonly subscriptions: vscode.Disposable[];

  constructor(private readonly analyser: Analyser) {
    this.subscriptions = [
      this.changed,
      analyser.onDidChange(() => {
        this.untilChange.cancel();
        this.untilChange = new vscode.CancellationTokenSource();
        this.requests.clear();
        this.answered.clear();
        this.changed.fire();
      }),
      vscode.workspace.onDidCloseTextDocument(({ uri }) => {
        this.requests.delete(fileOf(uri));
        this.answered.delete(fileOf(uri));
      }),
    ];
  }

  of(uri: vscode.Uri): Promise<Answer<'flows'>> {
    const file = fileOf(uri);
    const request = this.requests.get(file) ?? this.request(uri, this.untilChange.token);
    this.requests.set(file, request);
    return request;
  }

  /** The flows that are known and still hold, without asking for any. */
  known(): Flow[] {
    return [...this.answered.values()].flat();
  }

  dispose(): void {
    this.untilChange.cancel();
    vscode.Disposable.from(...this.subscriptions).dispose();
  }

  private async request(uri: vscode.Uri, token: vscode.CancellationToken): Promise<Answer<'flows'>> {
    const file = fileOf(uri);
    await this.analyser.typingPause('file', token);
    const lineCount = (await openDocument(uri))?.lineCount ?? 0;
    const answer = await flowsInPieces(file, lineCount, (query) => this.analyser.ask(query, token));
    if (answer.status === 'answered') this.answered.set(file, answer.result);
    else if (!token.isCancellationRequested) this.requests.delete(file);
    return answer;
  }
}
