import { chmodSync, constants, copyFileSync, existsSync, mkdtempSync, realpathSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { Refusal } from "@stratafs/engine";
import Sqlite, { type Database } from "better-sqlite3";
import { sqliteCode } from "./errors.js";
import { isBlank } from "./format.js";

/** The name that SQLite gives a database with no file. */
export const IN_MEMORY = ":memory:";

/** The one path by which every connection knows a database's file, which need not exist unless it is `required`. */
export function locate(database: string, required: boolean): string {
  if (database === IN_MEMORY) return database;
  const found = statSync(database, { throwIfNoEntry: false });
  if (found?.isDirectory()) throw new Refusal("EISDIR", "it is a folder. Give the path of a database file");
  if (found && !found.isFile()) throw new Refusal("EINVAL", "it is not a regular file");
  // SQLite takes a file of one byte for an empty one, and would overwrite it.
  if (found?.size === 1) throw new Refusal("EINVAL", "it is not a SQLite database");
  if (found) return realpathSync(database);
  if (required) throw new Refusal("ENOENT");
  const folder = dirname(database);
  if (!existsSync(folder)) throw new Refusal("ENOENT", "its folder does not exist");
  return join(realpathSync(folder), basename(database));
}

/** Connects to a database that is ours or blank, without changing it. */
export function openDatabase(file: string, readOnly: boolean): Database {
  // better-sqlite3 trims the path, and would open another file.
  if (file !== file.trim()) throw new Refusal("EINVAL", "a database's name cannot end in white space");
  const hasLog = file !== IN_MEMORY && existsSync(`${file}-wal`) && existsSync(file);
  // Closing a connection that may write would fold the log into the file, even if the file is someone else's.
  if (hasLog && !readOnly) connect(file, true).close();
  try {
    // With no log to disturb, a reader too takes a connection that may write: only that kind clears up after itself.
    return connect(file, readOnly && (hasLog || existsSync(`${file}-journal`)));
  } catch (error) {
    const needsFolder = /^SQLITE_(CANTOPEN|READONLY_DIRECTORY)/.test(sqliteCode(error) ?? "");
    if (readOnly && !hasLog && needsFolder) return connectToCopy(file);
    throw error;
  }
}

function connect(file: string, readonly: boolean): Database {
  const db = new Sqlite(file, { readonly, timeout: 0 });
  try {
    isBlank(db);
    return db;
  } catch (error) {
    db.close();
    throw error;
  }
}

/**
 * A file that was copied while several connections had it open is complete, but still marked as having a log. SQLite
 * then insists on making one beside it, which a read-only folder does not allow.
 */
function connectToCopy(file: string): Database {
  const folder = mkdtempSync(join(tmpdir(), "stratafs-sqlite-"));
  try {
    const copy = join(folder, "copy.db");
    copyFileSync(file, copy, constants.COPYFILE_FICLONE);
    chmodSync(copy, 0o600);
    return connect(copy, true);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
