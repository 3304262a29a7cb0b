import { deepEqual, equal } from "node:assert/strict";
import { MemoryAdapter } from "@stratafs/adapter-memory";
import { createLayer } from "@stratafs/core";
import { checkContents, readAll, tree, writeTree } from "../inputs/files.js";
import { tenfold } from "../tenfold.js";

export const workload = tenfold({
  comparisons: [
    { row: "Layer: `getChanges` with 10,000 changes", ours: ["ours", "list"] },
    { row: "Layer: `apply` of 10,000 changes to memory", ours: ["ours", "apply"] },
  ],
  async prepare({ scale }) {
    const { directories, files } = tree(10_000 * scale, 16);
    // Half of the changes are updates, and half are new files.
    const old = files.filter((_, index) => index % 2).map(({ path }) => ({ path, bytes: new Uint8Array(1) }));
    return {
      async ours(meter) {
        const base = new MemoryAdapter();
        await writeTree(base, { directories, files: old });
        await using layer = createLayer({ adapter: base });
        await writeTree(layer, { directories: [], files });
        equal((await meter.measure("list", () => layer.getChanges())).length, files.length);
        const result = await meter.measure("apply", () => layer.apply({ transaction: true }));
        deepEqual(result, { applied: files.length, errors: [] });
        checkContents(await readAll(files, (path) => base.readFile(path)), files);
      },
    };
  },
});
