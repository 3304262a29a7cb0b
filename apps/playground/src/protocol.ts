// What passes between the page and the worker that owns the files.
import type { ChangeEntry, EntryType } from "@stratafs/contract";

/** The writable mount on top, which takes what is applied. */
export const MY_CHANGES = "my-changes";

/** An archive or folder on its way in. A folder's paths are absolute within it, and a directory has no `file`. */
export type Upload = { name: string; archive: Blob } | { name: string; entries: { path: string; file?: Blob }[] };

export interface MountInfo {
  name: string;
  kind: "ZIP" | "TAR" | "Folder" | "IndexedDB";
  /** An index into the palette. It stays with the mount when that moves. */
  colour: number;
  enabled: boolean;
  files: number;
  /** Why the mount could not be opened this time. */
  problem?: string;
}

/** All that the page shows before anything is selected. */
export interface Snapshot {
  /** Highest first. */
  mounts: MountInfo[];
  ignoreCase: boolean;
  /** The merged tree in display order. A directory's path ends in a slash. */
  paths: string[];
  changes: ChangeEntry[];
}

export interface Conflict {
  path: string;
  winner: string;
  shadowed: string[];
  differs: boolean;
}

/** The conflicts found since the last report. */
export interface ConflictReport {
  found: Conflict[];
  done: boolean;
  error?: string;
}

/** What can be shown of an entry. Of a large file, `bytes` is only the start. */
export interface Preview {
  type: EntryType;
  size: number;
  bytes: Uint8Array<ArrayBuffer>;
  target?: string | undefined;
}

/** How far a job is, in entries or else in `bytes`. */
export interface Amount {
  done: number;
  total: number;
  bytes?: boolean;
}

export interface Progress extends Partial<Amount> {
  label: string;
  cancellable?: boolean;
}

export interface Request {
  id: number;
  method: string;
  args: unknown[];
}

export type Reply =
  { id: number; value?: unknown; error?: { name: string; code?: string; message: string } } | { progress: Progress };
