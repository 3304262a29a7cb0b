import { MemoryAdapter } from "@stratafs/adapter-memory";
import { createLayer } from "@stratafs/core";
import { writeStatRead } from "../contenders/write-stat-read.js";
import { tree } from "../inputs/files.js";
import { versus, type Workload } from "../workload.js";

export const workload: Workload = {
  comparisons: versus("Layer over memory: write, stat and read 20,000 files", "all", { "memory adapter": 2 }),
  async prepare({ scale }) {
    const files = tree(20_000 * scale);
    return {
      ours: writeStatRead(files, () => createLayer({ adapter: new MemoryAdapter() })),
      "memory adapter": writeStatRead(files, () => new MemoryAdapter()),
    };
  },
};
