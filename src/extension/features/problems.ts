// Puts the findings of the visible files in the Problems view, when the setting asks for it.
import * as vscode from 'vscode';
import type { Finding, Flow, Severity } from '../../model';
import { plainSentence } from '../../render/sentence';
import { LatestTask } from '../analyser/latest-task';
import { hasTab, isSupported, toRange, uriOf } from '../editor/documents';
import type { Services } from '../services';
import { onDidChangeSettings, settingsFor } from '../settings';
import type { FileFlows } from './file-flows';

const SEVERITIES: Record<Severity, vscode.DiagnosticSeverity> = {
  error: vscode.DiagnosticSeverity.Error,
  warning: vscode.DiagnosticSeverity.Warning,
  note: vscode.DiagnosticSeverity.Information,
};

export class Problems implements vscode.Disposable {
  private readonly collection = vscode.languages.createDiagnosticCollection('typeFlow');
  private readonly task: LatestTask;
  private readonly subscriptions: vscode.Disposable[];

  constructor(
    { log }: Services,
    private readonly fileFlows: FileFlows,
  ) {
    const refresh = (): void => this.task.start((token) => this.refresh(token));
    this.task = new LatestTask(log);
    this.subscriptions = [
      this.task,
      this.collection,
      fileFlows.onDidChange(refresh),
      onDidChangeSettings(refresh),
      vscode.window.onDidChangeVisibleTextEditors(refresh),
      vscode.window.tabGroups.onDidChangeTabs(({ closed }) => closed.length > 0 && refresh()),
    ];
    refresh();
  }

  dispose(): void {
    vscode.Disposable.from(...this.subscriptions).dispose();
  }

  private async refresh(token: vscode.CancellationToken): Promise<void> {
    const wanted = new Set(vscode.workspace.textDocuments.filter((document) => wantsProblems(document)));
    const wantedUris = new Set([...wanted].map(({ uri }) => uri.toString()));
    for (const [uri] of [...this.collection]) {
      if (!wantedUris.has(uri.toString()) || !hasTab(uri)) this.collection.delete(uri);
    }
    for (const { document } of vscode.window.visibleTextEditors) {
      if (!wanted.has(document)) continue;
      const answer = await this.fileFlows.of(document.uri);
      if (token.isCancellationRequested) return;
      this.collection.set(document.uri, answer.status === 'answered' ? diagnosticsOf(answer.result) : []);
    }
  }
}

function wantsProblems(document: vscode.TextDocument): boolean {
  return isSupported(document) && settingsFor(document).problems;
}

/** Two flows can suffer from one cause, which is still one problem. */
function diagnosticsOf(flows: Flow[]): vscode.Diagnostic[] {
  const byCause = new Map<string, vscode.Diagnostic>();
  for (const flow of flows) {
    for (const finding of flow.findings) {
      const cause = JSON.stringify([finding.kind, finding.file, finding.span]);
      if (!byCause.has(cause)) byCause.set(cause, diagnosticOf(finding, flow));
    }
  }
  return [...byCause.values()];
}

function diagnosticOf(finding: Finding, flow: Flow): vscode.Diagnostic {
  // A cause in another file is shown on the step by which it enters this one.
  const span = finding.file ? (flow.steps[finding.step]?.span ?? flow.span) : finding.span;
  const diagnostic = new vscode.Diagnostic(toRange(span), plainSentence(finding.message), SEVERITIES[finding.severity]);
  diagnostic.source = 'Type Flow';
  diagnostic.code = finding.kind;
  if (finding.file) {
    const cause = new vscode.Location(uriOf(finding.file), toRange(finding.span));
    diagnostic.relatedInformation = [new vscode.DiagnosticRelatedInformation(cause, 'The cause is here.')];
  }
  return diagnostic;
}
