// The graph beside the editor, and the command that opens it. There is one such panel at a time.
import * as v from 'valibot';
import * as vscode from 'vscode';
import type { Location, Position } from '../../model';
import { isSupported, nameOf, toModelPosition } from '../editor/documents';
import { placeOfFlow, type Place } from '../editor/place';
import { warn } from '../errors';
import { COMMANDS, VIEWS } from '../names';
import type { Services } from '../services';
import { GraphView } from './graph-view';

const ordinal = v.pipe(v.number(), v.safeInteger(), v.minValue(1));
const position = v.object({ line: ordinal, column: ordinal });
const linkArgument = v.object({ file: v.string(), span: v.object({ start: position, end: position }), position });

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
    const editor = vscode.window.activeTextEditor;
    let place: Place | undefined = this.services.cursor.current;
    if (v.is(linkArgument, argument)) place = { ...placeOfFlow(argument), position: argument.position };
    else if (editor?.viewColumn && !isSupported(editor.document)) {
      return warn(`Type Flow reads TypeScript and JavaScript files, and ${nameOf(editor.document.uri)} is not one.`);
    } else if (editor?.viewColumn)
      place = { uri: editor.document.uri, position: toModelPosition(editor.selection.active) };

    const beside = { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true };
    const { panel, graph } =
      this.open ?? this.adopt(vscode.window.createWebviewPanel(VIEWS.panel, 'Type Flow', beside));
    const behindTheEditor = panel.viewColumn !== undefined && panel.viewColumn === editor?.viewColumn;
    if (!panel.visible) panel.reveal(behindTheEditor ? beside.viewColumn : undefined, true);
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
