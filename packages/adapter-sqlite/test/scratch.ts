import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { SqliteAdapter, type SqliteAdapterOptions } from "@stratafs/adapter-sqlite";
import type { FsAdapter } from "@stratafs/contract";
import { onTestFinished } from "vitest";

/** A folder that lasts for one test, and the path of a database in it. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "stratafs-sqlite-test-"));
  onTestFinished(() => {
    chmodSync(folder, 0o700);
    rmSync(folder, { recursive: true });
  });
  return { folder, database: join(folder, "files.db") };
}

/** An adapter that is closed when the test ends. */
export function open(options: SqliteAdapterOptions) {
  const fs = new SqliteAdapter(options);
  onTestFinished(() => fs.close());
  return fs;
}

export const bytes = (text: string) => new TextEncoder().encode(text);
export const read = async (fs: FsAdapter, path: string) => new TextDecoder().decode(await fs.readFile(path));
export const names = async (fs: FsAdapter, path: string) => (await fs.readdir(path)).map(({ name }) => name);

/** Runs a module in another process, with `SqliteAdapter` and `database` in scope. `shell` runs before it. */
export function start(database: string, code: string, shell = "") {
  const entry = new URL("../dist/index.js", import.meta.url).href;
  const module = `import { SqliteAdapter } from ${JSON.stringify(entry)}; const database = process.argv[1]; ${code}`;
  const command = [process.execPath, "--input-type=module", "-e", module, database];
  const child = spawn("sh", ["-c", `${shell}\nexec "$@"`, "sh", ...command], { stdio: ["ignore", "pipe", "inherit"] });
  let output = "";
  child.stdout.on("data", (text) => {
    output += text;
  });
  return once(child, "close").then(([status, signal]) => ({ status: signal ?? status, output: output.trim() }));
}
