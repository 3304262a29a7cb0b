import { constants } from "node:fs";
import {
  type AdapterCapabilities,
  baseName,
  childPath,
  type DirentEntry,
  type PermissionOp,
  type WalkEntry,
  type WatchListener,
} from "@stratafs/contract";
import {
  type Answer,
  after,
  type Metadata,
  type NewEntry,
  type OpenMode,
  Refusal,
  run,
  type Store,
  type StoreFile,
  type Task,
  type WritableStore,
} from "@stratafs/engine";
import type { DiskEntry } from "./entries.js";
import { create, flagsOf, OVERWRITE, openFile, READ, readRange, withFile, writeAll } from "./files.js";
import { inParallel } from "./in-parallel.js";
import { asyncIo, type Io, syncIo } from "./io.js";
import { isJournalName, JOURNAL, mentionsJournal } from "./journal/names.js";
import { prepareRoot } from "./journal/recovery.js";
import { transaction } from "./journal/transaction.js";
import { list, lookup } from "./lookup.js";
import { setMetadata } from "./metadata.js";
import { createPlainSync, readPlain, readPlainSync } from "./plain-files.js";
import { removeTree } from "./remove-tree.js";
import { Root } from "./root.js";
import { DiskWatch } from "./watch.js";

const ACCESS = { read: constants.R_OK, write: constants.W_OK, execute: constants.X_OK };

/** A folder on disk, through either table of system calls. */
export class DiskStore implements WritableStore<DiskEntry> {
  readonly capabilities: AdapterCapabilities;
  readonly sync: DiskStore;
  readonly overlap = "files";
  readonly checksEmptiness = true;
  readonly walk?: (path: string) => Answer<WalkEntry[]>;

  constructor(
    private readonly io: Io,
    private readonly root: Root,
  ) {
    this.capabilities = root.capabilities;
    this.sync = io.blocks ? this : new DiskStore(syncIo, root);
    // Where external links are followed, each directory needs the lookup that the engine's own walk gives it.
    if (!root.followsExternalLinks) this.walk = (path) => run(this.#walk(path));
  }

  get identity() {
    return this.root.identity;
  }

  lookup(path: string): Answer<DiskEntry | undefined> {
    // Every call starts with a lookup, so this is the one place that has to wait for the root.
    if (!this.root.ready) return after(run(prepareRoot(this.io, this.root)), () => this.lookup(path));
    return run(lookup(this.io, this.root, path));
  }

  list(path: string, entry: DiskEntry): Answer<DirentEntry[]> {
    return run(list(this.io, this.root, path, entry.host, entry.external));
  }

  read(_path: string, entry: DiskEntry, start: number, end: number): Answer<Uint8Array> {
    const { io } = this;
    return run(withFile(io, io.open(entry.host, READ), (fd) => readRange(io, fd, start, end)));
  }

  readPlain(path: string): Answer<Uint8Array | undefined> {
    if (!this.#isPlain(path)) return undefined;
    return this.io.blocks ? readPlainSync(this.root, path) : readPlain(this.root, path);
  }

  createPlain(path: string, bytes: Uint8Array, mode: number, atimeMs: number, mtimeMs: number): boolean {
    // Where case is ignored, the name may be taken in a spelling that the disk itself would tell apart.
    const plain = this.io.blocks && this.capabilities.caseSensitive && this.#isPlain(path);
    return plain && createPlainSync(this.root, path, bytes, mode, atimeMs, mtimeMs);
  }

  reserved(path: string): string | undefined {
    if (!this.root.paths.canSpell(path)) return "this system cannot store a file of that name";
    return isJournalName(baseName(path)) ? `the name '${JOURNAL}' is reserved for transactions` : undefined;
  }

  put(path: string, entry: NewEntry, existing: DiskEntry | undefined): Answer<void> {
    const { io } = this;
    if (entry.type === "symlink") return io.symlink(entry.target, this.root.paths.toHost(path));
    if (entry.type === "directory") return after(io.mkdir(this.root.paths.toHost(path), entry.mode), () => {});
    const opening = this.#open(path, existing, OVERWRITE, entry.mode, false);
    return run(withFile(io, opening, (fd) => writeAll(io, fd, entry.bytes)));
  }

  open(path: string, existing: DiskEntry | undefined, mode: OpenMode, fresh: NewEntry): Answer<StoreFile> {
    if (existing && mode.write) changeable(existing);
    const opening = this.#open(path, existing, flagsOf(mode), fresh.mode, mode.exclusive);
    return after(opening, (fd) => openFile(this.io, this.root, fd, this.root.paths.toHost(path)));
  }

  remove(_path: string, entry: DiskEntry): Answer<void> {
    this.root.batch.forget();
    return entry.type === "directory" ? this.io.rmdir(changeable(entry)) : this.io.unlink(changeable(entry));
  }

  removeTree(_path: string, entry: DiskEntry): Answer<void> {
    this.root.batch.forget();
    return run(removeTree(this.io, changeable(entry)));
  }

  move(_from: string, to: string, entry: DiskEntry, replaced: DiskEntry | undefined): Answer<void> {
    this.root.batch.forget();
    return this.io.rename(changeable(entry), replaced ? changeable(replaced) : this.root.paths.toHost(to));
  }

  setMetadata(_path: string, entry: DiskEntry, metadata: Metadata): Answer<void> {
    return run(setMetadata(this.io, changeable(entry), entry, metadata));
  }

  authorize(_path: string, entry: DiskEntry, op: PermissionOp, onlyAsking: boolean): Answer<void> {
    if (op === "write") changeable(entry);
    if (onlyAsking && entry.type !== "symlink") return this.io.access(entry.host, ACCESS[op]);
  }

  transaction<T>(work: (store: Store) => Promise<T>): Promise<T> {
    const storeAt = (host: string) => new DiskStore(asyncIo, new Root(host, false, false, 0));
    return transaction(this.root, this, storeAt, work);
  }

  watch(path: string, recursive: boolean, report: WatchListener): Answer<() => void> {
    return run(new DiskWatch(this.root, path, recursive, report).start(this.io));
  }

  #isPlain(path: string): boolean {
    return this.root.ready && this.root.paths.canSpell(path) && !mentionsJournal(path);
  }

  *#walk(top: string): Task<WalkEntry[]> {
    const { io, root } = this;
    const entries: WalkEntry[] = [];
    for (let level = [top]; level.length > 0; ) {
      const below: string[] = [];
      yield* inParallel(level, function* (directory) {
        for (const { name, type } of yield* list(io, root, directory, root.paths.toHost(directory), false)) {
          const path = childPath(directory, name);
          entries.push({ path, type });
          if (type === "directory") below.push(path);
        }
      });
      level = below;
    }
    return entries;
  }

  #open(
    path: string,
    existing: DiskEntry | undefined,
    flags: number,
    mode: number,
    exclusive: boolean,
  ): Answer<number> {
    if (existing) return this.io.open(existing.host, flags);
    return run(create(this.io, this.root.paths.toHost(path), flags, mode, exclusive));
  }
}

/** The host's path of an entry that is about to be changed. */
function changeable(entry: DiskEntry): string {
  if (entry.external) throw new Refusal("EROFS", "it lies outside the root, behind a link, and is read-only here");
  return entry.host;
}
