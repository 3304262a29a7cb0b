/** Options of `writeFile`. */
export interface WriteOptions {
  /** The mode of the file if it is created. An existing file keeps its own. */
  mode?: number;
}

/** Options of `writeFile` for a caller that is copying a file. */
export interface DatedWriteOptions extends WriteOptions {
  /** Sets the times as well, as `utimes` would afterwards. If they cannot be set, nothing is written. */
  times?: { atime: Date; mtime: Date } | undefined;
}

/** Options of `mkdir`. */
export interface MkdirOptions {
  /** Makes missing parents, and accepts a directory that is already there. */
  recursive?: boolean;
  mode?: number;
}

/** Options of `rm`. */
export interface RmOptions {
  /** Removes a directory with all that it holds. */
  recursive?: boolean;
  /** Accepts a path that does not exist. */
  force?: boolean;
}

/** The bytes that a read stream gives. Both ends are included. */
export interface ReadStreamOptions {
  start?: number;
  end?: number;
}

/** Options of `createWriteStream`. */
export interface WriteStreamOptions extends WriteOptions {
  /** Replaces the file (the default) or appends to it. With `x`, the file must be new. */
  flags?: "w" | "wx" | "a" | "ax";
}

/** Options of `watch`. */
export interface WatchOptions {
  /** Reports the whole subtree, not just the path and its direct entries. */
  recursive?: boolean;
}

/** Node's flag strings, with Node's meanings. */
export type OpenFlags = "r" | "r+" | "w" | "w+" | "wx" | "wx+" | "a" | "a+" | "ax" | "ax+";

/** What `checkPermission` can ask. */
export type PermissionOp = "read" | "write" | "execute";

/** The user whom mode bits are checked against, and who owns new entries. */
export interface Identity {
  uid: number;
  gid: number;
  /** Further groups that the user is in. */
  groups?: readonly number[];
  /** Mode bits that new entries do not get. */
  umask?: number;
}

/** What an adapter can do. Callers and the conformance suite rely on it. */
export interface AdapterCapabilities {
  /** It keeps modes and owners. Otherwise `chmod`, `chown` and `lchown` are `ENOTSUP`. */
  permissions: boolean;
  /** It keeps symbolic links. Otherwise `symlink` is `ENOTSUP`. */
  symlinks: boolean;
  /** When false, names keep their spelling and match ignoring case and Unicode normal form. */
  caseSensitive: boolean;
  /** Every change is `EROFS`. */
  readOnly?: boolean;
  /** It never changes, so it may be indexed. */
  immutable?: boolean;
  /** `createReadStream` honours `start` and `end`. */
  ranges?: boolean;
  /** When false, times cannot be set and `utimes` is `ENOTSUP`. */
  times?: boolean;
  /** When false, `rename` copies and deletes: others can see it half done, and it changes `id` and times. */
  atomicRename?: boolean;
  /** `version` comes from no clock, so even two changes in the same instant differ in it. */
  exactVersions?: boolean;
  /** Its `sync` reads never wait for a device, so promise callers may use them too. */
  inMemory?: boolean;
}
