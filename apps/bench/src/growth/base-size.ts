import { deepEqual } from "node:assert/strict";
import { MemoryAdapter } from "@stratafs/adapter-memory";
import { createLayer } from "@stratafs/core";
import { tree, writeTree } from "../inputs/files.js";
import { tenfold } from "../tenfold.js";

/** One call is too quick to time. */
const REPEATS = 1000;

/** What does not depend on the base's size takes as long on one ten times larger. The margin is for noise. */
export const workload = tenfold(
  {
    comparisons: [
      { row: "Create a layer over a base of 10,000 files", ours: ["ours", "create"] },
      { row: "Rename the directory that holds a base of 10,000 files", ours: ["ours", "rename"] },
      { row: "Take a checkpoint over a base of 10,000 files", ours: ["ours", "checkpoint"] },
    ],
    async prepare({ scale }) {
      const { directories, files } = tree(10_000 * scale, 16);
      const base = new MemoryAdapter();
      await writeTree(base, {
        directories: ["/old", ...directories.map((path) => `/old${path}`)],
        files: files.map(({ path, bytes }) => ({ path: `/old${path}`, bytes })),
      });
      return {
        async ours(meter) {
          const create = () => Array.from({ length: REPEATS }, () => createLayer({ adapter: base }));
          const layers = await meter.measure("create", create, REPEATS);
          await meter.measure(
            "rename",
            () => Promise.all(layers.map((layer) => layer.rename("/old", "/new"))),
            REPEATS,
          );
          await meter.measure("checkpoint", () => Promise.all(layers.map((layer) => layer.checkpoint())), REPEATS);
          for (const layer of layers) {
            deepEqual(layer.getChanges(), [{ type: "rename", path: "/new", entryType: "directory", from: "/old" }]);
          }
        },
      };
    },
  },
  { time: 1.5 },
);
