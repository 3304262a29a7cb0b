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
import { isMissing, Refusal } from "../refusal.js";
import type { Entry, Metadata, NewEntry, Store } from "../store.js";
import { type Answer, after, run, type Task, wait } from "../task.js";
import { withUndo } from "./undo.js";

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
    if (fs.open) {
      this.write = (path, _, position, bytes) =>
        run(this.withHandle(path, "r+", (file) => file.write(position, bytes)));
      this.truncate = (path, _, size) => run(this.withHandle(path, "r+", (file) => file.truncate(size)));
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
    if (fs.createWriteStream) {
      this.writeStream = (path, { mode }) => fs.createWriteStream?.(path, { mode }) as WritableStream<Uint8Array>;
    }
  }

  get capabilities(): AdapterCapabilities {
    const capabilities = this.adapter.capabilities();
    return this.adapter.utimes ? capabilities : { ...capabilities, times: false };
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

  reserved(path: string): string | undefined {
    return this.adapter.reserved?.(path);
  }

  /** Asks an adapter in memory at once, which spares a promise per question. It is busy only during a transaction. */
  private ask<T>(question: (fs: FsAdapter) => Answer<T>): Answer<T> {
    try {
      if (this.inMemory && this.adapter.sync) return question(this.adapter.sync as unknown as FsAdapter);
    } catch (error) {
      if ((error as Refusal).code !== "EBUSY") throw error;
    }
    return question(this.fs);
  }

  lookup(path: string): Answer<Entry | undefined> {
    if (!this.fs.lookup) return run(this.lookUpByLstat(path));
    return after(
      this.ask((fs) => fs.lookup?.(path)),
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
    const entries = this.ask((fs) => fs.readdir(path));
    return this.trusted ? entries : after(entries, (all) => all.map(({ name, type }) => ({ name, type })));
  }

  readPlain(path: string): Answer<Uint8Array | undefined> {
    return this.trusted ? this.ask((fs) => fs.readPlain?.(path)) : undefined;
  }

  read(path: string, entry: Entry, start: number, end: number): Answer<Uint8Array> {
    const whole = start === 0 && end === entry.size;
    if (!whole && this.fs.open) return run(this.withHandle(path, "r", (file) => file.read(start, end - start)));
    const bytes = this.ask((fs) => fs.readFile(path));
    if (whole && this.trusted) return bytes;
    return after(bytes, (all) => new Uint8Array(whole ? all : all.subarray(start, end)));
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
      this.ask((fs) => fs.checkPermission(path, op)),
      (allowed) => {
        if (allowed === false) throw new Refusal("EACCES");
      },
    );
  }

  /** The adapter's transaction, or else one that undoes its changes on a failure. */
  transaction<T>(work: (store: Store) => Promise<T>): Promise<T> {
    const { adapter } = this;
    return adapter.transaction ? adapter.transaction((fs) => work(new AdapterStore(fs))) : withUndo(this, work);
  }

  flush(): Answer<void> {
    return this.adapter.flush?.();
  }

  close(): Answer<void> {
    return this.adapter.close?.();
  }
}
