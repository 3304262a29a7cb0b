import { readdirSync } from "node:fs";
import { tenfold } from "./tenfold.js";
import type { Workload } from "./workload.js";

/** The files of workloads/, in the order of the report. */
export const SPEED = [
  "memory",
  "layer",
  "disk-parallel",
  "disk-serial",
  "disk-sync",
  "apply",
  "mounts",
  "zip-open",
  "zip-reads",
  "sqlite-files",
  "sqlite-stream",
  "sqlite-list",
  "tar",
  "indexeddb-writes",
  "indexeddb-open",
  "command",
];

const EXTREMES = readdirSync(new URL("growth", import.meta.url)).map((file) => file.replace(/\.js$/, ""));

/** Each speed workload at ten times its size, and then the files of growth/. */
export const GROWTH = [...SPEED, ...EXTREMES].map((name) => `growth/${name}`);

/** A workload by name. Peers are imported only by the workloads that use them. */
export async function load(name: string): Promise<Workload> {
  const base = name.replace("growth/", "");
  const { workload } = await import(`./${SPEED.includes(base) ? "workloads" : "growth"}/${base}.js`);
  return name !== base && SPEED.includes(base) ? tenfold(workload) : workload;
}
