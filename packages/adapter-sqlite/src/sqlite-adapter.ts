import type { Identity, SyncFsAdapter } from "@stratafs/contract";
import { Adapter, Refusal, type Store, toFsError } from "@stratafs/engine";
import { Connection } from "./connection.js";
import { CHUNK_SIZES, create, inspect, isBlank, isChunkSize } from "./format.js";
import { IN_MEMORY, locate, openDatabase } from "./open-database.js";
import { blocking, persist } from "./patience.js";
import { createStore } from "./store.js";

/** Options of `SqliteAdapter`. */
export interface SqliteAdapterOptions {
  /** The path of the database's file, which is made if it is missing or empty, or `":memory:"`. */
  database: string;
  /** The size in bytes of the pieces that files are kept in. 64 KiB by default. An existing database keeps its own. */
  chunkSize?: number | undefined;
  /** Refuses every change with `EROFS`. The database must exist, and its folder need not be writable. */
  readOnly?: boolean | undefined;
  /** True by default. It is fixed when the database is made, and asking for the other later is an error. */
  caseSensitive?: boolean | undefined;
  /** The user whom mode bits are checked against, and who owns new entries. Without it nothing is checked. */
  identity?: Identity | undefined;
  /** How many milliseconds a call waits for another connection's lock before it fails with `EBUSY`. 30,000 by default. */
  lockTimeout?: number | undefined;
  /** How many milliseconds a call waits for this adapter's own idle transaction before it fails with `EBUSY`. */
  busyTimeout?: number | undefined;
}

/** A whole file system in one SQLite file, which several processes can share. */
export class SqliteAdapter extends Adapter {
  declare readonly sync: SyncFsAdapter;

  /** Throws an `FsError`, and leaves the file as it was, if it is another program's, damaged, or of a newer format. */
  constructor(options: SqliteAdapterOptions) {
    let store: Store;
    try {
      store = openStore(options ?? {});
    } catch (error) {
      throw toFsError(error, { path: String(options?.database), syscall: "open", action: "open the database" });
    }
    const { identity, readOnly, busyTimeout } = options;
    super(store, { identity, readOnly, busyTimeout });
  }
}

function openStore(options: SqliteAdapterOptions): Store {
  const { database, chunkSize = 64 * 1024, readOnly = false, caseSensitive, identity, lockTimeout = 30_000 } = options;
  if (typeof database !== "string" || database.trim() === "" || database.includes("\0")) {
    throw new Refusal("EINVAL", `the option 'database' must be the path of a file, or "${IN_MEMORY}"`);
  }
  if (!isChunkSize(chunkSize)) {
    throw new Refusal("EINVAL", `chunkSize must be a whole number from ${CHUNK_SIZES.least} to ${CHUNK_SIZES.most}`);
  }
  if (!(lockTimeout >= 0)) throw new Refusal("EINVAL", "lockTimeout must be 0 or more milliseconds");

  const file = locate(database, readOnly);
  const attempt = () => {
    const db = openDatabase(file, readOnly);
    try {
      if (isBlank(db)) {
        if (readOnly && file !== IN_MEMORY)
          throw new Refusal("EINVAL", "it is empty. Open it once without readOnly to make a file system");
        create(db, { chunkSize, caseSensitive: caseSensitive ?? true }, identity);
      }
      const settings = inspect(db);
      if (caseSensitive !== undefined && caseSensitive !== settings.caseSensitive) {
        throw new Refusal("EINVAL", `it was made with caseSensitive: ${settings.caseSensitive}, which cannot change`);
      }
      return createStore(new Connection(db, readOnly, lockTimeout), settings);
    } catch (error) {
      db.close();
      throw error;
    }
  };
  return persist(attempt, blocking, lockTimeout) as Store;
}
