import type { Watcher, WatchListener } from "./changes.js";
import type { DirentEntry, LookupResult, StatResult, WalkEntry, WhichResult } from "./entries.js";
import type {
  AdapterCapabilities,
  DatedWriteOptions,
  Identity,
  MkdirOptions,
  OpenFlags,
  PermissionOp,
  ReadStreamOptions,
  RmOptions,
  WatchOptions,
  WriteOptions,
  WriteStreamOptions,
} from "./options.js";

/**
 * Anything that holds files. Paths are `/`-separated from the adapter's root, and results and error codes are those of
 * `node:fs` on Linux. Methods reject rather than throw, and never share bytes with their caller.
 */
export interface FsAdapter extends Partial<OptionalMethods> {
  /** The whole content of a file. */
  readFile(path: string): Promise<Uint8Array>;
  /** Returns at once. A failure, even to open the file, is the stream's error. */
  createReadStream(path: string, options?: ReadStreamOptions): ReadableStream<Uint8Array>;
  /** A directory's entries, sorted by name in code-unit order. */
  readdir(path: string): Promise<DirentEntry[]>;
  /** The metadata of what the path leads to. */
  stat(path: string): Promise<StatResult>;
  /** Like `stat`, but describes a final link itself. */
  lstat(path: string): Promise<StatResult>;
  /** A link's text, unchanged. */
  readlink(path: string): Promise<string>;
  /** Whether the path leads to anything. False for a dangling link. */
  exists(path: string): Promise<boolean>;
  /** Creates or replaces a file. Its directory must exist. */
  writeFile(path: string, bytes: Uint8Array, options?: WriteOptions): Promise<void>;
  /** Makes a directory. */
  mkdir(path: string, options?: MkdirOptions): Promise<void>;
  /** Removes a file or link. A directory is `EISDIR` without `recursive`. */
  rm(path: string, options?: RmOptions): Promise<void>;
  /** Removes an empty directory. */
  rmdir(path: string): Promise<void>;
  /** Moves an entry, replacing a file, link or empty directory at `to`. */
  rename(from: string, to: string): Promise<void>;
  /** Makes a link at `path` whose text is `target`. */
  symlink(target: string, path: string): Promise<void>;
  /** Sets the permission bits. */
  chmod(path: string, mode: number): Promise<void>;
  /** Sets the owner and group. -1 leaves one as it is. */
  chown(path: string, uid: number, gid: number): Promise<void>;
  /** Like `chown`, but changes a final link itself. */
  lchown(path: string, uid: number, gid: number): Promise<void>;
  /** Resolves if the operation is allowed, and otherwise rejects with the reason, such as `EACCES` or `EROFS`. */
  checkPermission(path: string, op: PermissionOp): Promise<void>;
  /** Returns at once. */
  capabilities(): AdapterCapabilities;

  /** Called once by `createLayer` with its `root`, whose meaning is the adapter's to decide. */
  initialize?(root: string): Promise<void>;
  /** Runs `work`. All changes made through its `fs` take effect, or none. Other calls wait meanwhile. */
  transaction?<T>(work: (fs: FsAdapter) => T | Promise<T>): Promise<T>;
  /** The mount that provides a path, or null if none does. */
  which?(path: string): Promise<WhichResult<FsAdapter> | null>;
  /** A number that grows with every change. Only an adapter that nothing else can change may have it. */
  revision?(): number;
  /** Why nothing can be created at a normalized path, if the adapter keeps it for itself. */
  reserved?(path: string): string | undefined;
  /** Why the entry at a normalized path cannot be removed or renamed, whatever its mode, with the POSIX code for that. */
  pinned?(path: string): { code: string; reason: string } | undefined;
  /** The user whose permissions apply, if any do. */
  readonly identity?: Identity | undefined;
  /** The same methods without promises, where the adapter can answer at once. */
  readonly sync?: SyncFsAdapter | undefined;
}

/** The methods that an adapter may leave out, because the engine can supply them. */
export interface OptionalMethods {
  /** Opens a file. `mode` applies if the file is created. */
  open(path: string, flags?: OpenFlags, options?: WriteOptions): Promise<FileHandle>;
  /** Returns at once. The file is complete when the stream has closed. */
  createWriteStream(path: string, options?: WriteStreamOptions): WritableStream<Uint8Array>;
  /** Sets the times. A number counts seconds, as in `node:fs`. */
  utimes(path: string, atime: Date | number, mtime: Date | number): Promise<void>;
  /** The absolute path with every link resolved. */
  realpath(path: string): Promise<string>;
  /** An `lstat` that follows no link, not even in the prefix, and answers `undefined` on a miss. */
  lookup(path: string): Promise<LookupResult | undefined>;
  /** A `readFile` that follows no link. It may answer `undefined` for any reason: the caller then takes the long way. */
  readPlain(path: string): Promise<Uint8Array | undefined>;
  /** Everything under a directory, sorted by path. Links beneath it are listed, not followed. */
  walk(path: string): Promise<WalkEntry[]>;
  /** Reports changes to an existing path and its entries from the moment that it resolves. */
  watch(path: string, listener: WatchListener, options?: WatchOptions): Promise<Watcher>;
  /** Writes out whatever is held back. */
  flush(): Promise<void>;
  /** Flushes and releases everything. Later calls fail with `EBADF`. */
  close(): Promise<void>;
}

/** An open file. It follows the file through a rename on the same adapter, and outlives its removal. */
export interface FileHandle extends AsyncDisposable {
  /** Up to `length` bytes. Fewer means that the file ends there. */
  read(position: number, length: number): Promise<Uint8Array>;
  /** Writes all the bytes, filling a gap with zeros. A handle opened to append ignores `position`. */
  write(position: number, bytes: Uint8Array): Promise<void>;
  /** Cuts the file, or extends it with zeros. */
  truncate(size: number): Promise<void>;
  /** The file's metadata. */
  stat(): Promise<StatResult>;
  /** Makes what was written durable. */
  sync(): Promise<void>;
  /** Releases the file. Closing twice is harmless; any other later call is `EBADF`. */
  close(): Promise<void>;
}

/** The same methods, answering at once. */
type Immediate<Methods> = {
  [Name in keyof Methods]: Methods[Name] extends (...args: infer Args) => Promise<infer Result>
    ? (...args: Args) => Result
    : never;
};

/** A `FileHandle` without promises. */
export interface SyncFileHandle extends Immediate<Omit<FileHandle, typeof Symbol.asyncDispose>>, Disposable {}

type Reads = "readFile" | "readdir" | "stat" | "lstat" | "readlink" | "exists" | "checkPermission";
type Changes = "mkdir" | "rm" | "rmdir" | "rename" | "symlink" | "chmod" | "chown" | "lchown";
type Extras = "utimes" | "realpath" | "lookup" | "readPlain" | "walk" | "watch";

/** An adapter's methods without promises. A call that would have to wait for another throws `EBUSY`. */
export interface SyncFsAdapter extends Immediate<Pick<FsAdapter, Reads | Changes> & Pick<OptionalMethods, Extras>> {
  writeFile(path: string, content: Uint8Array | string, options?: DatedWriteOptions): void;
  open(path: string, flags?: OpenFlags, options?: WriteOptions): SyncFileHandle;
  /**
   * Runs `work`, whose `sync` calls count as one call: what one has checked of a directory, the next need not check again.
   * Until it returns, `work` must change the files in no other way. It is no transaction.
   */
  batch?<T>(work: () => T): T;
  capabilities(): AdapterCapabilities;
}
