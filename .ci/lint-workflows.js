// Lints the hook and the workflows that "inlay init" wrote in a folder: node lint-workflows.js DIR
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const GITHUB = ".github/workflows/inlay.yml";
const bin = fileURLToPath(new URL("node_modules/.bin/", import.meta.url));
process.chdir(process.argv[2]);

/**
 * Throws if the tool fails.
 * @param {string} tool
 * @param {string[]} args
 * @param {string} [input]
 */
function run(tool, args, input = "") {
  execFileSync(tool, args, { input, stdio: ["pipe", "inherit", "inherit"] });
}

run(`${bin}action-validator`, [GITHUB]);
run(`${bin}gitlab-ci-local`, ["--list-all"]);
run("shellcheck", [".git/hooks/pre-commit"]);
for (const file of [GITHUB, ".gitlab-ci.yml"]) {
  const steps = [...readFileSync(file, "utf8").matchAll(/^( +)(?:run:|-) \|\n((?:\1 .*\n)+)/gm)];
  if (steps.length === 0) {
    throw new Error(`${file} has no shell steps`);
  }
  steps.forEach((step) => run("shellcheck", ["--shell=sh", "-"], `set -e\n${step[2]}`));
}
