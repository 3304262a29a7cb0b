import { deepEqual } from "node:assert/strict";
import { baseName, parentPath } from "@stratafs/contract";
import { openFolder } from "@stratafs/vfs";
import { ourDatabase, rawDatabase } from "../contenders/databases.js";
import { tree, writeTree } from "../inputs/files.js";
import { versus, type Workload } from "../workload.js";

/** One listing is too quick to time. */
const LISTINGS = 50;

export const workload: Workload = {
  comparisons: [
    ...versus("SQLite: list 1,000 entries", "list", { raw: 2 }),
    ...versus("SQLite: glob 10,000 files", "glob", { raw: 2 }),
  ],
  async prepare({ scale }) {
    const deep = tree(10_000 * scale, 16);
    const names = Array.from({ length: 1000 * scale }, (_, index) => `entry${index}.md`);
    const directories = [...deep.directories, "/wide"];
    const files = [...deep.files, ...names.map((name) => ({ path: `/wide/${name}`, bytes: new Uint8Array(16) }))];
    const listing = names.toSorted().map((name) => ({ name, type: "file" }));
    const matches = deep.files.map(({ path }) => path).sort();
    const listRepeatedly = async (list: () => unknown) => {
      for (let turn = 1; turn < LISTINGS; turn++) await list();
      return list();
    };
    return {
      async ours(meter) {
        await using fs = ourDatabase();
        await fs.transaction((inner) => writeTree(inner, { directories, files }));
        deepEqual(await meter.measure("list", () => listRepeatedly(() => fs.readdir("/wide")), LISTINGS), listing);
        const found = await meter.measure("glob", async () => {
          const entries = [];
          for await (const entry of openFolder(fs).glob("**/*.txt")) entries.push(entry);
          return entries;
        });
        deepEqual(found.map(({ path }) => path).sort(), matches);
      },

      async raw(meter) {
        const db = rawDatabase("CREATE TABLE entries (parent, name, type, PRIMARY KEY (parent, name)) WITHOUT ROWID");
        const insert = db.prepare("INSERT INTO entries VALUES (?, ?, ?)");
        db.transaction(() => {
          for (const path of directories) insert.run(parentPath(path), baseName(path), "directory");
          for (const { path } of files) insert.run(parentPath(path), baseName(path), "file");
        })();
        const list = db.prepare("SELECT name, type FROM entries WHERE parent = ? ORDER BY name");
        const glob = db.prepare<[], { path: string }>(
          "SELECT parent || '/' || name AS path, type FROM entries WHERE name GLOB '*.txt'",
        );
        deepEqual(await meter.measure("list", () => listRepeatedly(() => list.all("/wide")), LISTINGS), listing);
        deepEqual((await meter.measure("glob", () => glob.all())).map(({ path }) => path).sort(), matches);
        db.close();
      },
    };
  },
};
