import { LocalAdapter } from "@stratafs/adapter-local";
import { MemoryAdapter } from "@stratafs/adapter-memory";
import { createLayer } from "@stratafs/core";
import type { Adapter } from "@stratafs/engine";
import { scratch } from "../inputs/scratch.js";
import type { Comparison, Contender } from "../workload.js";
import { ourDatabase } from "./databases.js";

const ADAPTERS: Record<string, () => Adapter> = {
  Memory: () => new MemoryAdapter(),
  Layer: () => createLayer({ adapter: new MemoryAdapter() }),
  SQLite: ourDatabase,
  Disk: () => new LocalAdapter({ root: scratch() }),
};

/** One row for each kind of writable adapter. */
export function rowsForEachAdapter(row: string, phase: string): Comparison[] {
  return Object.keys(ADAPTERS).map((name) => ({ row: `${name}: ${row}`, ours: [name, phase] }));
}

/** The same run on a fresh adapter of each kind. */
export function onEachAdapter(play: (fs: Adapter) => Contender): Record<string, Contender> {
  const contenders = Object.entries(ADAPTERS).map(([name, create]): [string, Contender] => [
    name,
    async (meter) => {
      await using fs = create();
      await play(fs)(meter);
    },
  ]);
  return Object.fromEntries(contenders);
}
