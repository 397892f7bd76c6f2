import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { eventually, open, rangeOf, replace, setSetting } from './support';

const problemsIn = ({ uri }: vscode.TextDocument) =>
  vscode.languages.getDiagnostics(uri).filter(({ source }) => source === 'Type Flow');

/** The command of our first quick fix on the empty array. */
async function fixOfEmptyArray(document: vscode.TextDocument) {
  const { start } = rangeOf(document, '[])');
  const actions = await vscode.commands.executeCommand<vscode.CodeAction[]>(
    'vscode.executeCodeActionProvider',
    document.uri,
    new vscode.Range(start, start),
    vscode.CodeActionKind.QuickFix.value,
  );
  const command = actions.find((action) => action.command?.command === '_typeFlow.applyFix')?.command;
  assert.ok(command, 'there is no quick fix');
  return () => vscode.commands.executeCommand(command.command, ...command.arguments!);
}

describe('findings', () => {
  it('are problems only while the setting is on and the file is open', async () => {
    const document = await open('broken.ts');
    await fixOfEmptyArray(document);
    assert.deepEqual(problemsIn(document), []);

    await setSetting('typeFlow.problems.enabled', true);
    const blamed = () => problemsIn(document).map(({ range }) => document.getText(range));
    await eventually(() => assert.deepEqual(blamed(), ['[]']));
    await setSetting('typeFlow.problems.enabled', false);
    await eventually(() => assert.deepEqual(blamed(), []));
    await setSetting('typeFlow.problems.enabled', true);
    await eventually(() => assert.deepEqual(blamed(), ['[]']));
    await vscode.commands.executeCommand('workbench.action.closeActiveEditor');
    await eventually(() => assert.deepEqual(problemsIn(document), []));
  });

  it('have a quick fix that cures them, and one undo takes it back', async () => {
    await setSetting('typeFlow.problems.enabled', true);
    const document = await open('broken.ts');
    const before = document.getText();
    await eventually(() => assert.equal(problemsIn(document).length, 1));
    const fix = await fixOfEmptyArray(document);
    assert.equal(await fix(), true);
    assert.match(document.getText(), /reduce.*string\[\]/);
    await eventually(() => assert.deepEqual(problemsIn(document), []));
    await vscode.commands.executeCommand('undo');
    await eventually(() => assert.equal(document.getText(), before));
  });

  it('refuse a fix once the text has changed', async () => {
    const document = await open('broken.ts');
    const fix = await fixOfEmptyArray(document);
    await replace(document, "'parcel'", "'packet'");
    const edited = document.getText();
    assert.equal(await fix(), false);
    assert.equal(document.getText(), edited);
  });
});
