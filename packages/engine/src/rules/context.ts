import type { Identity, WatchEvent } from "@stratafs/contract";
import type { Watchers } from "../calls/watchers.js";
import type { WritableStore } from "../store.js";
import type { OpenFile } from "./open-files.js";

/** What a rule works with during one call. */
export interface Context {
  /** Its changing methods may be missing, so a rule calls `demandWritable` before it uses one. */
  store: WritableStore;
  /** The adapter's own identity. Without one, the store's applies. */
  identity: Identity | undefined;
  readOnly: boolean;
  files: Set<OpenFile>;
  watchers: Watchers;
  /** Collects the call's changes while somebody watches. */
  events?: WatchEvent[] | undefined;
  /** Whether writes of other paths may be running too. */
  overlapping?: boolean;
}

/** Thrown by an overlapping write whose path turns out to be an alias, to be run again by itself. */
export const RUN_ALONE = Symbol();
