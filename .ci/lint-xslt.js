// Checks that the variables, parameters and functions of stylesheets declare their types: node lint-xslt.js FILE...
import { readFileSync } from "node:fs";

const UNTYPED = /<xsl:(variable|param|function)\s(?!(?:\s*[\w:-]+="[^"]*")*?\s*as=")/g;

for (const file of process.argv.slice(2)) {
  const text = readFileSync(file, "utf8");
  for (const found of text.matchAll(UNTYPED)) {
    const line = text.slice(0, found.index).split("\n").length;
    console.error(`${file}:${line}: this xsl:${found[1]} declares no type; give it as="…"`);
    process.exitCode = 1;
  }
}
