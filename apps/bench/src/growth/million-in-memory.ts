import { equal } from "node:assert/strict";
import { MemoryAdapter } from "@stratafs/adapter-memory";
import { tree, writeTree } from "../inputs/files.js";
import { tenfold } from "../tenfold.js";
import type { Workload } from "../workload.js";

const SIZE = 16;

const growth = tenfold({
  comparisons: [{ row: "Memory: write 100,000 files", ours: ["ours", "write"] }],
  async prepare({ scale }) {
    const content = tree(100_000 * scale, SIZE);
    const entries = content.files.length + content.directories.length;
    return {
      async ours(meter) {
        const fs = new MemoryAdapter();
        await meter.measure("write", () => writeTree(fs, content));
        const { milliseconds, bytes } = meter.last;
        await meter.record("entry", { milliseconds, bytes: (bytes - SIZE * content.files.length) / entries });
        equal((await fs.walk("/")).length, entries);
      },
    };
  },
});

export const workload: Workload = {
  ...growth,
  comparisons: [
    ...growth.comparisons,
    {
      row: "Memory: bytes beyond its content for each of a million entries",
      ours: ["ours at 10x", "entry"],
      quantity: "memory",
      atMost: 400,
    },
  ],
};
