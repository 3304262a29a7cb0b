import { deepEqual, equal } from "node:assert/strict";
import { onEachAdapter, rowsForEachAdapter } from "../contenders/each-adapter.js";
import type { Workload } from "../workload.js";

/** Its paths alone grow with the square of the depth, so it has no tenfold target: it must work, and in little time. */
export const workload: Workload = {
  comparisons: rowsForEachAdapter("make, walk and remove a tree 1,000 deep", "all"),
  large: ["Disk"],
  async prepare({ scale }) {
    const depth = 1000 * scale;
    const bottom = "/d".repeat(depth);
    return onEachAdapter((fs) => async (meter) => {
      const walked = await meter.measure("all", async () => {
        await fs.mkdir(bottom, { recursive: true });
        await fs.writeFile(`${bottom}/f`, "deep");
        const entries = await fs.walk("/");
        await fs.rm("/d", { recursive: true });
        return entries;
      });
      equal(walked.length, depth + 1);
      deepEqual(await fs.readdir("/"), []);
    });
  },
};
