import {
  type AdapterCapabilities,
  baseName,
  type DirentEntry,
  type Identity,
  isWhiteout,
  isWithin,
  type PermissionOp,
  type WatchListener,
} from "@stratafs/contract";
import {
  type Answer,
  after,
  type Entry,
  type Metadata,
  type NewEntry,
  run,
  type Store,
  type StoreFile,
  type Task,
  type WritableStore,
  wait,
} from "@stratafs/engine";
import { checkMode, entryAt, openFile } from "@stratafs/engine/internal";
import { Changing, writerFor } from "./changing.js";
import { EntryIds } from "./entry-ids.js";
import { MergedView } from "./merged-view.js";
import type { Mounted, MountedEntry } from "./mount.js";
import type { MountTable } from "./mount-table.js";
import { StackTransaction } from "./transaction.js";
import { StackWatch } from "./watching.js";

/** What the promise, sync and transaction forms of one stack's store share. */
export class StackState {
  readonly ids = new EntryIds();
  readonly watches = new Set<StackWatch>();
  /** The root of a stack that has nothing mounted there. */
  readonly bareRoot: Entry = { type: "directory", size: 0, mode: 0o755, mtimeMs: Date.now() };

  constructor(public table: MountTable) {}
}

/** An entry as the stack shows it, with the mount's own entry behind it. */
export interface StackEntry extends Entry {
  found: MountedEntry | undefined;
}

/** A store whose bytes live in mounts. */
export class StackStore implements Store<StackEntry> {
  private current: MergedView | undefined;
  private immediate: { table: MountTable; store: StackStore | undefined } | undefined;

  constructor(
    private readonly state: StackState,
    private readonly isSync = false,
    private readonly within?: StackTransaction,
  ) {}

  private readonly reach = (mount: Mounted): WritableStore => {
    const store = this.within?.storeOf(mount) ?? mount.store;
    return (this.isSync ? store.sync : store) as WritableStore;
  };

  get view(): MergedView {
    const { table } = this.state;
    if (this.current?.table !== table) this.current = new MergedView(table, this.reach, !this.within);
    return this.current;
  }

  private get changing(): Changing {
    const { within, isSync } = this;
    return new Changing(this.view, this.state.ids, within && ((mount) => wait(within.enlist(mount, !isSync))));
  }

  get capabilities(): AdapterCapabilities {
    return this.state.table.capabilities;
  }

  get identity(): Identity | undefined {
    return this.state.table.identity;
  }

  get sync(): StackStore | undefined {
    const { table } = this.state;
    if (this.isSync) return this;
    if (this.immediate?.table !== table) {
      const possible = table.all.every((mount) => this.reach(mount).sync);
      this.immediate = { table, store: possible ? new StackStore(this.state, true, this.within) : undefined };
    }
    return this.immediate.store;
  }

  pinned(path: string): { code: string; reason: string } | undefined {
    const { table } = this.state;
    const inside = table.all.find(({ at }) => isWithin(table.key(path), table.key(at)));
    if (inside) return { code: "EBUSY", reason: `'${inside.name}' is mounted at '${inside.at}'. Unmount it first` };
    const writer = table.writable.find((mount) => table.covers(mount, path));
    if (!writer || writer.access.delete) return undefined;
    return { code: "EACCES", reason: `the mount '${writer.name}' does not allow removals` };
  }

  reserved(path: string): string | undefined {
    const { table } = this.state;
    if (isWhiteout(table.key(baseName(path))))
      return "names that start with '.wh.' record deletions in a stack. Choose another";
    return table.writable.find((mount) => table.covers(mount, path))?.store.reserved?.(path);
  }

  lookup(path: string): Answer<StackEntry | undefined> {
    const { view } = this;
    return after(view.lookup(path), (found) => {
      if (!found) return path === "/" ? { ...this.state.bareRoot, found } : found;
      return view.table.caseSensitive
        ? this.show(found)
        : after(run(view.spell(path, found)), (spelled) => this.show(found, spelled));
    });
  }

  private show(found: MountedEntry, path?: string): StackEntry {
    const { type, size, mode, uid, gid, atimeMs, mtimeMs, ctimeMs, birthtimeMs, target, leadsTo, mount } = found;
    // No one mount's version can speak for a merged directory.
    const version = type === "directory" || found.version === undefined ? undefined : `${mount.name}:${found.version}`;
    const id = this.state.ids.of(mount, found);
    return {
      type,
      size,
      mode,
      uid,
      gid,
      atimeMs,
      mtimeMs,
      ctimeMs,
      birthtimeMs,
      target,
      leadsTo,
      version,
      id,
      path,
      found,
    };
  }

  list(path: string): Answer<DirentEntry[]> {
    return run(this.view.list(path));
  }

  read(path: string, entry: StackEntry, start: number, end: number): Answer<Uint8Array> {
    const found = entry.found as MountedEntry;
    return this.reach(found.mount).read(path, found, start, end);
  }

  readStream(
    path: string,
    entry: StackEntry,
    start: number,
    end: number,
  ): Answer<ReadableStream<Uint8Array> | undefined> {
    const found = entry.found as MountedEntry;
    return this.reach(found.mount).readStream?.(path, found, start, end);
  }

