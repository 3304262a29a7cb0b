import { MemoryAdapter } from "@stratafs/adapter-memory";
import { MapTree } from "../contenders/map-tree.js";
import { writeStatRead } from "../contenders/write-stat-read.js";
import { tree } from "../inputs/files.js";
import { versus, type Workload } from "../workload.js";

export const workload: Workload = {
  comparisons: versus("Memory: write, stat and read 20,000 files of 1 KiB", "all", {
    floor: 1.5,
    "just-bash": 1,
    memfs: 1 / 8,
    ZenFS: undefined,
  }),
  slow: ["ZenFS"],
  async prepare({ scale }) {
    const files = tree(20_000 * scale);
    return {
      ours: writeStatRead(files, () => new MemoryAdapter()),
      floor: writeStatRead(files, () => new MapTree()),
      "just-bash": writeStatRead(files, async () => {
        const fs = new (await import("just-bash")).InMemoryFs();
        return {
          mkdir: (path) => fs.mkdir(path),
          writeFile: (path, bytes) => fs.writeFile(path, bytes),
          stat: (path) => fs.stat(path),
          readFile: (path) => fs.readFileBuffer(path),
        };
      }),
      memfs: writeStatRead(files, async () => new (await import("memfs")).Volume().promises),
      ZenFS: writeStatRead(files, async () => {
        const { configure, fs, InMemory } = await import("@zenfs/core");
        await configure({ mounts: { "/": InMemory }, disableAccessChecks: true });
        return fs.promises;
      }),
    };
  },
};
