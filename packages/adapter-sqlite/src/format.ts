import { Refusal } from "@stratafs/engine";
import type { Database } from "better-sqlite3";
import { damaged } from "./errors.js";

/** "StFS", in the header field that SQLite keeps for telling file formats apart. */
const APPLICATION_ID = 0x53744653;
const VERSION = 1;
/** A larger database would take too long to check whole each time that it is opened. */
const LARGEST_CHECKED = 8 * 2 ** 20;

/** The node of the root directory. */
export const ROOT = 1;
/** Entry types, by the number that is stored for them. */
export const TYPES = ["file", "directory", "symlink"] as const;
/** The stored number of a directory. */
export const DIRECTORY = TYPES.indexOf("directory");
/** The bounds of a chunk's size in bytes. */
export const CHUNK_SIZES = { least: 16, most: 16 * 2 ** 20 };

/** What is fixed when a database is made. */
export interface Settings {
  chunkSize: number;
  caseSensitive: boolean;
}

/** The tables that hold entries and their bytes, whatever they are called and wherever they are. */
export function nodeTables(schema: "main" | "temp"): string {
  return `
    CREATE TABLE ${schema}.nodes (
      id INTEGER PRIMARY KEY, type INTEGER NOT NULL, size INTEGER NOT NULL, mode INTEGER NOT NULL, uid INTEGER, gid INTEGER,
      atime REAL NOT NULL, mtime REAL NOT NULL, ctime REAL NOT NULL, birthtime REAL NOT NULL, version INTEGER NOT NULL,
      tail BLOB
    );
    CREATE TABLE ${schema}.chunks (
      node INTEGER NOT NULL, number INTEGER NOT NULL, data BLOB NOT NULL, PRIMARY KEY (node, number)
    );`;
}

/** Whether the database holds nothing yet. Throws if it holds something that is not ours to read. */
export function isBlank(db: Database): boolean {
  const [application, version, tables] = db
    .prepare("SELECT *, (SELECT count(*) FROM sqlite_schema) FROM pragma_application_id, pragma_user_version")
    .raw()
    .get() as [number, number, number];
  if (application === 0 && version === 0 && tables === 0) return true;
  if (application !== APPLICATION_ID) {
    throw new Refusal("EINVAL", "it is another program's SQLite database, not a StrataFS file system");
  }
  if (version > VERSION) {
    const reason = `it has format ${version}, and this version of StrataFS reads format ${VERSION}. Upgrade StrataFS`;
    throw new Refusal("ENOTSUP", reason);
  }
  return false;
}

/** Makes an empty file system in a blank database, unless another connection does so first. */
export function create(
  db: Database,
  { chunkSize, caseSensitive }: Settings,
  owner?: { uid: number; gid: number },
): void {
  db.pragma("auto_vacuum = FULL");
  db.transaction(() => {
    if (!isBlank(db)) return;
    db.exec(`
      PRAGMA application_id = ${APPLICATION_ID};
      PRAGMA user_version = ${VERSION};
      CREATE TABLE settings (chunk_size INTEGER NOT NULL, case_sensitive INTEGER NOT NULL, retired_id INTEGER NOT NULL);
      CREATE TABLE names (
        parent INTEGER NOT NULL, key TEXT NOT NULL, spelling TEXT, type INTEGER NOT NULL, node INTEGER NOT NULL,
        PRIMARY KEY (parent, key)
      ) WITHOUT ROWID;
      ${nodeTables("main")}`);
    db.prepare("INSERT INTO settings VALUES (?, ?, 0)").run(chunkSize, Number(caseSensitive));
    db.prepare(
      `INSERT INTO nodes VALUES (${ROOT}, ${DIRECTORY}, 0, ${0o755}, :uid, :gid, :now, :now, :now, :now, 0, NULL)`,
    ).run({ uid: owner?.uid, gid: owner?.gid, now: Date.now() });
  }).immediate();
}

/** The settings of one of our databases. Throws if it is damaged, as far as a quick look can tell. */
export function inspect(db: Database): Settings {
  const value = (sql: string) => db.prepare(sql).pluck().get();
  if (Number(value("SELECT page_count * page_size FROM pragma_page_count, pragma_page_size")) <= LARGEST_CHECKED) {
    const verdict = String(value("PRAGMA quick_check(1)"));
    if (verdict !== "ok") throw damaged(verdict.replace(/^.*\n/, ""));
  }
  if (value("SELECT count(*) FROM sqlite_schema WHERE name IN ('settings', 'names', 'nodes', 'chunks')") !== 4) {
    throw damaged("a table is missing");
  }
  if (value(`SELECT type FROM nodes WHERE id = ${ROOT}`) !== DIRECTORY) throw damaged("it has no root directory");
  const chunkSize = value("SELECT chunk_size FROM settings");
  if (!isChunkSize(chunkSize)) throw damaged("it has no valid chunk size");
  return { chunkSize, caseSensitive: value("SELECT case_sensitive FROM settings") === 1 };
}

/** Whether chunks may have this size. */
export function isChunkSize(size: unknown): size is number {
  return Number.isInteger(size) && Number(size) >= CHUNK_SIZES.least && Number(size) <= CHUNK_SIZES.most;
}
