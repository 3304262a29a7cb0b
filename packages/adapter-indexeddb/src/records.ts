import type { Entry } from "@stratafs/engine";

/** The format's version, which is also the database's. */
export const FORMAT = 1;

/** The one object store. It holds entries under text keys, and chunks of content under `[id, index]`. */
export const OBJECT_STORE = "stratafs";

/** The key of the root directory. */
export const ROOT = "/";

/** What the records can hold. */
export const CAPABILITIES = { permissions: true, symlinks: true, caseSensitive: true, exactVersions: true };

/** An entry as it is stored. */
export interface EntryRecord extends Entry {
  /** `DIRECTORY_ID/NAME`. No record holds a path, so renaming a directory rewrites one of them. */
  key: string;
  id: number;
  version: number;
}

/** The root also counts the changes. Ids and versions are taken from that count. */
export interface RootRecord extends EntryRecord {
  clock: number;
}

/** Makes one request of the object store and waits for its result. */
export type Ask = <T>(request: (objects: IDBObjectStore) => IDBRequest<T>) => Promise<T>;
