import { deepEqual, equal } from "node:assert/strict";
import { lstat, open, realpath, rename } from "node:fs/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { createLayer } from "@stratafs/core";
import { checkFolder, writeToDisk } from "../inputs/disk.js";
import { tree } from "../inputs/files.js";
import { scratch } from "../inputs/scratch.js";
import { versus, type Workload } from "../workload.js";

/** A layer reads a file that is too new for its timestamps to reveal an edit. Most of a real project is older. */
const AGE_MILLISECONDS = 3000;

export const workload: Workload = {
  comparisons: [
    ...versus("Layer over disk: stage 2,000 edits", "stage", { floor: 2 }),
    ...versus("Layer over disk: apply 2,000 edits as a transaction", "apply", { floor: 1.5 }),
  ],
  async prepare({ scale }) {
    const [before, after] = [tree(2000 * scale, 1000), tree(2000 * scale)];
    const project = () => {
      const root = scratch();
      writeToDisk(root, before);
      return root;
    };
    return {
      async ours(meter) {
        const root = project();
        await sleep(AGE_MILLISECONDS);
        await using layer = createLayer({ root });
        await meter.measure("stage", async () => {
          for (const { path, bytes } of after.files) await layer.writeFile(path, bytes);
        });
        checkFolder(root, before);
        const result = await meter.measure("apply", () => layer.apply({ transaction: true }));
        deepEqual(result, { applied: after.files.length, errors: [] });
        checkFolder(root, after);
      },

      async floor(meter) {
        const root = project();
        let size = 0;
        await meter.measure("stage", async () => {
          for (const { path } of after.files) size += (await lstat(await realpath(root + path))).size;
        });
        equal(size, 1000 * after.files.length);
        await meter.measure("apply", async () => {
          for (const { path, bytes } of after.files) {
            const file = await open(`${root}${path}.new`, "w");
            await file.write(bytes);
            await file.sync();
            await file.close();
            await rename(`${root}${path}.new`, root + path);
          }
        });
        checkFolder(root, after);
      },
    };
  },
};
