import type { EntryType } from "./entries.js";

/** The kinds of change. An entry that changed in several ways has the first kind that fits. */
export type ChangeType = "delete" | "create" | "rename" | "update" | "chmod" | "chown" | "utimes";

/**
 * One difference between two trees. Deleting or renaming a directory is one change, whatever it holds, while each entry
 * of a new directory is a change of its own. An entry replaced by one of another type is an `update`, and a `rename`
 * replaces whatever was at its path.
 */
export type ChangeEntry = {
  /** The path in the newer tree. For a deletion, the path that the entry would have there. */
  path: string;
  /** The entry's type in the newer tree. For a deletion, the type that it had. */
  entryType: EntryType;
} & (
  | { type: Exclude<ChangeType, "rename">; from?: undefined; modified?: undefined }
  | {
      type: "rename";
      /** The entry's path in the older tree. */
      from: string;
      /** Present when the content changed too. */
      modified?: boolean;
    }
);

/** A change, with the mode and owner that the entry ends up with. */
export type ChangeDetail = ChangeEntry & { mode: number; uid?: number; gid?: number };

/**
 * Something that happened to a watched path. An event may arrive more than once. A rename is a `delete` and a `create`,
 * and an event for a directory stands for all that it holds. `rescan` means that anything at or under `path` may differ.
 */
export interface WatchEvent {
  type: "create" | "update" | "delete" | "rescan";
  path: string;
}

/** Called for each event, after the change can be read. */
export type WatchListener = (event: WatchEvent) => void;

/** A running watch. */
export interface Watcher extends Disposable {
  /** Stops the events and releases everything that the watch holds. */
  close(): void;
}
