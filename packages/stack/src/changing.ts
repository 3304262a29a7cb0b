import { childPath, parentPath } from "@stratafs/contract";
import { type NewEntry, Refusal, type Task, wait } from "@stratafs/engine";
import { entryAt, removeTree } from "@stratafs/engine/internal";
import { CopyUp } from "./copy-up.js";
import type { EntryIds } from "./entry-ids.js";
import type { MergedView } from "./merged-view.js";
import type { Mounted, MountedEntry } from "./mount.js";
import { addWhiteout, hides, removeInnerWhiteouts, removeWhiteout, retireWhiteout } from "./whiteouts.js";

/** The mount that takes a change to a path, unless a higher one would hide the result. */
export function* writerFor(view: MergedView, path: string): Task<Mounted> {
  const mount = view.table.writerOf(path);
  for (const higher of view.table.beside(mount, "above", yield* wait(view.candidates(path)))) {
    const entry = yield* wait(view.entryIn(higher, path));
    if ((entry && !entry.implied) || (yield* hides(view.reach(higher), path))) {
      throw new Refusal(
        "EROFS",
        `the read-only mount '${higher.name}' would hide it. Mount a writable folder above it`,
      );
    }
  }
  return mount;
}

/** Changes the merged tree by changing writable mounts alone. Each step leaves a valid tree that still has the source. */
export class Changing {
  constructor(
    private readonly view: MergedView,
    private readonly ids: EntryIds,
    /** Told of a mount before it is changed. */
    private readonly enlist?: (mount: Mounted) => Task<void>,
  ) {}

  private *into(path: string): Task<CopyUp> {
    const mount = yield* writerFor(this.view, path);
    if (this.enlist) yield* this.enlist(mount);
    return new CopyUp(this.view, this.ids, mount);
  }

  /** The mount that will change an entry, once it has its own copy. */
  *own(path: string, entry: MountedEntry, bytes?: Uint8Array): Task<CopyUp> {
    const upper = yield* this.into(path);
    yield* upper.entry(path, entry, bytes);
    return upper;
  }

  *put(path: string, entry: NewEntry, existing: MountedEntry | undefined): Task<void> {
    if (existing && entry.type === "file") {
      const { mount, store } = yield* this.own(path, existing, entry.bytes);
      if (mount === existing.mount) yield* wait(store.put(path, entry, existing));
      return;
    }
    const upper = yield* this.into(path);
    yield* upper.directory(parentPath(path));
    yield* wait(upper.store.put(path, entry, undefined));
    yield* this.uncover(upper, path, entry.type === "directory");
  }

  private *hasDirectoryBelow({ mount }: CopyUp, path: string): Task<boolean> {
    return (yield* this.view.below(mount, path))?.type === "directory";
  }

  private uncover(upper: CopyUp, path: string, isDirectory: boolean): Task<void> {
    const self = this;
    return retireWhiteout(upper.store, path, function* () {
      return isDirectory && (yield* self.hasDirectoryBelow(upper, path));
    });
  }

  *remove(path: string): Task<void> {
    const upper = yield* this.into(path);
    const { store, mount } = upper;
    const lower = yield* this.view.below(mount, path);
    if (lower) yield* upper.directory(parentPath(path));
    const added = lower && (yield* addWhiteout(store, path));
    try {
      const own = yield* wait(store.lookup(path));
      if (own?.type === "directory" && store.identity?.uid) yield* removeInnerWhiteouts(store, path);
      if (own) yield* removeTree(store, path, own);
    } catch (error) {
      if (added) yield* removeWhiteout(store, path);
      throw error;
    }
  }

  *move(from: string, to: string, entry: MountedEntry, replaced: MountedEntry | undefined): Task<void> {
    const source = yield* this.into(from);
    const target = yield* this.into(to);
    const { store, mount } = target;
    if (this.view.table.key(from) === this.view.table.key(to)) {
      yield* target.entry(from, entry);
      return yield* wait(store.move(from, to, entry, undefined));
    }
    yield* target.directory(parentPath(to));
    if (source.mount === mount) {
      yield* target.tree(from, entry);
      if (yield* this.view.below(mount, from)) yield* this.detach(target, from);
      return yield* this.land(target, from, to, replaced);
    }

    // Between mounts, the copy is complete and in place before the source goes.
    const scratch = childPath(parentPath(to), `.stratafs-${Math.random().toString(36).slice(2)}`);
    try {
      yield* target.treeTo(from, entry, scratch);
      yield* this.land(target, scratch, to, replaced);
    } catch (error) {
      const partial = yield* wait(store.lookup(scratch));
      if (partial) yield* removeTree(store, scratch, partial);
      throw error;
    }
    yield* this.remove(from);
  }

  /** Cuts an entry that the mount holds in full off from the lower mounts. It shows as before. */
  private *detach({ store }: CopyUp, path: string): Task<void> {
    yield* addWhiteout(store, path);
    yield* removeInnerWhiteouts(store, path);
  }

  /** Renames within the mount, so that nothing of the lower mounts shows at the new path. */
  private *land(upper: CopyUp, from: string, to: string, replaced: MountedEntry | undefined): Task<void> {
    const { store } = upper;
    const entry = yield* entryAt(store, from);
    if (replaced?.type === "directory") {
      yield* upper.entry(to, replaced);
      if (yield* this.hasDirectoryBelow(upper, to)) yield* addWhiteout(store, to);
      yield* removeInnerWhiteouts(store, to);
    }
    yield* wait(store.move(from, to, entry, undefined));
    yield* this.uncover(upper, to, entry.type === "directory");
  }
}
