import { equal } from "node:assert/strict";
import { LocalAdapter } from "@stratafs/adapter-local";
import { MemoryAdapter } from "@stratafs/adapter-memory";
import { ZipAdapter } from "@stratafs/adapter-zip";
import type { SyncFsAdapter } from "@stratafs/contract";
import { createLayer } from "@stratafs/core";
import { Stack } from "@stratafs/stack";
import { ourDatabase } from "../contenders/databases.js";
import { folderOf } from "../inputs/disk.js";
import { writeTree } from "../inputs/files.js";
import { zipOf } from "../inputs/zip.js";
import { tenfold } from "../tenfold.js";

/** Bounded caches hold no more after ten times as many different paths. The margin is for noise. */
export const workload = tenfold(
  {
    comparisons: [
      {
        row: "Layer over a stack of disk, ZIP, SQLite and memory: read 1,000 files, miss 20,000 paths",
        ours: ["ours", "ask"],
      },
    ],
    async prepare({ scale }) {
      const folder = await folderOf(1000 * scale);
      const archive = zipOf(folder.files);
      return {
        async ours(meter) {
          await using database = ourDatabase();
          await writeTree(database, { directories: folder.directories, files: [] });
          const stack = new Stack();
          const mounts = [new LocalAdapter({ root: folder.root }), await ZipAdapter.open(archive), database];
          for (const adapter of [...mounts, new MemoryAdapter()]) await stack.mount(adapter);
          const fs = createLayer({ adapter: stack }).sync as SyncFsAdapter;
          // The first call builds the indexes, whose size follows the mounts and not the questions.
          fs.walk("/");
          await meter.measure("ask", () => {
            for (const { path, bytes } of folder.files) {
              equal(Buffer.compare(fs.readFile(path), bytes), 0);
              for (let miss = 0; miss < 20; miss++) equal(fs.exists(`${path}.${miss}`), false);
            }
          });
          equal(fs.exists("/a0"), true);
        },
      };
    },
  },
  { time: 12, memory: 1.5 },
);
