import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import * as vscode from 'vscode';

export const uriOf = (file: string) => vscode.Uri.joinPath(vscode.workspace.workspaceFolders![0].uri, file);

export async function open(file: string) {
  return (await vscode.window.showTextDocument(uriOf(file))).document;
}

export function rangeOf(document: vscode.TextDocument, text: string) {
  const start = document.getText().indexOf(text);
  assert.notEqual(start, -1, `${text} is not in the file`);
  return new vscode.Range(document.positionAt(start), document.positionAt(start + text.length));
}

export async function replace(document: vscode.TextDocument, text: string, by: string) {
  const edit = new vscode.WorkspaceEdit();
  edit.replace(document.uri, rangeOf(document, text), by);
  assert.ok(await vscode.workspace.applyEdit(edit));
}

/** Our part of the hover at the start of `text`. */
export async function hoverAt(document: vscode.TextDocument, text: string) {
  const { start } = rangeOf(document, text);
  const hovers = await vscode.commands.executeCommand<vscode.Hover[]>(
    'vscode.executeHoverProvider',
    document.uri,
    start,
  );
  const contents = hovers.flatMap((hover) => hover.contents as vscode.MarkdownString[]);
  return contents.find(({ value }) => value.includes('command:typeFlow.show'));
}

/** The same as it reads on screen, without Markdown's marks. */
export async function hoverTextAt(document: vscode.TextDocument, text: string) {
  return (await hoverAt(document, text))?.value.replace(/[`*\\]/g, '').replace(/(&nbsp;|\s)+/g, ' ') ?? '';
}

/** Retries assertions about what the editor does in its own time. */
export async function eventually<Value>(check: () => Value | Promise<Value>) {
  const deadline = Date.now() + 60_000;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(100);
    }
  }
}

const changedSettings = new Set<string>();

export async function setSetting(key: string, value: unknown) {
  changedSettings.add(key);
  await vscode.workspace.getConfiguration().update(key, value, vscode.ConfigurationTarget.Workspace);
}

afterEach(async () => {
  for (const key of changedSettings) await setSetting(key, undefined);
  changedSettings.clear();
  await eventually(async () => {
    await vscode.commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
    assert.deepEqual(
      vscode.window.tabGroups.all.flatMap((group) => group.tabs.map((tab) => tab.label)),
      [],
    );
  });
});
