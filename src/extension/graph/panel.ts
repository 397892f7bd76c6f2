// The graph beside the editor, and the command that opens it. There is one such panel at a time.
import * as vscode from 'vscode';
import type { Location, Position } from '../../model';
import { isLinkArgument } from '../../render/validate-message';
import { isSupported, nameOf, sameUri } from '../editor/documents';
import { placeOfFlow } from '../editor/place';
import { warn } from '../warn';
import { COMMANDS, VIEWS } from '../names';
import type { Services } from '../services';
import { GraphView } from './graph-view';

/** A link that opens one flow. Parentheses are escaped too, or one in a path would end a Markdown link. */
export function showLink({ file, span }: Location, position: Position): string {
  const argument = encodeURIComponent(JSON.stringify([{ file, span, position }]));
  return `command:${COMMANDS.show}?${argument.replaceAll('(', '%28').replaceAll(')', '%29')}`;
}

export class GraphPanel implements vscode.Disposable {
  private open: { panel: vscode.WebviewPanel; graph: GraphView } | undefined;
  private readonly subscriptions: vscode.Disposable[];

  constructor(private readonly services: Services) {
    this.subscriptions = [
      vscode.commands.registerCommand(COMMANDS.show, (argument?: unknown) => this.show(argument)),
      // The page keeps its own state, and names its flow when it has loaded.
      vscode.window.registerWebviewPanelSerializer(VIEWS.panel, {
        deserializeWebviewPanel: (panel) => {
          if (this.open) panel.dispose();
          else this.adopt(panel);
          return Promise.resolve();
        },
      }),
    ];
  }

  dispose(): void {
    vscode.Disposable.from(...this.subscriptions).dispose();
  }

  /** A menu passes the file's URI, which the cursor already tells. */
  private show(argument: unknown): void {
    const linked = isLinkArgument(argument) ? { ...placeOfFlow(argument), position: argument.position } : undefined;
    // An output channel counts as a text editor too, but has no column.
    const active = vscode.window.activeTextEditor;
    if (!linked && active?.viewColumn && !isSupported(active.document)) {
      return warn(`Type Flow reads TypeScript and JavaScript files, and ${nameOf(active.document.uri)} is not one.`);
    }
    const place = linked ?? this.services.cursor.current;
    const editors = [...(active ? [active] : []), ...vscode.window.visibleTextEditors];
    const source = editors.find(({ document }) => place && sameUri(document.uri, place.uri));
    // `Beside` counts from the active group, and from the walkthrough's it would cover the code.
    const viewColumn = source?.viewColumn && source !== active ? source.viewColumn + 1 : vscode.ViewColumn.Beside;
    const { panel, graph } =
      this.open ??
      this.adopt(vscode.window.createWebviewPanel(VIEWS.panel, 'Type Flow', { viewColumn, preserveFocus: true }));
    if (!panel.visible) panel.reveal(panel.viewColumn === source?.viewColumn ? viewColumn : undefined, true);
    if (place) graph.show(place);
  }

  private adopt(panel: vscode.WebviewPanel): { panel: vscode.WebviewPanel; graph: GraphView } {
    const graph = new GraphView(this.services, panel, 'panel');
    panel.iconPath = vscode.Uri.joinPath(this.services.extensionUri, 'media', 'icons', 'tab.svg');
    panel.onDidChangeViewState(() => graph.visibilityChanged());
    panel.onDidDispose(() => {
      graph.dispose();
      this.open = undefined;
    });
    return (this.open = { panel, graph });
  }
}
