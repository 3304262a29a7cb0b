import { ZIP_READERS } from "../contenders/zip-readers.js";
import { checkContents, type File, readAll } from "../inputs/files.js";
import { zipFileOf } from "../inputs/zip.js";
import { type Contender, versus, type Workload } from "../workload.js";

const TARGETS = { "Yarn (JS)": 1, "Yarn (libzip)": 1, floor: undefined };
/** A prime: steps of this size visit no entry twice, so a cache of contents helps nobody. */
const STRIDE = 7919;

export const workload: Workload = {
  comparisons: [
    ...versus("ZIP: 5,000 scattered reads by `sync`", "sync", TARGETS),
    ...versus("ZIP: 5,000 scattered reads by promises", "promises", TARGETS),
  ],
  async prepare({ scale }) {
    const { file, files } = await zipFileOf(50_000 * scale);
    const scattered = Array.from(
      { length: 10_000 * scale },
      (_, step) => files[(step * STRIDE) % files.length] as File,
    );
    const [first, second] = [scattered.slice(0, 5000 * scale), scattered.slice(5000 * scale)];
    const contenders = Object.entries(ZIP_READERS).map(([name, open]): [string, Contender] => [
      name,
      async (meter) => {
        const zip = await open(file);
        checkContents(await meter.measure("sync", () => first.map(({ path }) => zip.readSync(path))), first);
        checkContents(await meter.measure("promises", () => readAll(second, zip.read)), second);
        await zip.close();
      },
    ]);
    return Object.fromEntries(contenders);
  },
};
