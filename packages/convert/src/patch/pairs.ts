import { baseName, type ChangeEntry, childPath, compareNames, type LookupResult, parentPath } from "@stratafs/contract";
import type { Tree } from "../trees/tree.js";

/** A file or link on one side of a patch. */
export interface Side {
  tree: Tree;
  path: string;
  entry: LookupResult;
}

/** One section of a patch. A new file has no `older`, and a deleted one no `newer`. */
export interface Pair {
  older?: Side | undefined;
  newer?: Side | undefined;
}

/** Spells changes out file by file, since git knows no directories. The order is one that `git apply` accepts. */
export async function pairUp(changes: readonly ChangeEntry[], before: Tree, after: Tree): Promise<Pair[]> {
  const origins = new Origins(changes);
  const olderSides = new Map<string, Side>();
  const newerSides = new Map<string, Side>();
  for (const { type, path, entryType, from } of changes) {
    const isDirectory = entryType === "directory";
    if (type === "rename" || (type !== "delete" && !isDirectory)) await collect(after, path, newerSides);
    if (from !== undefined) await collect(before, from, olderSides);
    const replaced = origins.occupant(path);
    if (replaced === undefined || type === "create") continue;
    const staysDirectory = isDirectory && type !== "delete" && type !== "rename";
    await collect(before, replaced, olderSides, !staysDirectory);
  }

  const pairs: Pair[] = [];
  for (const newer of newerSides.values()) {
    const origin = origins.of(newer.path);
    const older = origin === undefined ? undefined : olderSides.get(origin);
    // To git, a file that becomes a link is a deletion and a creation.
    const continues = older?.entry.type === newer.entry.type && !(await linkGivesWay(older, after));
    pairs.push({ older: continues ? older : undefined, newer });
    if (continues) olderSides.delete(older.path);
  }
  const deletions: Pair[] = Array.from(olderSides.values(), (older) => ({ older }));
  // The sort is stable, so a path is deleted before something takes its place.
  return [...deletions, ...pairs].sort((a, b) => compareNames(pathOf(a), pathOf(b)));
}

/** Git refuses to write beneath the old name of a renamed link, but not beneath that of a deleted one. */
async function linkGivesWay({ path, entry }: Side, after: Tree): Promise<boolean> {
  return entry.type === "symlink" && (await after.call("lookup", path))?.type === "directory";
}

function pathOf({ older, newer }: Pair): string {
  return ((newer ?? older) as Side).path;
}

/** Adds the file or link at a path, or all those beneath it. */
async function collect(tree: Tree, path: string, sides: Map<string, Side>, deep = true): Promise<void> {
  const entry = await tree.call("lookup", path);
  if (!entry) return;
  const spelled = entry.path ?? path;
  if (entry.type !== "directory") sides.set(spelled, { tree, path: spelled, entry });
  else if (deep) {
    for (const inner of await tree.call("walk", spelled)) {
      if (inner.type !== "directory") await collect(tree, inner.path, sides);
    }
  }
}

/** Leads from paths of the newer tree to paths of the older one. */
class Origins {
  readonly #changes: Map<string, ChangeEntry>;
  readonly #movedAway: Set<string | undefined>;

  constructor(changes: readonly ChangeEntry[]) {
    this.#changes = new Map(changes.map((change) => [change.path, change]));
    this.#movedAway = new Set(changes.map(({ from }) => from));
  }

  /** Where the entry at a path came from, unless it is new. */
  of(path: string): string | undefined {
    const change = this.#changes.get(path);
    return change?.type === "create" ? undefined : (change?.from ?? this.occupant(path));
  }

  /** The older entry that would be at a path if nothing had replaced or deleted it. */
  occupant(path: string): string | undefined {
    if (path === "/") return path;
    const directory = this.of(parentPath(path));
    const older = directory === undefined ? undefined : childPath(directory, baseName(path));
    return this.#movedAway.has(older) ? undefined : older;
  }
}
