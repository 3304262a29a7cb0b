import { diskReaders } from "../contenders/disk-readers.js";
import { versus, type Workload } from "../workload.js";

export const workload: Workload = {
  comparisons: versus("Layer over disk: read 10,000 files, one at a time", "read", {
    "fs.promises": 1.2,
    unionfs: undefined,
  }),
  prepare: ({ scale }) => diskReaders(10_000 * scale, 1),
};
