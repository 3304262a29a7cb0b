import { childPath, errorCode, parentPath } from "@stratafs/contract";
import { type Entry, type NewEntry, Refusal, type Task, type WritableStore, wait } from "@stratafs/engine";
import { copyFile, entryAt, removeTree } from "@stratafs/engine/internal";
import type { EntryIds } from "./entry-ids.js";
import type { MergedView } from "./merged-view.js";
import type { Mounted, MountedEntry } from "./mount.js";
import { unlocked } from "./whiteouts.js";

/** Copies what the view shows into a writable mount. */
export class CopyUp {
  readonly store: WritableStore;

  constructor(
    private readonly view: MergedView,
    private readonly ids: EntryIds,
    readonly mount: Mounted,
  ) {
    this.store = view.reach(mount);
  }

  /** Gives the mount a directory that the view shows, with its parents. */
  *directory(path: string): Task<void> {
    const own = yield* wait(this.store.lookup(path));
    if (own?.type === "directory") return;
    if (own) throw new Refusal("ENOTDIR", `the mount '${this.mount.name}' has a hidden file at '${path}'`);
    if (path === "/") throw new Refusal("ENOENT");
    yield* this.entry(path, yield* this.shown(path));
  }

  private *shown(path: string): Task<MountedEntry> {
    const entry = yield* wait(this.view.lookup(path));
    if (!entry) throw new Refusal("ENOENT");
    return entry;
  }

  /** Gives the mount an entry that the view shows, with `bytes` in place of a file's own. The view stays as it is otherwise. */
  *entry(path: string, entry: MountedEntry, bytes?: Uint8Array): Task<void> {
    if (entry.mount === this.mount) return;
    yield* this.directory(parentPath(path));
    const spelled = childPath(parentPath(path), entry.spelled.slice(entry.spelled.lastIndexOf("/") + 1));
    yield* unlocked(this.store, parentPath(path), this.copy(path, entry, spelled, bytes));
  }

  /** Gives the mount all that the view shows in a directory. */
  *tree(path: string, entry: MountedEntry): Task<void> {
    yield* this.entry(path, entry);
    if (entry.type !== "directory" || (yield* this.view.below(this.mount, path))?.type !== "directory") return;
    for (const { name } of yield* this.view.list(path))
      yield* this.tree(childPath(path, name), yield* this.shown(childPath(path, name)));
    yield* this.keepTimes(path, entry);
  }

  /** Copies an entry of the view, with all that it holds, to another path in the mount. */
  *treeTo(path: string, entry: MountedEntry, to: string): Task<void> {
    yield* this.copy(path, entry, to);
    if (entry.type !== "directory") return;
    for (const { name } of yield* this.view.list(path)) {
      const inner = childPath(path, name);
      yield* unlocked(this.store, to, this.treeTo(inner, yield* this.shown(inner), childPath(to, name)));
    }
    yield* this.keepTimes(to, entry);
  }

  private *copy(path: string, entry: MountedEntry, to: string, bytes?: Uint8Array): Task<void> {
    const { store } = this;
    const { type, mode, target } = entry;
    try {
      if (type === "file" && !bytes) yield* copyFile([this.view.reach(entry.mount), path, entry], store, to, { mode });
      else yield* wait(store.put(to, { type, mode, target, bytes } as NewEntry, undefined));
      const copy = yield* entryAt(store, to);
      yield* this.keepOwner(to, entry, copy);
      if (!bytes) yield* this.keepTimes(to, entry);
      this.ids.inherit(this.mount, copy, this.ids.of(entry.mount, entry));
    } catch (error) {
      // Half a copy would hide the whole original.
      const partial = errorCode(error) === "EEXIST" ? undefined : yield* wait(store.lookup(to));
      if (partial) yield* removeTree(store, to, partial);
      throw error;
    }
  }

  /** Only root can give a copy away. For anyone else it stays their own. */
  private *keepOwner(path: string, { uid, gid, mode }: Entry, copy: Entry): Task<void> {
    const { store } = this;
    if (!store.capabilities.permissions || store.identity?.uid) return;
    const otherOwner = (uid ?? copy.uid) !== copy.uid || (gid ?? copy.gid) !== copy.gid;
    if (otherOwner) yield* wait(store.setMetadata(path, copy, { uid, gid, mode }));
  }

  private *keepTimes(path: string, entry: Entry): Task<void> {
    const { atimeMs, mtimeMs } = entry;
    if (this.store.capabilities.times !== false) yield* wait(this.store.setMetadata(path, entry, { atimeMs, mtimeMs }));
  }
}
