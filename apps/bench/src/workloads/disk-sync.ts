import { readFileSync } from "node:fs";
import type { SyncFsAdapter } from "@stratafs/contract";
import { createLayer } from "@stratafs/core";
import { unionOverDisk } from "../contenders/disk-readers.js";
import { readingSync } from "../contenders/reading.js";
import { folderOf } from "../inputs/disk.js";
import { versus, type Workload } from "../workload.js";

export const workload: Workload = {
  comparisons: versus("Layer over disk: read 10,000 files by `sync`", "read", {
    readFileSync: 2.2,
    unionfs: undefined,
  }),
  async prepare({ scale }) {
    const { root, files } = await folderOf(10_000 * scale);
    return {
      ours: readingSync(files, () => {
        const layer = createLayer({ root }).sync as SyncFsAdapter;
        return (path) => layer.readFile(path);
      }),
      readFileSync: readingSync(files, () => (path) => readFileSync(root + path)),
      unionfs: readingSync(files, () => {
        const union = unionOverDisk();
        return (path) => union.readFileSync(root + path);
      }),
    };
  },
};
