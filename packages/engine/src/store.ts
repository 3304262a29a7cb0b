import type {
  AdapterCapabilities,
  DirentEntry,
  EntryType,
  Identity,
  PermissionOp,
  WalkEntry,
  WatchListener,
} from "@stratafs/contract";
import type { Answer } from "./task.js";

/** The metadata that callers can set. Times are milliseconds since 1970. */
export interface Metadata {
  mode?: number | undefined;
  uid?: number | undefined;
  gid?: number | undefined;
  atimeMs?: number | undefined;
  mtimeMs?: number | undefined;
}

/** What a store knows of a path. A store may add fields of its own: it gets the same object back in the same call. */
export interface Entry extends Metadata {
  type: EntryType;
  size: number;
  mode: number;
  mtimeMs: number;
  ctimeMs?: number | undefined;
  birthtimeMs?: number | undefined;
  /** Changes whenever the entry does. */
  version?: string | number | undefined;
  /** Survives a rename. */
  id?: string | number | undefined;
  /** A link's text. Every link has it. */
  target?: string | undefined;
  /** The absolute path in this store that a link leads to, where its text alone would mislead. */
  leadsTo?: string | undefined;
  /** The whole path as it is stored. A store that ignores case should give it. */
  path?: string | undefined;
}

/** What `put` stores. A file's bytes are the store's to keep, and may be a window on a larger buffer. The owner is the caller, if the adapter has an identity. */
export type NewEntry = { mode: number; uid?: number | undefined; gid?: number | undefined } & (
  | { type: "file"; bytes: Uint8Array }
  | { type: "directory" }
  | { type: "symlink"; target: string }
);

/** A flag string, spelled out. */
export interface OpenMode {
  read: boolean;
  write: boolean;
  append: boolean;
  create: boolean;
  exclusive: boolean;
  truncate: boolean;
}

/** A file that a store holds open by something other than its path. The engine checks positions and the open mode. */
export interface StoreFile {
  /** Fresh bytes from `start` up to `end` or the end of the file, whichever comes first. */
  read(start: number, end: number): Answer<Uint8Array>;
  /** What `read` gives, in parts that are not empty. Streams use it, where joining the parts would cost a copy. */
  readParts?(start: number, end: number): Answer<Uint8Array[]>;
  /** The bytes are the store's to keep. With no position, they go at the end. */
  write(position: number | undefined, bytes: Uint8Array): Answer<void>;
  truncate(size: number): Answer<void>;
  stat(): Answer<Entry>;
  sync?(): Answer<void>;
  close?(): Answer<void>;
}

/**
 * Where bytes live. A read-only store needs `lookup`, `list` and `read`; a writable one adds `put`, `remove`, `move` and
 * `setMetadata`. The rest is for speed, or for what only the back end can know.
 *
 * Paths are absolute and normalized, with no link in their prefix, and the engine has already checked that the rules
 * allow the operation. A store fails by throwing a `Refusal`, or any error with a POSIX `code`.
 */
export interface Store<E extends Entry = Entry> {
  /** If they change, they must be a new object. */
  readonly capabilities: AdapterCapabilities;
  /** A store over the same content whose answers are never promises: often this one. It gives the adapter `sync`. */
  readonly sync?: Store<E> | undefined;

  /** The entry at a path, or `undefined` if there is none or if any part of the prefix is not a real directory. */
  lookup(path: string): Answer<E | undefined>;
  /** A directory's entries, in any order. The array and its objects become the caller's. */
  list(path: string, entry: E): Answer<DirentEntry[]>;
  /** Fresh bytes from `start` up to `end`, where `0 <= start <= end <= entry.size`. */
  read(path: string, entry: E, start: number, end: number): Answer<Uint8Array>;

  /** Creates an entry; or, given `existing`, replaces that file's bytes and keeps its mode, owner and id. */
  put?(path: string, entry: NewEntry, existing: E | undefined): Answer<void>;
  /** Removes a file, a link or an empty directory. */
  remove?(path: string, entry: E): Answer<void>;
  /** Moves an entry with all that it holds, in place of `replaced` if there is one. `to` may just respell `from`. */
  move?(from: string, to: string, entry: E, replaced: E | undefined): Answer<void>;
  /** Sets the fields that are not `undefined`. It does not follow a link. */
  setMetadata?(path: string, entry: E, metadata: Metadata): Answer<void>;

