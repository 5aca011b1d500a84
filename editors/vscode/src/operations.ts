import * as vscode from "vscode";
import { ExecuteCommandRequest, LanguageClient } from "vscode-languageclient/node";

/** An accept or a fork, as the server offers it. */
export interface Operation {
  name: string;
  uri: string;
  units: string[];
  contexts: string[];
  mode: string;
  why: string;
}

export async function askReason(client: LanguageClient, operation: Operation): Promise<void> {
  const why = await vscode.window.showInputBox({
    title: "Accept the edit",
    prompt: "Why is it right for every context? Reviewers will read this.",
    ignoreFocusOut: true,
    validateInput: (typed) => (typed.trim() ? undefined : "A decision needs a reason."),
  });
  if (why) {
    await run(client, { ...operation, why });
  }
}

export async function askContexts(client: LanguageClient, operation: Operation): Promise<void> {
  const contexts = await vscode.window.showQuickPick(operation.contexts, {
    title: "Fork",
    placeHolder: "The contexts that get your edit. The others keep the text as it was.",
    canPickMany: true,
    ignoreFocusOut: true,
  });
  if (contexts?.length) {
    await run(client, { ...operation, contexts });
  }
}

/** The server sends the edit. Its files are then saved together, since half of a fork would not build. */
async function run(client: LanguageClient, operation: Operation): Promise<void> {
  try {
    const done: { summary: string; files: string[] } = await client.sendRequest(ExecuteCommandRequest.type, {
      command: "inlay.run",
      arguments: [operation],
    });
    const touched = new Set(done.files.map((file) => vscode.Uri.parse(file).toString()));
    await Promise.all(vscode.workspace.textDocuments.filter((open) => touched.has(open.uri.toString())).map((open) => open.save()));
    showText(vscode.window.showInformationMessage, done.summary.split("\n")[0]);
  } catch (refusal) {
    showText(vscode.window.showErrorMessage, (refusal as Error).message);
  }
}

/** A notification would turn `[text](address)` in a writer's words into a link. */
export function showText(show: (message: string) => unknown, text: string): void {
  show(text.replaceAll("](", "]\u200b("));
}
