// The tutorial's story in real VS Code (code-server), driven through Chromium on loopback.
// Usage: node test/story.mjs VSIX DOC-REPO [SCREENSHOT]. The doc repo is a committed copy of example-docs.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { chromium } from "playwright-core";

const PATIENCE_MILLIS = 120_000;
const OLD = "In a sparse zone, ask the global administrator for a writable folder.";
const NEW = "With SELinux on, run restorecon there afterwards.";
const [vsix, repo, screenshot] = process.argv.slice(2).map((path) => resolve(path));
const home = mkdtempSync(join(tmpdir(), "inlay-vscode-"));
const read = (file) => readFileSync(join(repo, file), "utf8");

async function until(what, condition) {
  for (const end = Date.now() + PATIENCE_MILLIS; !(await condition()); await sleep(100)) {
    assert(Date.now() < end, `waited in vain for ${what}`);
  }
}

function startCodeServer() {
  mkdirSync(join(home, "User"));
  const settings = {
    "workbench.startupEditor": "none",
    "workbench.colorTheme": "Default Light Modern",
    "workbench.secondarySideBar.defaultVisibility": "hidden",
    "editor.minimap.enabled": false,
    "extensions.autoCheckUpdates": false,
    "chat.disableAIFeatures": true,
    "files.autoSave": "off",
  };
  writeFileSync(join(home, "User/settings.json"), JSON.stringify(settings));
  const folders = ["--config", join(home, "config.yaml"), "--user-data-dir", home, "--extensions-dir", join(home, "extensions")];
  // No gallery, so that nothing is asked of the network.
  const env = { ...process.env, EXTENSIONS_GALLERY: "{}" };
  execFileSync("code-server", [...folders, "--install-extension", vsix], { env });
  const quiet = ["--disable-telemetry", "--disable-update-check", "--disable-workspace-trust"];
  return spawn("code-server", [...folders, ...quiet, "--auth", "none", "--bind-addr", "127.0.0.1:0"], { env, detached: true });
}

async function addressOf(server) {
  let log = "";
  server.stdout.on("data", (text) => (log += text));
  await until("code-server to listen", () => /listening on (http\S+)/.test(log));
  return /listening on (http\S+)/.exec(log)[1];
}

/** A writer at the keyboard. */
function writerAt(page) {
  const pick = (text) => page.locator(".quick-input-list .monaco-list-row", { hasText: text }).first().click();
  const palette = async (typed, row) => {
    await page.keyboard.press("F1");
    await page.locator(".quick-input-box input").fill(typed);
    await pick(row);
  };
  const command = (title) => palette(`>${title}`, title);
  return {
    pick,
    command,
    async open(file) {
      await palette(file, file);
      await page.locator(".tab.active", { hasText: file }).waitFor();
    },
    async retype(file, old, typed) {
      const lines = read(file).split("\n");
      const line = lines.findIndex((each) => each.includes(old));
      await palette(`:${line + 1}:${lines[line].indexOf(old) + 1}`, `line ${line + 1}`);
      for (let left = old.length; left > 0; left--) {
        await page.keyboard.press("Shift+ArrowRight");
      }
      await page.keyboard.type(typed);
    },
    async offer(title) {
      const row = page.locator(".action-widget .monaco-list-row", { hasText: title }).first();
      await until(title, async () => {
        await page.keyboard.press("Escape");
        await page.keyboard.press("Control+.");
        return row.waitFor({ timeout: 10_000 }).then(
          () => true,
          () => false,
        );
      });
      return row;
    },
  };
}

/** The menu of actions takes a click only after the mouse has moved over it. */
async function choose(page, row) {
  const box = await row.boundingBox();
  await page.mouse.move(box.x + 30, box.y + box.height / 2, { steps: 4 });
  await row.click();
}

async function previewShows(page, text) {
  await until(`the preview to show "${text}"`, async () => {
    const preview = page.frames().find((frame) => frame.url().endsWith("/install-archive.html"));
    return preview && (await preview.content().catch(() => "")).includes(text);
  });
}

async function story(page) {
  const writer = writerAt(page);
  const errors = page.locator(".squiggly-error");
  await page.locator(".explorer-folders-view").waitFor();
  await writer.open("steps.dita");
  await page.locator(".codelens-decoration", { hasText: "6 uses in 3 contexts, shared" }).first().click();
  await page.locator(".peekview-widget", { hasText: "install-rpm.dita" }).waitFor();
  await page.keyboard.press("Escape");

  await writer.retype("shared/steps.dita", OLD, NEW);
  await errors.first().waitFor();
  const fork = await writer.offer("Fork for chosen contexts");
  if (screenshot) {
    await page.screenshot({ path: screenshot });
  }
  await choose(page, fork);
  await writer.pick(/^linux$/);
  await writer.pick("linux-32");
  await page.keyboard.press("Enter");
  await until(
    "the fork",
    () => existsSync(join(repo, "shared/check-space-linux.dita")) && read("shared/check-space-linux.dita").includes(NEW),
  );
  await until("its use", () => read("topics/install-rpm.dita").includes("check-space-linux.dita"));
  assert(read("shared/steps.dita").includes(OLD));
  await errors.first().waitFor({ state: "detached" });

  await writer.open("install-archive.dita");
  await writer.command("Inlay: Open Preview to the Side");
  await writer.pick("linux-32");
  await previewShows(page, NEW);

  await writer.retype("topics/install-archive.dita", "</title>", " by hand</title>");
  await errors.first().waitFor();
  await choose(page, await writer.offer("Accept the edit"));
  await page.locator(".quick-input-title", { hasText: "Accept the edit" }).waitFor();
  await page.keyboard.type("True on every system");
  await page.keyboard.press("Enter");
  const decisions = () => readdirSync(join(repo, ".inlay"), { recursive: true }).filter((file) => file.endsWith(".json"));
  await until("the decision", () => decisions().some((file) => read(join(".inlay", file)).includes("True on every system")));
  await errors.first().waitFor({ state: "detached" });
  await writer.command("File: Save All");
  await previewShows(page, " by hand");
}

const server = startCodeServer();
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium" });
const page = await browser.newPage({ viewport: { width: 1200, height: 640 } });
try {
  page.setDefaultTimeout(PATIENCE_MILLIS);
  await page.route(
    (url) => !["127.0.0.1", "localhost"].includes(url.hostname),
    (request) => request.abort(),
  );
  await page.goto(`${await addressOf(server)}?folder=${encodeURIComponent(repo)}`);
  await story(page);
  console.log("The story holds in VS Code.");
} catch (failure) {
  await page.screenshot({ path: "../../cli/target/vscode-failure.png" });
  throw failure;
} finally {
  await browser.close();
  // Its extension host and the language server are in its process group.
  process.kill(-server.pid);
  await once(server, "exit");
  rmSync(home, { recursive: true, force: true, maxRetries: 5 });
}
