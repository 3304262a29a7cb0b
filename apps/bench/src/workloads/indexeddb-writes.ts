import { openBrowser } from "../browser/session.js";
import { type Contender, versus, type Workload } from "../workload.js";

export const workload: Workload = {
  comparisons: versus("IndexedDB: 2,000 writes at once, until committed", "write", { "lightning-fs": 1, ZenFS: 1 }),
  slow: ["ZenFS"],
  async prepare({ scale, defer }) {
    const count = 2000 * scale;
    const browser = await openBrowser(defer);
    const writing =
      (library: string): Contender =>
      async (meter) => {
        const database = crypto.randomUUID();
        await meter.record("write", await browser.inNewPage("write", library, database, count));
        // The first page is gone, so only what was committed can be read.
        await browser.inNewPage("verify", library, database, count);
      };
    return Object.fromEntries(["ours", "lightning-fs", "ZenFS"].map((library) => [library, writing(library)]));
  },
};
