// Turns whatever was thrown into one line for the user and the whole story for the log.
import * as vscode from 'vscode';

export function firstLineOf(error: unknown): string {
  return (error instanceof Error ? error.message : String(error)).split('\n', 1).join('');
}

export function detailsOf(error: unknown): string {
  return error instanceof Error ? (error.stack ?? error.message) : String(error);
}

/** A notification makes `[text](command:…)` a link, and file names and types are the user's text. */
export function warn(message: string): void {
  void vscode.window.showWarningMessage(message.replaceAll('](', '] ('));
}
