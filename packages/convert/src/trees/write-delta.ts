import {
  baseName,
  type ChangeEntry,
  compareNames,
  type EntryType,
  type FsAdapter,
  FsError,
  isWhiteout,
  parentPath,
  whiteoutPath,
} from "@stratafs/contract";
import { compareTrees } from "./compare-trees.js";
import { Copier } from "./copier.js";
import type { TreeOptions } from "./copy-tree.js";
import { Tree } from "./tree.js";

/** A whiteout has no time of its own, and a fixed one makes a delta reproducible. ZIP can store this one. */
const WHITEOUT_TIME = new Date("2000-01-01T00:00:00Z");

/**
 * Writes the difference between two trees into an empty `target`, with whiteouts for deletions: mounted over `before`,
 * it shows `after`. Returns the changes. `onProgress` counts twice: the entries compared, then the entries written.
 */
export async function writeDelta(
  before: FsAdapter,
  after: FsAdapter,
  target: FsAdapter,
  options: TreeOptions = {},
): Promise<ChangeEntry[]> {
  const delta = new Tree(target);
  if ((await delta.call("readdir", "/")).length > 0) {
    throw refusal("ENOTEMPTY", "/", "the target must be empty, or what it holds would become part of the delta");
  }
  const changes = await compareTrees(before, after, options);
  const reserved = changes.find(({ path }) => isWhiteout(baseName(path)));
  if (reserved)
    throw refusal("EINVAL", reserved.path, "its name would be read as a whiteout. Rename it or leave it out");

  const needed = new Map<string, EntryType>();
  for (const { type, path, entryType } of changes) {
    if (type !== "delete") needed.set(path, entryType);
    for (let up = parentPath(path); up !== "/" && !needed.has(up); up = parentPath(up)) needed.set(up, "directory");
  }
  const copier = new Copier(new Tree(after), delta, options);
  await copier.copy(
    Array.from(needed, ([path, type]) => ({ path, type })).sort((a, b) => compareNames(a.path, b.path)),
  );
  if (copier.skipped[0]) throw copier.skipped[0].error;
  for (const { type, path } of changes) {
    if (type !== "delete") continue;
    options.signal?.throwIfAborted();
    const whiteout = whiteoutPath(path);
    await delta.call("writeFile", whiteout, new Uint8Array());
    if (delta.adapter.capabilities().times !== false)
      await delta.call("utimes", whiteout, WHITEOUT_TIME, WHITEOUT_TIME);
  }
  await copier.finish();
  return changes;
}

function refusal(code: string, path: string, reason: string): FsError {
  return new FsError(code, { path, syscall: "writeDelta", action: "write a delta of", reason });
}
