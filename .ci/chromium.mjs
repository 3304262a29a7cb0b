// The browser for tests and benchmarks. It is found or installed; without one they fail, and are never skipped.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright";

const NAMES = ["chromium", "chromium-browser", "google-chrome-stable", "google-chrome"];

const OFFLINE = [
  "--disable-background-networking",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1",
  "--no-proxy-server",
];

function find() {
  const chosen = process.env.STRATAFS_CHROMIUM;
  if (chosen && !existsSync(chosen)) throw new Error(`STRATAFS_CHROMIUM is '${chosen}', which does not exist.`);
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  return chosen || [...onPath, chromium.executablePath()].find((file) => existsSync(file));
}

function install() {
  const playwright = fileURLToPath(new URL("../node_modules/playwright/cli.js", import.meta.url));
  execFileSync(process.execPath, [playwright, "install", "chromium", "--no-shell"], { stdio: ["ignore", 2, 2] });
  return chromium.executablePath();
}

/** Playwright's launch options for a Chromium that reaches nothing but this machine. */
export async function launchOptions() {
  return { executablePath: find() ?? install(), args: OFFLINE };
}

/** Starts that Chromium, headless. */
export async function launchChromium() {
  return chromium.launch(await launchOptions());
}
