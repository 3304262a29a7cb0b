import { equal } from "node:assert/strict";
import type { SyncFsAdapter } from "@stratafs/contract";
import { onEachAdapter, rowsForEachAdapter } from "../contenders/each-adapter.js";
import { tenfold } from "../tenfold.js";

export const workload = tenfold({
  comparisons: rowsForEachAdapter("10,000 small appends to one file", "append"),
  async prepare({ scale }) {
    const lines = Array.from({ length: 10_000 * scale }, (_, index) => Buffer.from(`line ${index}\n`.padStart(20)));
    return onEachAdapter((adapter) => async (meter) => {
      const fs = adapter.sync as SyncFsAdapter;
      await meter.measure("append", () => {
        using log = fs.open("/log", "a");
        for (const line of lines) log.write(0, line);
      });
      equal(Buffer.concat(lines).compare(fs.readFile("/log")), 0);
    });
  },
});
