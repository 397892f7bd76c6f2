// The sidebar's tree of the flows in the current file.
import * as vscode from 'vscode';
import type { Answer } from '../../model';
import { LatestTask } from '../analyser/latest-task';
import { sameUri } from '../editor/documents';
import type { Place } from '../editor/place';
import { COMMANDS, VIEWS } from '../names';
import type { Services } from '../services';
import { onDidChangeSettings, settingsFor } from '../settings';
import type { FileFlows } from './file-flows';
import { flowItems, type FlowTreeItem } from './flow-tree-items';

export class FlowTree implements vscode.TreeDataProvider<FlowTreeItem>, vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<void>();
  readonly onDidChangeTreeData = this.changed.event;

  private readonly view = vscode.window.createTreeView(VIEWS.flows, { treeDataProvider: this, showCollapseAll: true });
  private readonly task: LatestTask;
  private readonly subscriptions: vscode.Disposable[];
  private roots: FlowTreeItem[] = [];
  private shown: vscode.Uri | undefined;

  constructor(
    private readonly services: Services,
    private readonly fileFlows: FileFlows,
  ) {
    const refresh = (): void => this.task.start((token) => this.refresh(token));
    this.task = new LatestTask(services.log);
    this.subscriptions = [
      this.task,
      this.changed,
      this.view,
      this.view.onDidChangeVisibility(refresh),
      services.cursor.onDidChangeFile(refresh),
      fileFlows.onDidChange(refresh),
      onDidChangeSettings(refresh),
      vscode.commands.registerCommand(COMMANDS.goToFlow, (place: Place) => services.cursor.moveTo(place)),
    ];
    refresh();
  }

  getChildren(item?: FlowTreeItem): FlowTreeItem[] {
    return item?.children ?? this.roots;
  }

  getTreeItem(item: FlowTreeItem): vscode.TreeItem {
    return item;
  }

  dispose(): void {
    vscode.Disposable.from(...this.subscriptions).dispose();
  }

  private async refresh(token: vscode.CancellationToken): Promise<void> {
    if (!this.view.visible) return;
    const uri = this.services.cursor.current?.uri;
    if (!uri || !this.shown || !sameUri(uri, this.shown)) this.show([], uri && 'Looking for flows…');
    this.shown = uri;
    if (!uri) return;
    const answer = await this.fileFlows.of(uri);
    if (!token.isCancellationRequested) this.showAnswer(answer, uri);
  }

  private showAnswer(answer: Answer<'flows'>, uri: vscode.Uri): void {
    if (answer.status === 'refused') this.show([], answer.message);
    if (answer.status !== 'answered') return;
    const roots = flowItems(answer.result, settingsFor(uri).typeLength);
    this.show(roots, answer.omissions?.join(' '), `TypeScript ${answer.compiler.version}`);
  }

  /** With no items and no message, the editor shows the manifest's welcome text. */
  private show(roots: FlowTreeItem[], message?: string, description?: string): void {
    this.roots = roots;
    this.view.message = message || undefined;
    this.view.description = description;
    this.changed.fire();
  }
}
