// What the scripts in this folder share: where the packages are, and how to run pnpm.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

export const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));

/** The packages that are published, each with its folder's name and path and its package.json. */
export const published = ["packages", "apps"]
  .flatMap((group) => readdirSync(join(root, group)).map((name) => ({ name, folder: join(root, group, name) })))
  .filter(({ folder }) => existsSync(join(folder, "package.json")))
  .map((entry) => ({ ...entry, manifest: readJson(join(entry.folder, "package.json")) }))
  .filter(({ manifest }) => !manifest.private);

/** Runs a program and returns its output. If it fails, this process shows the output and fails too. */
export function run(program, args, options = {}) {
  // On Windows, npm and npx are batch files.
  const shell = process.platform === "win32" && /^np[mx]$/.test(program);
  const result = spawnSync(program, args, { cwd: root, encoding: "utf8", maxBuffer: 1 << 28, shell, ...options });
  if (result.status === 0) return result.stdout;
  console.error(
    `${result.stdout ?? ""}${result.stderr ?? ""}${result.error ?? ""}\nFailed: ${program} ${args.join(" ")}`,
  );
  process.exit(result.status || 1);
}

/** Runs the pnpm that package.json names, which npx fetches, so that Node and npm are all that a clone needs. */
export function pnpm(args, { env = process.env, ...options } = {}) {
  const { packageManager } = readJson(join(root, "package.json"));
  return run("npx", ["--yes", packageManager, ...args], { env: { ...env, TURBO_TELEMETRY_DISABLED: "1" }, ...options });
}