  hold(path: string, entry: StackEntry): Answer<StoreFile | undefined> {
    const found = entry.found as MountedEntry;
    return this.reach(found.mount).hold?.(path, found);
  }

  authorize(path: string, entry: StackEntry, op: PermissionOp, onlyAsking: boolean): Answer<void> {
    const { found } = entry;
    if (op === "write") return run(this.authorizeWrite(path, entry, onlyAsking));
    if (found && !found.implied) return this.reach(found.mount).authorize?.(path, found, op, onlyAsking);
  }

  private *authorizeWrite(path: string, { found, ...entry }: StackEntry, onlyAsking: boolean): Task<void> {
    // A directory that a higher mount provides can still take new entries.
    const mount = entry.type === "directory" ? this.state.table.writerOf(path) : yield* writerFor(this.view, path);
    const store = this.reach(mount);
    // An entry that is copied up becomes the caller's, so its owner's bits decide.
    if (found?.mount !== mount) return checkMode(store.identity, { ...entry, uid: undefined }, "write");
    yield* wait(store.authorize?.(path, found, "write", onlyAsking || !!store.identity?.uid));
  }

  put(path: string, entry: NewEntry, existing: StackEntry | undefined): Answer<void> {
    return run(this.changing.put(path, entry, existing?.found));
  }

  remove(path: string): Answer<void> {
    return run(this.changing.remove(path));
  }

  /** One whiteout does for a whole tree, unless each directory in it has to be checked for a user. */
  get removeTree(): Store["removeTree"] {
    return this.identity?.uid ? undefined : this.remove;
  }

  move(from: string, to: string, entry: StackEntry, replaced: StackEntry | undefined): Answer<void> {
    return run(this.changing.move(from, to, entry.found as MountedEntry, replaced?.found));
  }

  /** Copies an entry up, and hands the copy to `change`. */
  private edit<T>(
    path: string,
    entry: StackEntry,
    change: (store: WritableStore, own: Entry) => Answer<T>,
    bytes?: Uint8Array,
  ): Answer<T> {
    return after(run(this.changing.own(path, entry.found as MountedEntry, bytes)), ({ store }) =>
      after(run(entryAt(store, path)), (own) => change(store, own)),
    );
  }

  setMetadata(path: string, entry: StackEntry, metadata: Metadata): Answer<void> {
    return this.edit(path, entry, (store, own) => store.setMetadata(path, own, metadata));
  }

  write(path: string, entry: StackEntry, position: number, bytes: Uint8Array): Answer<void> {
    return this.edit(path, entry, (store, own) =>
      after(run(openFile(store, path, own)), (file) => file.write(position, bytes)),
    );
  }

  truncate(path: string, entry: StackEntry, size: number): Answer<void> {
    const change = (store: WritableStore, own: Entry) =>
      after(run(openFile(store, path, own)), (file) => file.truncate(size));
    return this.edit(path, entry, change, size === 0 ? new Uint8Array() : undefined);
  }

  /** Only for mounts that would rewrite a whole object for each piece. Elsewhere a stream follows its file like a handle. */
  get writeStream(): Store<StackEntry>["writeStream"] {
    if (this.isSync || this.capabilities.atomicRename) return undefined;
    return async (path, entry, existing) => {
      await this.put(path, entry, existing);
      const store = this.reach(this.state.table.writerOf(path));
      const own = await run(entryAt(store, path));
      const file = await run(openFile(store, path, own));
      return (
        store.writeStream?.(path, entry, own) ?? new WritableStream({ write: (bytes) => file.write(undefined, bytes) })
      );
    };
  }

  transaction<T>(work: (store: Store) => Promise<T>): Promise<T> {
    const { table } = this.state;
    const transaction = new StackTransaction((mount) => this.reach(mount));
    const writers = new Set(table.writable.map((mount) => table.writerOf(mount.at)));
    return transaction.run(async () => {
      // With one choice it begins now, so that it covers the reads too.
      if (writers.size === 1) await transaction.enlist([...writers][0] as Mounted, true);
      return work(new StackStore(this.state, false, transaction));
    });
  }

  watch(path: string, recursive: boolean, report: WatchListener): Answer<() => void> {
    const { state, reach } = this;
    const outside = new StackStore(state);
    const watch = new StackWatch(() => outside.view, path, recursive, report);
    const stop = () => {
      state.watches.delete(watch);
      watch.stop();
    };
    return run(
      (function* () {
        try {
          for (const mount of state.table.all) yield* watch.add(mount, reach);
        } catch (error) {
          stop();
          throw error;
        }
        state.watches.add(watch);
        return stop;
      })(),
    );
  }

  async flush(): Promise<void> {
    for (const { adapter } of this.state.table.writable) await adapter.flush?.();
  }

  /** The mounts belong to whoever opened them, who may have closed them already. */
  async close(): Promise<void> {
    for (const { adapter } of this.state.table.writable) {
      await adapter.flush?.().catch((error) => {
        if (error?.code !== "EBADF") throw error;
      });
    }
  }
}
