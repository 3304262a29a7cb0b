import { type ChangeEntry, compareNames, type FsAdapter, parentPath } from "@stratafs/contract";
import type { TreeOptions } from "./copy-tree.js";
import { Pool } from "./pool.js";
import { sameContent } from "./same-content.js";
import { Tree } from "./tree.js";

/**
 * The changes that turn `before` into `after`, sorted by path: `create`, `delete`, `update` and `chmod`. Content is
 * compared byte for byte, and modes if both adapters keep them. Times and owners are not compared.
 */
export async function compareTrees(
  before: FsAdapter,
  after: FsAdapter,
  options: TreeOptions = {},
): Promise<ChangeEntry[]> {
  options.signal?.throwIfAborted();
  const [older, newer] = [new Tree(before), new Tree(after)];
  const oldTypes = new Map((await older.list(options)).map(({ path, type }) => [path, type]));
  const entries = await newer.list(options);
  const newTypes = new Map(entries.map(({ path, type }) => [path, type]));
  const changes: ChangeEntry[] = [];

  for (const [path, entryType] of oldTypes) {
    const parent = parentPath(path);
    // Otherwise the change to its directory stands for it.
    const parentStays = parent === "/" || newTypes.get(parent) === "directory";
    if (parentStays && !newTypes.has(path)) changes.push({ type: "delete", path, entryType });
  }
  let done = 0;
  await new Pool([older, newer], options.signal).each(entries, async ({ path, type: entryType }) => {
    const oldType = oldTypes.get(path);
    const type = !oldType
      ? "create"
      : oldType !== entryType
        ? "update"
        : await difference(older, newer, path, options.signal);
    if (type) changes.push({ type, path, entryType });
    options.onProgress?.({ done: ++done, total: entries.length, path });
  });
  return changes.sort((a, b) => compareNames(a.path, b.path));
}

/** How two entries of the same type differ. */
async function difference(
  older: Tree,
  newer: Tree,
  path: string,
  signal?: AbortSignal,
): Promise<"update" | "chmod" | undefined> {
  const [a, b] = [await older.call("lstat", path), await newer.call("lstat", path)];
  if (a.type === "symlink") {
    return (await older.call("readlink", path)) === (await newer.call("readlink", path)) ? undefined : "update";
  }
  if (a.type === "file" && (a.size !== b.size || !(await sameContent(older, newer, path, a.size, signal))))
    return "update";
  const modesCount = older.adapter.capabilities().permissions && newer.adapter.capabilities().permissions;
  return modesCount && a.mode !== b.mode ? "chmod" : undefined;
}
