/// <reference lib="esnext.disposable" preserve="true" />

export type { FileHandle, FsAdapter, OptionalMethods, SyncFileHandle, SyncFsAdapter } from "./adapter.js";
export type { ChangeDetail, ChangeEntry, ChangeType, WatchEvent, Watcher, WatchListener } from "./changes.js";
export type { DirentEntry, EntryType, LookupResult, StatResult, WalkEntry, WhichResult } from "./entries.js";
export { errorCode, FsError, type FsErrorDetails } from "./error.js";
export type {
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
export {
  baseName,
  childPath,
  compareNames,
  foldCase,
  isWithin,
  normalizePath,
  parentPath,
  rebasePath,
  splitPath,
} from "./paths.js";
export { isWhiteout, OPAQUE_WHITEOUT, WHITEOUT_PREFIX, whiteoutPath } from "./whiteouts.js";
