// Installs and builds the workspace. "typecheck" runs that task instead, and "command" covers only what the command needs.
// It writes nothing to standard output, so that the output of `npm start -- ARGS` can be piped.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pnpm, root } from "./workspace.mjs";

const [mode] = process.argv.slice(2);
const only = mode === "command" ? ["--filter=@stratafs/cli..."] : [];
const whole = `${process.version}\n${readFileSync(join(root, "pnpm-lock.yaml"), "utf8")}`;
const wanted = only.join() + whole;
// Written last, so that an install that was cut short is run again.
const stamp = join(root, "node_modules/.installed");

if (![whole, wanted].includes(existsSync(stamp) && readFileSync(stamp, "utf8"))) {
  console.error("Installing. Where SQLite has to be compiled, this takes a few minutes.");
  const scope = only.length > 0 ? ["--filter=stratafs", ...only] : [];
  pnpm(["install", "--frozen-lockfile", "--config.confirmModulesPurge=false", ...scope]);
  writeFileSync(stamp, wanted);
}
pnpm(["exec", "turbo", "run", mode === "typecheck" ? mode : "build", ...only]);
