import { baseName, childPath, type DirentEntry, isWhiteout, parentPath, WHITEOUT_PREFIX } from "@stratafs/contract";
import { type Answer, after, type Entry, run, type Task, wait } from "@stratafs/engine";
import { lookUp } from "./long-names.js";
import type { Mounted, MountedEntry, Reach } from "./mount.js";
import type { MountTable } from "./mount-table.js";
import { coverOf, hides } from "./whiteouts.js";

const HAS_WHITEOUT = `/${WHITEOUT_PREFIX}`;

/** Reads a table of mounts as one tree. */
export class MergedView {
  constructor(
    readonly table: MountTable,
    readonly reach: Reach,
    /** False in a transaction, whose changes no `revision` shows. */
    private readonly indexed = true,
  ) {}

  /** The readable mounts that can matter to a path, highest first. */
  candidates(path: string): Answer<Mounted[]> {
    return this.indexed ? this.table.index.candidates(path, this.reach) : this.table.readable;
  }

  /** What one mount has at a path, whether or not it shows. */
  entryIn(mount: Mounted, path: string): Answer<MountedEntry | undefined> {
    return after(lookUp(this.reach(mount), path), (entry: Entry | undefined) => {
      if (!entry) return entry;
      const found = entry as MountedEntry;
      found.mount = mount;
      found.spelled = entry.path ?? path;
      return found;
    });
  }

  lookup(path: string): Answer<MountedEntry | undefined> {
    if (this.table.key(path).includes(HAS_WHITEOUT)) return undefined;
    return after(this.candidates(path), (mounts) => {
      if (mounts.length > 1) return run(this.winner(mounts, path));
      return mounts[0] && this.entryIn(mounts[0], path);
    });
  }

  /** The entry that shows at a path if there are only these mounts. Whiteouts are looked for once there is something to hide. */
  *winner(mounts: Mounted[], path: string): Task<MountedEntry | undefined> {
    let implied: MountedEntry | undefined;
    for (const [rank, mount] of mounts.entries()) {
      let entry: MountedEntry | undefined;
      let failure: { error: unknown } | undefined;
      try {
        entry = yield* wait(this.entryIn(mount, path));
      } catch (error) {
        failure = { error };
      }
      if (!entry && !failure) continue;
      for (const higher of mounts.slice(0, rank)) if (yield* hides(this.reach(higher), path)) return implied;
      if (failure) throw failure.error;
      // The way to a mount point is a directory in any case, and takes the metadata of a real one.
      if (!entry?.implied) return implied && entry?.type !== "directory" ? implied : entry;
      implied ??= entry;
    }
    return implied;
  }

  /** What would show at a path if `mount` and all above it were gone, and `mount` does not hide by sealing a directory. */
  *below(mount: Mounted, path: string): Task<MountedEntry | undefined> {
    const entry = yield* this.winner(this.table.beside(mount, "below", yield* wait(this.candidates(path))), path);
    return entry && (yield* coverOf(this.reach(mount), parentPath(path))) !== "sealed" ? entry : undefined;
  }

  /** Every mount's entry at a path, highest first. */
  *providers(path: string): Task<MountedEntry[]> {
    const entries: MountedEntry[] = [];
    for (const mount of yield* wait(this.candidates(path))) {
      const entry = yield* wait(this.entryIn(mount, path));
      if (entry && !entry.implied) entries.push(entry);
    }
    return entries;
  }

  *list(path: string): Task<DirentEntry[]> {
    const { key } = this.table;
    const shown: DirentEntry[] = [];
    const taken = new Set<string>();
    const mounts = yield* wait(this.candidates(path));
    for (const mount of mounts) {
      const store = this.reach(mount);
      const entry = yield* wait(lookUp(store, path));
      const deleted: string[] = [];
      for (const each of entry?.type === "directory" ? yield* wait(store.list(path, entry)) : []) {
        const name = key(each.name);
        if (isWhiteout(name)) deleted.push(name.slice(WHITEOUT_PREFIX.length));
        else if (!taken.has(name)) {
          taken.add(name);
          shown.push(each);
        }
      }
      // Only now, because a whiteout acts on lower mounts alone.
      for (const name of deleted) taken.add(name);
      if (mount !== mounts.at(-1) && (yield* coverOf(store, path)) === "sealed") break;
    }
    return shown;
  }

  /** A path as listings spell it, where each of its names may come from a different mount. */
  *spell(path: string, entry: MountedEntry | undefined): Task<string> {
    if (path === "/") return path;
    const directory = parentPath(path);
    return childPath(
      yield* this.spell(directory, yield* wait(this.lookup(directory))),
      baseName(entry?.spelled ?? path),
    );
  }
}
