import { existsSync } from "node:fs";
import * as path from "node:path";
import { Executable } from "vscode-languageclient/node";

const isWindows = process.platform === "win32";

/** How to start the server: the configured command, else `inlay` on the PATH, else the extension's own jar. Undefined without Java. */
export function findServer(configured: string, ownJar: string): Executable | undefined {
  const command = configured || onPath(isWindows ? "inlay.cmd" : "inlay");
  if (command) {
    // Windows runs a batch file only through its shell.
    return isWindows ? { command: `"${command}"`, args: ["lsp"], options: { shell: true } } : { command, args: ["lsp"] };
  }
  const java = findJava();
  return java ? { command: java, args: ["-jar", ownJar, "lsp"] } : undefined;
}

function findJava(): string | undefined {
  const name = isWindows ? "java.exe" : "java";
  const inHome = process.env.JAVA_HOME && path.join(process.env.JAVA_HOME, "bin", name);
  return inHome && existsSync(inHome) ? inHome : onPath(name);
}

function onPath(name: string): string | undefined {
  return (process.env.PATH ?? "")
    .split(path.delimiter)
    .filter((folder) => path.isAbsolute(folder))
    .map((folder) => path.join(folder, name))
    .find((file) => existsSync(file));
}
