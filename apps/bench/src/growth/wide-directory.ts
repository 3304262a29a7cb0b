import { deepEqual } from "node:assert/strict";
import type { SyncFsAdapter } from "@stratafs/contract";
import { onEachAdapter, rowsForEachAdapter } from "../contenders/each-adapter.js";
import { tenfold } from "../tenfold.js";

export const workload = tenfold({
  comparisons: rowsForEachAdapter("fill and list one directory of 10,000 entries", "all"),
  async prepare({ scale }) {
    const names = Array.from({ length: 10_000 * scale }, (_, index) => `entry${index}`);
    const expected = names.toSorted().map((name) => ({ name, type: "file" }));
    return onEachAdapter((adapter) => async (meter) => {
      const fs = adapter.sync as SyncFsAdapter;
      const listing = await meter.measure("all", () => {
        for (const name of names) fs.writeFile(`/${name}`, "");
        return fs.readdir("/");
      });
      deepEqual(listing, expected);
    });
  },
});
