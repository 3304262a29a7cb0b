import type { FsAdapter } from "@stratafs/contract";
import type { Entry, WritableStore } from "@stratafs/engine";

/** What a stack may do to a mount. */
export interface MountAccess {
  /** Its entries show. */
  read: boolean;
  /** It takes writes. */
  write: boolean;
  /** Where it takes the writes, entries may be removed and renamed too. */
  delete: boolean;
}

/** Options of `Stack.mount`. */
export interface MountOptions {
  /** Unique in the stack, with no `/` or `::`. One is made up by default. */
  name?: string | undefined;
  /** Where the adapter's root appears. The default is `/`. */
  at?: string | undefined;
  /** Higher wins, and among equals the newest. The default is 0. */
  priority?: number | undefined;
  /** By default, all that the adapter allows. */
  access?: Partial<MountAccess> | undefined;
}

/** An adapter in a stack. */
export interface Mount {
  readonly name: string;
  readonly at: string;
  readonly priority: number;
  readonly access: Readonly<MountAccess>;
  readonly adapter: FsAdapter;
}

/** A mount with what only the stack needs. */
export interface Mounted extends Mount {
  /** What callers are given. */
  readonly info: Mount;
  /** The adapter, at the stack's paths. */
  readonly store: WritableStore;
}

/** An entry, with the mount that provides it. */
export interface MountedEntry extends Entry {
  mount: Mounted;
  /** The path as that mount spells it. */
  spelled: string;
  /** A directory that exists only as the way to a mount point. */
  implied?: boolean;
}

/** How a call reaches a mount: by promises, by `sync`, or through a transaction. */
export type Reach = (mount: Mounted) => WritableStore;
