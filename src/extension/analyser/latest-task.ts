// Runs one task at a time and cancels it when the next is due, so that an old answer never replaces a newer one.
import * as vscode from 'vscode';

export class LatestTask implements vscode.Disposable {
  private source: vscode.CancellationTokenSource | undefined;

  constructor(private readonly log: vscode.LogOutputChannel) {}

  /** The task must check its token after each `await`, before it shows anything. */
  start(task: (token: vscode.CancellationToken) => Promise<void>): void {
    this.cancel();
    this.source = new vscode.CancellationTokenSource();
    task(this.source.token).catch((error: Error) => this.log.error(error));
  }

  cancel(): void {
    this.source?.cancel();
    this.source = undefined;
  }

  dispose(): void {
    this.cancel();
  }
}

/** Ends early when the token is cancelled. */
export function pause(milliseconds: number, token?: vscode.CancellationToken): Promise<void> {
  return new Promise((resolve) => {
    const finish = (): void => {
      clearTimeout(timer);
      listener?.dispose();
      resolve();
    };
    const timer = setTimeout(finish, milliseconds);
    const listener = token?.onCancellationRequested(finish);
  });
}
