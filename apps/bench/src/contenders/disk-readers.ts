import fs from "node:fs";
import { promisify } from "node:util";
import { createLayer } from "@stratafs/core";
import { Volume } from "memfs";
import { type IFS, Union } from "unionfs";
import { folderOf } from "../inputs/disk.js";
import type { Contender } from "../workload.js";
import { reading } from "./reading.js";

/** What a layer is in unionfs: an empty volume over the disk. */
export function unionOverDisk(): IFS {
  return new Union().use(fs as unknown as IFS).use(new Volume() as unknown as IFS);
}

/** Everyone who reads `count` disk files by promises, `width` at a time. */
export async function diskReaders(count: number, width: number): Promise<Record<string, Contender>> {
  const { root, files } = await folderOf(count);
  const { OverlayFs } = await import("just-bash");
  const byCallback = (readFile: typeof fs.readFile) => {
    const read = promisify(readFile);
    return (path: string) => read(root + path);
  };
  return {
    ours: reading(files, width, () => {
      const layer = createLayer({ root });
      return (path) => layer.readFile(path);
    }),
    "fs.readFile": reading(files, width, () => byCallback(fs.readFile)),
    "fs.promises": reading(files, width, () => (path) => fs.promises.readFile(root + path)),
    // Its callback form is faster than its promises, as Node's is.
    unionfs: reading(files, width, () => byCallback(unionOverDisk().readFile)),
    "just-bash": reading(files, width, () => {
      const overlay = new OverlayFs({ root, mountPoint: "/" });
      return (path) => overlay.readFileBuffer(path);
    }),
  };
}
