import { equal } from "node:assert/strict";
import { checkContents, readAll, type Tree, type Writable, writeTree } from "../inputs/files.js";
import type { Contender } from "../workload.js";

interface Files extends Writable {
  stat(path: string): Promise<{ size: number | bigint }>;
  readFile(path: string): Promise<unknown>;
}

/** Writes a tree, then stats every file, then reads every file, one call at a time. */
export function writeStatRead(tree: Tree, create: () => Files | Promise<Files>): Contender {
  return async (meter) => {
    const fs = await create();
    let size = 0;
    const results = await meter.measure("all", async () => {
      await writeTree(fs, tree);
      for (const { path } of tree.files) size += Number((await fs.stat(path)).size);
      return readAll(tree.files, (path) => fs.readFile(path) as Promise<Uint8Array>);
    });
    equal(size, 1024 * tree.files.length);
    checkContents(results, tree.files);
  };
}
