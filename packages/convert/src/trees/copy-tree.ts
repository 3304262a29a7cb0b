import { compareNames, errorCode, type FsAdapter, FsError, foldCase, type WalkEntry } from "@stratafs/contract";
import { Copier, type SkippedEntry } from "./copier.js";
import type { Progress } from "./pool.js";
import { Tree, type TreeFilter } from "./tree.js";

/** Options of all work on whole trees. */
export interface TreeOptions {
  /** Chooses the entries to work on. A directory that is turned down is not entered. */
  filter?: TreeFilter;
  /** Called after each entry. */
  onProgress?: (progress: Progress) => void;
  /** Stops the work, which then rejects with the signal's reason. */
  signal?: AbortSignal;
}

/** Options of `copyTree`. */
export interface CopyOptions extends TreeOptions {
  /** Also removes what the source lacks. What `filter` turns down is left alone. */
  mirror?: boolean;
}

/** What `copyTree` did. */
export interface CopyResult {
  /** How many entries were copied. */
  copied: number;
  /** How many entries `mirror` removed. */
  removed: number;
  /** What the target cannot hold, sorted by path. The copy is complete only if this is empty. */
  skipped: SkippedEntry[];
}

/**
 * Copies everything in `from` into `to`, with modes, times, links and empty directories. Entries that the target cannot
 * hold are returned in `skipped`; any other failure rejects, and what was copied by then stays.
 */
export async function copyTree(from: FsAdapter, to: FsAdapter, options: CopyOptions = {}): Promise<CopyResult> {
  if (from === to) throw new FsError("EINVAL", { path: "/", syscall: "copy", reason: "the target is the source" });
  options.signal?.throwIfAborted();
  const [source, target] = [new Tree(from), new Tree(to)];
  const entries = await source.list(options);
  const removed = options.mirror ? await removeExtras(target, entries, options) : 0;
  const copier = new Copier(source, target, options);
  await copier.copy(entries);
  await copier.finish();
  const skipped = copier.skipped.sort((a, b) => compareNames(a.path, b.path));
  return { copied: entries.length - skipped.length, removed, skipped };
}

async function removeExtras(target: Tree, wanted: WalkEntry[], options: CopyOptions): Promise<number> {
  const { caseSensitive, permissions } = target.adapter.capabilities();
  const key = (path: string) => (caseSensitive ? path : foldCase(path));
  const types = new Map(wanted.map(({ path, type }) => [key(path), type]));
  const present = await target.list(options);
  const extras = present.filter(({ path, type }) => types.get(key(path)) !== type);
  if (extras.length === 0) return 0;

  // A read-only directory would refuse to give its entries up.
  const locked = new Map<string, number>();
  for (const { path, type } of present) {
    if (type !== "directory" || !permissions) continue;
    const { mode } = await target.call("lstat", path);
    if (mode & 0o200) continue;
    locked.set(path, mode);
    await target.call("chmod", path, mode | 0o200);
  }
  let removed = 0;
  for (const { path, type } of extras.reverse()) {
    options.signal?.throwIfAborted();
    try {
      await target.call(type === "directory" ? "rmdir" : "rm", path);
      locked.delete(path);
      removed++;
    } catch (error) {
      // It holds something that the filter protects.
      if (errorCode(error) !== "ENOTEMPTY") throw error;
    }
  }
  for (const [path, mode] of locked) await target.call("chmod", path, mode);
  return removed;
}
