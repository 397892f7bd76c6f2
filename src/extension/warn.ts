// Tells the user that something they asked for was not done.
import * as vscode from 'vscode';

/** A notification makes `[text](command:…)` a link, and file names and types are the user's text. */
export function warn(message: string): void {
  void vscode.window.showWarningMessage(message.replaceAll('](', '] ('));
}
