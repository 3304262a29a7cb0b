import { readFileSync } from "node:fs";
import type { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { promisify } from "node:util";
import yauzl from "yauzl";
import { ZIP_READERS } from "../contenders/zip-readers.js";
import { checkContents, type File } from "../inputs/files.js";
import { zipFileOf } from "../inputs/zip.js";
import { type Comparison, type Contender, versus, type Workload } from "../workload.js";

interface Opened {
  read(path: string): Promise<Uint8Array>;
  close(): unknown;
}

/** yauzl has no index, so it lists every entry to make one. */
async function openWithYauzl(file: string): Promise<Opened> {
  const zip = await promisify<string, yauzl.Options, yauzl.ZipFile>(yauzl.open)(file, { autoClose: false });
  const entries = new Map<string, yauzl.Entry>();
  zip.on("entry", (entry: yauzl.Entry) => entries.set(`/${entry.fileName}`, entry));
  await new Promise((resolve, reject) => zip.on("end", resolve).on("error", reject));
  const openStream = promisify<yauzl.Entry, Readable>(zip.openReadStream.bind(zip));
  return { read: async (path) => buffer(await openStream(entries.get(path) as yauzl.Entry)), close: () => zip.close() };
}

async function zenFsOpener(): Promise<(file: string) => Promise<Opened>> {
  const [{ configureSingle, fs }, { Zip }] = await Promise.all([import("@zenfs/core"), import("@zenfs/archives")]);
  return async (file) => {
    await configureSingle({ backend: Zip, data: readFileSync(file), lazy: true });
    return { read: (path) => fs.promises.readFile(path), close: () => fs.umount("/") };
  };
}

const memory = (comparison: Comparison): Comparison => ({ ...comparison, quantity: "memory" });

export const workload: Workload = {
  comparisons: [
    ...versus("ZIP of 50,000 entries: open it and read one", "open", {
      floor: 2,
      "Yarn (JS)": 1 / 2,
      "Yarn (libzip)": 1 / 2,
      yauzl: undefined,
      ZenFS: undefined,
    }),
    ...versus("ZIP of 50,000 entries: added memory", "open", { floor: 2, "Yarn (JS)": undefined }).map(memory),
  ],
  slow: ["yauzl", "ZenFS"],
  async prepare({ scale }) {
    const { file, files } = await zipFileOf(50_000 * scale);
    const wanted = files[files.length >> 1] as File;
    const opening =
      (open: (file: string) => Opened | Promise<Opened>): Contender =>
      async (meter) => {
        const { zip, bytes } = await meter.measure("open", async () => {
          const zip = await open(file);
          return { zip, bytes: await zip.read(wanted.path) };
        });
        checkContents([bytes], [wanted]);
        await zip.close();
      };
    return {
      ...Object.fromEntries(Object.entries(ZIP_READERS).map(([name, open]) => [name, opening(open)])),
      yauzl: opening(openWithYauzl),
      ZenFS: async (meter) => opening(await zenFsOpener())(meter),
    };
  },
};
