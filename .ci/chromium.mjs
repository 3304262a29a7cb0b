// The browser for tests and benchmarks. It is found or installed; without one they fail, and are never skipped.
import { execFileSync } from "node:child_process";
import { existsSync, writeFileSync } from "node:fs";
import { machine } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright";
import { isDebian, unpackPackages } from "./debian.mjs";

const NAMES = ["chromium", "chromium-browser", "google-chrome-stable", "google-chrome"];

const FONTS =
  '<fontconfig><dir prefix="relative">usr/share/fonts</dir><cachedir prefix="xdg">fontconfig</cachedir></fontconfig>';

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

function installFromDebian() {
  const home = fileURLToPath(new URL("../node_modules/.cache/debian-chromium", import.meta.url));
  if (!existsSync(home)) {
    console.error("No Chromium found. Unpacking Debian's in node_modules for the browser tests.");
    // Chromium looks for its data beside itself, so it needs chromium-common here even if the system has that too.
    unpackPackages(["chromium", "chromium-common", "fonts-dejavu-core"], home);
  }
  const fonts = join(home, "fonts.conf");
  if (!existsSync(fonts)) writeFileSync(fonts, FONTS);
  const platform = `${machine()}-linux-gnu`;
  const libraries = [`lib/${platform}`, `usr/lib/${platform}`, `usr/lib/${platform}/pulseaudio`];
  const LD_LIBRARY_PATH = libraries.map((folder) => join(home, folder)).join(delimiter);
  const env = { ...process.env, LD_LIBRARY_PATH, FONTCONFIG_FILE: fonts };
  return { executablePath: join(home, "usr/lib/chromium/chromium"), env };
}

function installWithPlaywright() {
  const playwright = fileURLToPath(new URL("../node_modules/playwright/cli.js", import.meta.url));
  execFileSync(process.execPath, [playwright, "install", "chromium", "--no-shell"], { stdio: ["ignore", 2, 2] });
  return { executablePath: chromium.executablePath() };
}

/** Playwright's launch options for a Chromium that reaches nothing but this machine. */
export function launchOptions() {
  const executablePath = find();
  const install = isDebian() ? installFromDebian : installWithPlaywright;
  return { ...(executablePath ? { executablePath } : install()), args: OFFLINE };
}

/** Starts that Chromium, headless. */
export function launchChromium() {
  return chromium.launch(launchOptions());
}