  /** A whole file in one step, if `lookup` would find a file that the caller may read. Else, or in doubt, `undefined`. */
  readPlain?(path: string): Answer<Uint8Array | undefined>;
  /**
   * Creates a file with its times in one step, if its directory is there, its name is free and the caller may. Else, or in
   * doubt, it changes nothing and answers false. The engine has checked only that the adapter is writable.
   */
  createPlain?(path: string, bytes: Uint8Array, mode: number, atimeMs: number, mtimeMs: number): Answer<boolean>;
  /** Everything under a directory by absolute path, in any order. */
  walk?(path: string, entry: E): Answer<WalkEntry[]>;
  /** Removes a directory with all that it holds. */
  removeTree?(path: string, entry: E): Answer<void>;
  /** Writes into a file, filling a gap with zeros. Without it and `truncate`, a handle rewrites the whole file. */
  write?(path: string, entry: E, position: number, bytes: Uint8Array): Answer<void>;
  /** Cuts a file, or extends it with zeros. */
  truncate?(path: string, entry: E, size: number): Answer<void>;
  /**
   * Opens a file: `existing`, truncated if `mode` says so, or else `fresh`, which it creates. Without it a handle follows
   * its file by path, and takes the content into memory if the file is removed.
   */
  open?(path: string, existing: E | undefined, mode: OpenMode, fresh: NewEntry): Answer<StoreFile>;
  /** For a store without `open`: the file, for reading only, in a form that outlasts its removal without being loaded. */
  hold?(path: string, entry: E): Answer<StoreFile | undefined>;
  /** Streams the range that `read` would give, where that is better than reading piece by piece. */
  readStream?(path: string, entry: E, start: number, end: number): Answer<ReadableStream<Uint8Array> | undefined>;
  /** Does what `put` does with the bytes of a stream, where that is better than writing piece by piece. */
  writeStream?(path: string, entry: NewEntry, existing: E | undefined): Answer<WritableStream<Uint8Array>>;

  /**
   * Throws if `op` is not allowed. A store that has this answers for mode bits in the engine's place, and its `lookup`
   * throws `EACCES` for a prefix that cannot be searched. Unless the caller is `onlyAsking`, the operation follows, so a
   * back end that will refuse by itself need not check.
   */
  authorize?(path: string, entry: E, op: PermissionOp, onlyAsking: boolean): Answer<void>;
  /** Whether `remove` and `move` refuse a directory that is not empty by themselves, so that it need not be listed. */
  readonly checksEmptiness?: boolean;
  /** Why nothing may be created at a path, if the store keeps it for itself. The engine answers `EINVAL`. */
  reserved?(path: string): string | undefined;
  /** Why the entry at a path may not be removed or renamed, with the code that the engine answers. */
  pinned?(path: string): { code: string; reason: string } | undefined;
  /** The user that the back end acts as, if it is not the adapter's to choose. */
  readonly identity?: Identity | undefined;

  /**
   * Wraps every call, with all its lookups and changes: in a database transaction, say. `call` gets the store to work on,
   * and may be run again if nothing that it did was kept.
   */
  isolate?<T>(writes: boolean, call: (store: Store<E>) => Answer<T>): Answer<T>;
  /**
   * The engine lets reads overlap and runs changes one at a time. With "files", `put`s of different files overlap too.
   * With "all", every call goes straight to `isolate`, which must order them.
   */
  readonly overlap?: "files" | "all" | undefined;
  /** Runs `work` on a store whose changes all take effect if it resolves, and otherwise none. No other call runs meanwhile. */
  transaction?<T>(work: (store: Store) => Promise<T>): Promise<T>;

  /** Reports changes made by others to a path and its entries, or its whole subtree. Reporting more is harmless. Returns how to stop. */
  watch?(path: string, recursive: boolean, report: WatchListener): Answer<() => void>;
  /** Whether `watch` reports this adapter's own changes as well, so that the engine need not. */
  readonly watchesOwnChanges?: boolean;
  /** Writes out whatever is held back. */
  flush?(): Answer<void>;
  /** Flushes and releases everything. */
  close?(): Answer<void>;
}

/** A store that can be changed. */
export type WritableStore<E extends Entry = Entry> = Store<E> &
  Required<Pick<Store<E>, "put" | "remove" | "move" | "setMetadata">>;
