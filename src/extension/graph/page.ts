// The page that holds the graph. It may load our one script and one style sheet, and reach nothing else.
import { randomBytes } from 'node:crypto';
import * as vscode from 'vscode';

export type GraphHost = 'panel' | 'sidebar';

export function loadPage(webview: vscode.Webview, extensionUri: vscode.Uri, host: GraphHost): void {
  const dist = vscode.Uri.joinPath(extensionUri, 'dist');
  const address = (file: string): string => webview.asWebviewUri(vscode.Uri.joinPath(dist, file)).toString();
  const nonce = randomBytes(16).toString('base64');
  const policy = `default-src 'none'; style-src ${webview.cspSource}; script-src 'nonce-${nonce}'; base-uri 'none'; form-action 'none'`;
  webview.options = { enableScripts: true, enableForms: false, localResourceRoots: [dist] };
  webview.html = `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<title>Type Flow</title>
<link rel="stylesheet" href="${address('webview.css')}">
</head>
<body data-host="${host}"><script nonce="${nonce}" src="${address('webview.js')}"></script></body>
</html>`;
}
