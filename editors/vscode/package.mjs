// Packs the extension and the command's jar as cli/target/inlay-VERSION.vsix. Build that jar first.
import { createVSIX } from "@vscode/vsce";
import { build } from "esbuild";
import { copyFile, readFile } from "node:fs/promises";

const version = process.argv[2] ?? JSON.parse(await readFile("package.json", "utf8")).version;

await build({ entryPoints: ["src/extension.ts"], outdir: "dist", bundle: true, platform: "node", external: ["vscode"] });
await copyFile("../../cli/target/inlay.jar", "dist/inlay.jar");
await copyFile("../../LICENSE", "dist/LICENSE");
await createVSIX({
  packagePath: `../../cli/target/inlay-${version}.vsix`,
  dependencies: false,
  allowMissingRepository: true,
  skipLicense: true,
  version,
  updatePackageJson: false,
});
