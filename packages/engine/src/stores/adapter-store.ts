import {
  type AdapterCapabilities,
  type DirentEntry,
  type FileHandle,
  type FsAdapter,
  type Identity,
  type LookupResult,
  type PermissionOp,
  parentPath,
  type WatchListener,
} from "@stratafs/contract";
import { Adapter } from "../adapter.js";
import { byteLength } from "../bytes.js";
import { amending } from "../capabilities.js";
import { isMissing, Refusal } from "../refusal.js";
import type { Entry, Metadata, NewEntry, Store, StoreFile } from "../store.js";
import { type Answer, after, run, type Task, wait } from "../task.js";
import { withUndo } from "./undo.js";

type Method = keyof FsAdapter & keyof Adapter;
const CONTENT: Method[] = ["readFile", "writeFile"];
const CHANGES: Method[] = ["writeFile", "mkdir", "rm", "rmdir", "rename", "symlink", "chmod", "chown", "lchown"];

function toEntry(stat: LookupResult | undefined): Entry | undefined {
  return (
    stat && {
      type: stat.type,
      size: stat.size,
      mode: stat.mode & 0o7777,
      mtimeMs: stat.mtime.getTime(),
      atimeMs: stat.atime?.getTime(),
      ctimeMs: stat.ctime?.getTime(),
      birthtimeMs: stat.birthtime?.getTime(),
      uid: stat.uid,
      gid: stat.gid,
      version: stat.version,
      id: stat.id,
      target: stat.target,
      leadsTo: stat.leadsTo,
      path: stat.path,
    }
  );
}

/**
 * A store whose bytes live in an adapter, reached through the contract alone. This is how layers and stacks see what they
 * are made of, and the one place that stands in for the optional methods that an adapter lacks.
 */
export class AdapterStore implements Store {
  /** The adapter or its `sync`. The types say promises; the code takes whatever answer comes. */
  private readonly fs: FsAdapter;
  /** Whether the adapter's bytes are known to be copies. */
  private readonly trusted: boolean;
  private readonly inMemory: boolean;
  private readonly untimed = amending(() => ({ times: false }));
  private immediate: AdapterStore | undefined;
  declare readStream?: Store["readStream"];
  declare writeStream?: Store["writeStream"];
  declare write?: Store["write"];
  declare truncate?: Store["truncate"];
  declare watch?: Store["watch"];

  constructor(
    readonly adapter: FsAdapter,
    private readonly isSync = false,
  ) {
    const fs = (isSync ? adapter.sync : adapter) as FsAdapter;
    this.fs = fs;
    this.trusted = adapter instanceof Adapter;
    this.inMemory = !isSync && !!adapter.capabilities().inMemory && !!adapter.sync;
    if (fs.open && !this.skips("open", CONTENT)) {
      this.write = (path, entry, position, bytes) =>
        run(this.writing(path, entry, (file) => file.write(position, bytes)));
      this.truncate = (path, entry, size) => run(this.writing(path, entry, (file) => file.truncate(size)));
    }
    if (fs.watch) {
      this.watch = (path: string, recursive: boolean, report: WatchListener) =>
        after(fs.watch?.(path, report, { recursive }), (watcher) => () => watcher?.close());
    }
    if (isSync) return;
    this.readStream = (path, entry, start, end) => {
      if (start === 0 && end === entry.size) return fs.createReadStream(path);
      return end > start && this.capabilities.ranges ? fs.createReadStream(path, { start, end: end - 1 }) : undefined;
    };
    if (fs.createWriteStream && !this.skips("createWriteStream", CONTENT)) {
      this.writeStream = (path, { mode }) => fs.createWriteStream?.(path, { mode }) as WritableStream<Uint8Array>;
    }
  }

  /** Whether a subclass, proxy or spy has put a method of its own in the place of the engine's. */
  private overrides(name: Method): boolean {
    return this.trusted && this.adapter[name] !== Adapter.prototype[name];
  }

  /** Whether the engine's own form of an optional method would go round an override of one of the others. */
  private skips(optional: Method, others: Method[]): boolean {
    return !this.overrides(optional) && others.some((name) => this.overrides(name));
  }

  /** Whether `transaction` is the adapter's own, rather than an undo log. */
  get atomic(): boolean {
    return !!this.adapter.transaction && !this.skips("transaction", CHANGES);
  }

  get capabilities(): AdapterCapabilities {
    const capabilities = this.adapter.capabilities();
    return this.adapter.utimes ? capabilities : this.untimed(capabilities);
  }

  get identity(): Identity | undefined {
    return this.adapter.identity;
  }

  get sync(): AdapterStore | undefined {
    if (this.isSync) return this;
    if (!this.adapter.sync) return undefined;
    this.immediate ??= new AdapterStore(this.adapter, true);
    return this.immediate;
  }

  pinned(path: string): { code: string; reason: string } | undefined {
    return this.adapter.pinned?.(path);
  }

  reserved(path: string): string | undefined {
    return this.adapter.reserved?.(path);
  }

  /** Asks an adapter in memory at once, which spares a promise per question. It is busy only during a transaction. */
  private ask<T>(name: Method, question: (fs: FsAdapter) => Answer<T>): Answer<T> {
    try {
      const sync = this.inMemory && !this.overrides(name) && this.adapter.sync;
      if (sync) return question(sync as unknown as FsAdapter);
    } catch (error) {
      if ((error as Refusal).code !== "EBUSY") throw error;
    }
    return question(this.fs);
  }

  lookup(path: string): Answer<Entry | undefined> {
    if (!this.fs.lookup || (this.overrides("lstat") && !this.overrides("lookup"))) return run(this.lookUpByLstat(path));
    return after(
      this.ask("lookup", (fs) => fs.lookup?.(path)),
      toEntry,
    );
  }

