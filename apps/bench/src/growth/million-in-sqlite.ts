import { equal } from "node:assert/strict";
import { ourDatabase } from "../contenders/databases.js";
import { checkContents, readAll, tree, writeTree } from "../inputs/files.js";
import { tenfold } from "../tenfold.js";

export const workload = tenfold({
  comparisons: [
    { row: "SQLite: write 100,000 files in one transaction", ours: ["ours", "write"] },
    { row: "SQLite: read every hundredth of 100,000 files", ours: ["ours", "read"] },
  ],
  async prepare({ scale }) {
    const content = tree(100_000 * scale, 16);
    const sample = content.files.filter((_, index) => index % 100 === 0);
    return {
      async ours(meter) {
        await using fs = ourDatabase();
        await meter.measure("write", () => fs.transaction((inner) => writeTree(inner, content)));
        checkContents(await meter.measure("read", () => readAll(sample, (path) => fs.readFile(path))), sample);
        equal((await fs.walk("/")).length, content.files.length + content.directories.length);
      },
    };
  },
});
