// Installs the peers if they are missing, builds the benchmark and runs it. The packages must be built already.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

/** Runs a step with its output on standard error, so that standard output holds the report alone. */
function step(command, ...args) {
  const { status, error } = spawnSync(command, args, { cwd: here("."), stdio: ["ignore", 2, 2] });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}

const lock = readFileSync(here("package-lock.json"), "utf8");
const installedLock = here("node_modules/.installed-lock.json");
if (!existsSync(installedLock) || readFileSync(installedLock, "utf8") !== lock) {
  // Not `npm ci`, which refuses a lock that lacks a peer's optional binaries for other platforms.
  step("npm", "install", "--no-save", "--ignore-scripts", "--no-audit", "--no-fund", "--loglevel=error");
  writeFileSync(installedLock, lock);
}
step(process.execPath, here("../../node_modules/typescript/bin/tsc"), "-p", ".");
await import("./dist/main.js");
