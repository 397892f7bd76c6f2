// Shows the type at the end of each line of a chain or a pipe.
import * as vscode from 'vscode';
import { shortenType } from '../../model';
import { DOCUMENTS, fileOf, toPosition } from '../editor/documents';
import { COMMANDS } from '../names';
import type { Services } from '../services';
import { onDidChangeSettings, settingsFor, toggleSetting } from '../settings';
import { lineEndTypes } from './line-end-types';

export function registerInlayHints({ analyser }: Services): vscode.Disposable {
  const changed = new vscode.EventEmitter<void>();
  const provider: vscode.InlayHintsProvider = {
    onDidChangeInlayHints: changed.event,
    async provideInlayHints(document, range, token) {
      const settings = settingsFor(document);
      if (!settings.inlayHints) return [];
      const { version } = document;
      const lines = { first: range.start.line + 1, last: range.end.line + 1 };
      const file = fileOf(document.uri);
      await analyser.typingPause('file', token);
      const answer = await analyser.ask({ kind: 'flows', file, lines, detail: 'types' }, token);
      if (answer.status !== 'answered' || document.version !== version) return [];
      const length = Math.min(settings.typeLength, editorsLimit(document));
      const lineAt = (line: number): string => document.lineAt(line - 1).text;
      return lineEndTypes(answer.result, lineAt, settings.hintsOnUniformFlows)
        .filter(({ position }) => position.line >= lines.first && position.line <= lines.last)
        .map(({ position, type }) => {
          const hint = new vscode.InlayHint(toPosition(position), shortenType(type, length), vscode.InlayHintKind.Type);
          hint.paddingLeft = true;
          hint.tooltip = new vscode.MarkdownString()
            .appendCodeblock(type, 'typescript')
            .appendText(`Type Flow, with TypeScript ${answer.compiler.version}`);
          return hint;
        });
    },
  };
  return vscode.Disposable.from(
    changed,
    vscode.languages.registerInlayHintsProvider(DOCUMENTS, provider),
    analyser.onDidChange(() => changed.fire()),
    onDidChangeSettings(() => changed.fire()),
    vscode.commands.registerCommand(COMMANDS.toggleInlayHints, () =>
      toggleSetting('inlayHints.enabled', vscode.window.activeTextEditor?.document),
    ),
  );
}

/** The editor cuts a longer hint in the middle of a word. Zero means that it cuts nothing. */
function editorsLimit(document: vscode.TextDocument): number {
  return vscode.workspace.getConfiguration('editor.inlayHints', document).get<number>('maximumLength') || Infinity;
}