  /** `lstat` follows links in the prefix, and may check no parents at all, so each of them is looked at first. */
  private *lookUpByLstat(path: string): Task<Entry | undefined> {
    const prefixes = [];
    for (let prefix = parentPath(path); prefix !== "/"; prefix = parentPath(prefix)) prefixes.unshift(prefix);
    try {
      for (const prefix of prefixes) if ((yield* wait(this.fs.lstat(prefix))).type !== "directory") return undefined;
      const entry = toEntry(yield* wait(this.fs.lstat(path))) as Entry;
      if (entry.type !== "symlink") return entry;
      const target = yield* wait(this.fs.readlink(path));
      return { ...entry, target, size: byteLength(target) };
    } catch (error) {
      if (isMissing(error)) return undefined;
      throw error;
    }
  }

  list(path: string): Answer<DirentEntry[]> {
    const entries = this.ask("readdir", (fs) => fs.readdir(path));
    return this.trusted ? entries : after(entries, (all) => all.map(({ name, type }) => ({ name, type })));
  }

  readPlain(path: string): Answer<Uint8Array | undefined> {
    return this.trusted && !this.overrides("readFile")
      ? this.ask("readPlain", (fs) => fs.readPlain?.(path))
      : undefined;
  }

  read(path: string, entry: Entry, start: number, end: number): Answer<Uint8Array> {
    const whole = start === 0 && end === entry.size;
    if (!whole && this.write) return run(this.withHandle(path, "r", (file) => file.read(start, end - start)));
    const bytes = this.ask("readFile", (fs) => fs.readFile(path));
    if (whole && this.trusted && !this.overrides("readFile")) return bytes;
    return after(bytes, (all) => new Uint8Array(whole ? all : all.subarray(start, end)));
  }

  hold(path: string, entry: Entry): Answer<StoreFile | undefined> {
    return after(this.write && this.fs.open?.(path, "r"), (file) => {
      const stat = () => entry;
      return (
        file && ({ read: (start, end) => file.read(start, end - start), stat, close: () => file.close() } as StoreFile)
      );
    });
  }

  /** The right to write was checked when the caller's handle was opened, which may have created the file read-only. */
  private *writing(path: string, { mode, uid }: Entry, use: (file: FileHandle) => Answer<void>): Task<void> {
    const locked = !!uid && uid === this.identity?.uid && (mode & 0o600) !== 0o600;
    if (locked) yield* wait(this.fs.chmod(path, mode | 0o600));
    try {
      yield* this.withHandle(path, "r+", use);
    } finally {
      if (locked) yield* wait(this.fs.chmod(path, mode));
    }
  }

  private *withHandle<T>(path: string, flags: "r" | "r+", use: (file: FileHandle) => Answer<T>): Task<T> {
    const file = (yield* wait(this.fs.open?.(path, flags))) as FileHandle;
    try {
      return yield* wait(use(file));
    } finally {
      yield* wait(file.close());
    }
  }

  put(path: string, entry: NewEntry, existing: Entry | undefined): Answer<void> {
    const { fs } = this;
    if (entry.type === "symlink") return fs.symlink(entry.target, path);
    const { mode } = entry;
    const done = entry.type === "file" ? fs.writeFile(path, entry.bytes, { mode }) : fs.mkdir(path, { mode });
    // The mode is meant exactly, and the adapter's umask may have taken bits away.
    const masked = !existing && mode & ((this.identity?.umask ?? 0o022) | 0o7000);
    return masked && this.capabilities.permissions ? after(done, () => fs.chmod(path, mode)) : done;
  }

  remove(path: string, entry: Entry): Answer<void> {
    return entry.type === "directory" ? this.fs.rmdir(path) : this.fs.rm(path);
  }

  removeTree(path: string): Answer<void> {
    return this.fs.rm(path, { recursive: true });
  }

  move(from: string, to: string): Answer<void> {
    return this.fs.rename(from, to);
  }

  setMetadata(path: string, entry: Entry, metadata: Metadata): Answer<void> {
    return run(this.setEach(path, entry, metadata));
  }

  /** The mode comes after the owner, whose change clears setuid. */
  private *setEach(path: string, entry: Entry, { mode, uid, gid, atimeMs, mtimeMs }: Metadata): Task<void> {
    const { fs } = this;
    if (uid !== undefined || gid !== undefined) {
      yield* wait(
        fs[entry.type === "symlink" ? "lchown" : "chown"](path, uid ?? entry.uid ?? -1, gid ?? entry.gid ?? -1),
      );
    }
    if (entry.type === "symlink") return;
    if (mode !== undefined) yield* wait(fs.chmod(path, mode));
    if (mtimeMs !== undefined) yield* wait(fs.utimes?.(path, new Date(atimeMs ?? mtimeMs), new Date(mtimeMs)));
  }

  authorize(path: string, _entry: Entry, op: PermissionOp, onlyAsking: boolean): Answer<void> {
    if (!onlyAsking) return;
    return after<unknown, void>(
      this.ask("checkPermission", (fs) => fs.checkPermission(path, op)),
      (allowed) => {
        if (allowed === false) throw new Refusal("EACCES");
      },
    );
  }

  /** The adapter's transaction, or else one that undoes its changes on a failure. */
  transaction<T>(work: (store: Store) => Promise<T>): Promise<T> {
    return (this.atomic && this.adapter.transaction?.((fs) => work(new AdapterStore(fs)))) || withUndo(this, work);
  }

  flush(): Answer<void> {
    return this.adapter.flush?.();
  }

  close(): Answer<void> {
    return this.adapter.close?.();
  }
}
