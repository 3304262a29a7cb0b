import { equal } from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { checkContents, type File } from "../inputs/files.js";
import { zipFileOf } from "../inputs/zip.js";
import { versus, type Workload } from "../workload.js";

const COMMAND = fileURLToPath(new URL("../../../cli/bin/stratafs.js", import.meta.url));

export const workload: Workload = {
  comparisons: versus("`stratafs cat` of one file from a ZIP of 100, as a process", "run", { "`node -e 0`": 2.5 }),
  timeOnly: true,
  async prepare({ scale }) {
    const { file, files } = await zipFileOf(100 * scale);
    const wanted = files[files.length >> 1] as File;
    const node = (...args: string[]) => execFileSync(process.execPath, args);
    return {
      async ours(meter) {
        checkContents([await meter.measure("run", () => node(COMMAND, "-m", file, "cat", wanted.path))], [wanted]);
      },
      async "`node -e 0`"(meter) {
        equal((await meter.measure("run", () => node("-e", "0"))).length, 0);
      },
    };
  },
};
