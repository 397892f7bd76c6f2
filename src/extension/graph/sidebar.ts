// The graph in the sidebar.
import * as vscode from 'vscode';
import { VIEWS } from '../names';
import type { Services } from '../services';
import { GraphView } from './graph-view';

export function registerSidebar(services: Services): vscode.Disposable {
  return vscode.window.registerWebviewViewProvider(VIEWS.graph, {
    resolveWebviewView(view) {
      const graph = new GraphView(services, view, 'sidebar');
      view.onDidChangeVisibility(() => graph.visibilityChanged());
      view.onDidDispose(() => graph.dispose());
    },
  });
}
