import { mkdirSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import type { FsAdapter } from "@stratafs/contract";
import { copyTree, type Progress } from "@stratafs/convert";
import { interruption } from "../interrupts.js";
import { tell } from "../terminal/output.js";
import { withProgress } from "../terminal/progress.js";
import { count } from "../terminal/text.js";
import type { Output } from "./output.js";

/** Writes a tree at `path`, in the output's format. Gives the number of entries. */
export async function writeTree(tree: FsAdapter, output: Output, path: string): Promise<number> {
  let entries = 0;
  await withProgress("Writing", async (draw) => {
    const onProgress = (progress: Progress) => {
      interruption.throwIfAborted();
      entries = progress.total;
      draw(progress);
    };
    await write(tree, output, path, onProgress);
  });
  return entries;
}

/** Makes a folder, and opens it. */
export async function createFolder(root: string): Promise<FsAdapter> {
  const { LocalAdapter } = await import("@stratafs/adapter-local");
  mkdirSync(root);
  return new LocalAdapter({ root });
}

async function write(tree: FsAdapter, { format, tag }: Output, path: string, onProgress: (progress: Progress) => void) {
  const signal = interruption;
  if (format === "tar" || format === "tar.gz" || format === "oci") {
    const { writeImage, writeTar } = await import("@stratafs/adapter-tar");
    const tar = writeTar(tree, { gzip: format === "tar.gz", sync: true, onProgress }).pipeThrough(
      new TransformStream(),
      { signal },
    );
    return format === "oci" ? void (await writeImage(await createFolder(path), [tar], { tag })) : writeFile(path, tar);
  }
  const copyInto = async (target: FsAdapter) => {
    const { skipped } = await copyTree(tree, target, { onProgress, signal });
    for (const { error } of skipped) tell(error.message);
    if (skipped.length > 0) {
      throw new Error(`nothing was written: the output cannot hold ${count(skipped.length, "entry", "entries")}`);
    }
  };
  if (format === "folder") return copyInto(await createFolder(path));
  if (format === "sqlite") {
    const { SqliteAdapter } = await import("@stratafs/adapter-sqlite");
    await using database = new SqliteAdapter({ database: path });
    return await database.transaction(copyInto);
  }
  const { ZipAdapter } = await import("@stratafs/adapter-zip");
  const zip = await ZipAdapter.create(path);
  try {
    await copyInto(zip);
    await zip.flush();
  } finally {
    await zip.close({ commit: false });
  }
}
