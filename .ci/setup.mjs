// Installs the workspace and runs a turbo task, "build" unless another is named. It writes nothing to standard output, so
// that the output of `npm start -- ARGS` can be piped.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pnpm, root } from "./workspace.mjs";

const lockfile = readFileSync(join(root, "pnpm-lock.yaml"), "utf8");
// Written last, so that an install that was cut short is run again.
const stamp = join(root, "node_modules/.installed");

if (!existsSync(stamp) || readFileSync(stamp, "utf8") !== `${process.version}\n${lockfile}`) {
  console.error("Installing. Where SQLite has to be compiled, this takes a few minutes.");
  pnpm(["install", "--frozen-lockfile", "--config.confirmModulesPurge=false"]);
  writeFileSync(stamp, `${process.version}\n${lockfile}`);
}
pnpm(["exec", "turbo", "run", process.argv[2] ?? "build"]);
