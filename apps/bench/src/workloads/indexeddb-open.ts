import { openBrowser } from "../browser/session.js";
import { type Contender, versus, type Workload } from "../workload.js";

/** Filling it would take minutes. It reads every entry when it opens, so fewer files can only help it. */
const ZEN_FS = "ZenFS (a tenth of the files)";

export const workload: Workload = {
  comparisons: versus("IndexedDB: cold open and one read among 20,000 files", "open", {
    "lightning-fs": 1,
    [ZEN_FS]: 1,
  }),
  slow: [ZEN_FS],
  async prepare({ scale, defer }) {
    const browser = await openBrowser(defer);
    const opening = (library: string, count: number): Contender => {
      let filled: Promise<unknown> | undefined;
      return async (meter) => {
        filled ??= browser.inNewPage("write", library, library, count);
        await filled;
        await meter.record("open", await browser.inNewPage("openAndRead", library, library, count));
      };
    };
    return {
      ours: opening("ours", 20_000 * scale),
      "lightning-fs": opening("lightning-fs", 20_000 * scale),
      [ZEN_FS]: opening("ZenFS", 2000 * scale),
    };
  },
};
