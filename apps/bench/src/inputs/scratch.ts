import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";

const home = () => process.env.STRATAFS_BENCH_FOLDER as string;

/** A new empty folder, which is removed when the contender's run is over. */
export function scratch(): string {
  mkdirSync(join(home(), "scratch"), { recursive: true });
  return mkdtempSync(join(home(), "scratch", "run-"));
}

/** A new empty folder that stays until the benchmark ends. */
export function lastingFolder(): string {
  return mkdtempSync(join(home(), "lasting-"));
}

export function clearScratch(): void {
  rmSync(join(home(), "scratch"), { recursive: true, force: true });
}

/** The path of a file or folder that `make` creates once, and all workloads then share. */
export async function input(name: string, make: (path: string) => unknown): Promise<string> {
  const path = join(home(), name);
  if (existsSync(path)) return path;
  const draft = join(scratch(), name);
  await make(draft);
  renameSync(draft, path);
  return path;
}
