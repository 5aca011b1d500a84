import * as vscode from "vscode";
import { LanguageClient, LanguageClientOptions } from "vscode-languageclient/node";
import { askContexts, askReason, Operation } from "./operations";
import { openPreview } from "./preview";
import { findServer } from "./server";

let client: LanguageClient | undefined;

export async function activate(extension: vscode.ExtensionContext): Promise<void> {
  const log = vscode.window.createOutputChannel("Inlay");
  const restart = async () => {
    await deactivate();
    await start(extension, log);
  };
  extension.subscriptions.push(
    log,
    vscode.commands.registerCommand("inlay.askReason", (operation: Operation) => client && askReason(client, operation)),
    vscode.commands.registerCommand("inlay.askContexts", (operation: Operation) => client && askContexts(client, operation)),
    vscode.commands.registerCommand("inlay.preview", () => client && openPreview(client)),
    vscode.commands.registerCommand("inlay.restart", restart),
    vscode.workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("inlay") && restart()),
  );
  await start(extension, log);
}

export async function deactivate(): Promise<void> {
  const running = client;
  client = undefined;
  if (running?.isRunning()) {
    await running.stop();
  }
}

async function start(extension: vscode.ExtensionContext, log: vscode.OutputChannel): Promise<void> {
  const settings = vscode.workspace.getConfiguration("inlay");
  const server = findServer(settings.get("command", ""), extension.asAbsolutePath("dist/inlay.jar"));
  if (!server) {
    void vscode.window.showErrorMessage("Inlay needs Java 17 or later. Install it, and put it on the PATH or set JAVA_HOME.");
    return;
  }
  const options: LanguageClientOptions = {
    // The server reads decisions and forks from their buffers too, so that an action counts before it is saved.
    documentSelector: ["**/*.{dita,ditamap,ditaval,xml,md,markdown,mditamap}", "**/.inlay/**/*.json"].map((pattern) => ({
      scheme: "file",
      pattern,
    })),
    initializationOptions: { asks: true, as: settings.get("as"), base: settings.get("base"), counts: settings.get("counts") },
    outputChannel: log,
    middleware: {
      executeCommand: (command, args, next) => (command === "inlay.uses" ? peekUses(args[0], args[1]) : next(command, args)),
    },
  };
  client = new LanguageClient("inlay", "Inlay", server, options);
  await client.start();
}

/** A click on a count shows the uses in place. */
async function peekUses(file: string, place: { line: number; character: number }): Promise<void> {
  const uri = vscode.Uri.parse(file);
  const position = new vscode.Position(place.line, place.character);
  const uses = await vscode.commands.executeCommand("vscode.executeReferenceProvider", uri, position);
  await vscode.commands.executeCommand("editor.action.showReferences", uri, position, uses);
}
