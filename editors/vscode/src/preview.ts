import * as path from "node:path";
import * as vscode from "vscode";
import { ExecuteCommandRequest, LanguageClient } from "vscode-languageclient/node";
import { showText } from "./operations";

interface Page {
  context: string;
  address: string;
}

/** Shows the active topic's page beside it, in a context that the writer picks if several publish it. */
export async function openPreview(client: LanguageClient): Promise<void> {
  const topic = vscode.window.activeTextEditor?.document.uri;
  if (!topic) {
    return;
  }
  const name = path.basename(topic.fsPath);
  const ask = (...proxy: string[]): Promise<{ pages: Page[] }> =>
    client.sendRequest(ExecuteCommandRequest.type, { command: "inlay.pages", arguments: [topic.toString(), ...proxy] });
  const { pages } = await ask();
  if (pages.length === 0) {
    showText(vscode.window.showInformationMessage, `No context has a page for ${name}.`);
    return;
  }
  const choices = pages.map((page) => ({ label: page.context, description: path.basename(page.address), page }));
  const chosen = choices.length === 1 ? choices[0] : await vscode.window.showQuickPick(choices, { placeHolder: "The context to preview" });
  if (chosen) {
    const address = await forBrowser(new URL(chosen.page.address));
    await ask(address.host);
    show(`${name} in ${chosen.page.context}`, address);
  }
}

/** In a remote window, the server's loopback address is not the browser's. */
async function forBrowser(page: URL): Promise<URL> {
  const top = await vscode.env.asExternalUri(vscode.Uri.parse(page.origin));
  return new URL(page.pathname.slice(1) + page.hash, top.toString(true).replace(/\/?$/, "/"));
}

function show(title: string, address: URL): void {
  const panel = vscode.window.createWebviewPanel(
    "inlay.preview",
    title,
    { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true },
    { enableScripts: true, retainContextWhenHidden: true },
  );
  panel.webview.html = `<!doctype html>
    <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; frame-src ${address.origin}">
    <iframe title="Preview" src="${address.href.replaceAll("&", "&amp;")}"
      style="position: fixed; inset: 0; width: 100%; height: 100%; border: 0"></iframe>`;
}
