/** What a path can be. Sockets, FIFOs and devices are never shown. */
export type EntryType = "file" | "directory" | "symlink";

/** One name in a directory. */
export interface DirentEntry {
  name: string;
  type: EntryType;
}

/** One entry of a subtree, by its absolute path. */
export interface WalkEntry {
  path: string;
  type: EntryType;
}

/** An entry's metadata. */
export interface StatResult {
  type: EntryType;
  /** A file's bytes, or the bytes of a link's text. It means nothing for a directory. */
  size: number;
  /** The permission bits alone, without the type. */
  mode: number;
  mtime: Date;
  atime?: Date;
  ctime?: Date;
  birthtime?: Date;
  uid?: number;
  gid?: number;
  /** Changes whenever the entry does. Reading does not change it. */
  version?: string;
  /** Tells entries apart, and survives a rename. */
  id?: string;
}

/** What `lookup` finds. */
export interface LookupResult extends StatResult {
  /** A link's text, as `readlink` gives it. */
  target?: string;
  /** The absolute path in this adapter that a link leads to, where its text alone would mislead. */
  leadsTo?: string;
  /** The entry's path as it is spelled in an adapter that ignores case. */
  path?: string;
}

/** Where an entry of a stack comes from. */
export interface WhichResult<Adapter> {
  /** The name of the mount that provides the entry. */
  mount: string;
  /** The lower mounts that also have this path, highest first. */
  shadowed: string[];
  /** The adapter of `mount`. */
  adapter: Adapter;
  /** The entry's path in `adapter`. */
  path: string;
}
