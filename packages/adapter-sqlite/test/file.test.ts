import { chmodSync, copyFileSync, readdirSync, readFileSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { SqliteAdapter } from "@stratafs/adapter-sqlite";
import Sqlite from "better-sqlite3";
import { expect, test } from "vitest";
import { names, open, read, scratch, start } from "./scratch.js";

/** Every file in a folder, but for SQLite's shared memory, which holds no data. */
const snapshot = (folder: string) =>
  readdirSync(folder)
    .filter((name) => !name.endsWith("-shm"))
    .map((name) => [name, readFileSync(join(folder, name), "base64")]);

async function make(database: string, sql = "") {
  const fs = new SqliteAdapter({ database });
  await fs.mkdir("/d");
  await fs.writeFile("/d/f", "hello");
  await fs.writeFile("/big", new Uint8Array(100_000).fill(1));
  await fs.close();
  new Sqlite(database).exec(sql).close();
}

test.each(["flush", "close"] as const)("%s leaves one file, and a copy of it is whole", async (finish) => {
  const { folder, database } = scratch();
  const fs = open({ database });
  await fs.writeFile("/f", "shipped");
  await fs[finish]();
  expect(readdirSync(folder)).toEqual(["files.db"]);
  const copy = scratch().database;
  copyFileSync(database, copy);
  expect(await read(open({ database: copy }), "/f")).toBe("shipped");
});

test("a database that is only read is left as it was", async () => {
  const { folder, database } = scratch();
  await make(database);
  const before = snapshot(folder);
  for (const readOnly of [true, false]) {
    const fs = open({ database, readOnly });
    expect(await read(fs, "/d/f")).toBe("hello");
    await fs.close();
    expect(snapshot(folder)).toEqual(before);
  }
});

test.each([false, true])("a shipped file is read in a read-only folder (shared when flushed: %s)", async (shared) => {
  const source = scratch().database;
  const fs = open({ database: source });
  await fs.writeFile("/f", "shipped");
  if (shared) await open({ database: source }).stat("/f");
  await fs.flush();
  const { folder, database } = scratch();
  copyFileSync(source, database);
  chmodSync(database, 0o444);
  chmodSync(folder, 0o555);
  // Root may write anywhere, so the reader gives that up once SQLite is loaded.
  const code = `await new SqliteAdapter({ database: ":memory:" }).close();
    if (process.getuid() === 0) process.setuid(65534);
    const fs = new SqliteAdapter({ database, readOnly: true });
    console.log(Buffer.from(await fs.readFile("/f")).toString(), await fs.rm("/f").catch((error) => error.code));
    await fs.close();`;
  expect(await start(database, code)).toEqual({ status: 0, output: "shipped EROFS" });
  expect(readdirSync(folder)).toEqual(["files.db"]);
});

const REFUSED: [string, (database: string) => unknown, RegExp][] = [
  ["a text file", (database) => writeFileSync(database, "notes\n".repeat(100)), /^EINVAL.*not a SQLite database/],
  ["a file of one byte", (database) => writeFileSync(database, "x"), /^EINVAL.*not a SQLite database/],
  [
    "another program's database",
    (database) => new Sqlite(database).exec("PRAGMA journal_mode = WAL; CREATE TABLE users (name)").close(),
    /^EINVAL.*another program's/,
  ],
  [
    "another program's database, with the log that a crash left",
    (database) => {
      const original = scratch().database;
      const db = new Sqlite(original).exec("PRAGMA journal_mode = WAL; CREATE TABLE users (name)");
      for (const suffix of ["", "-wal"]) copyFileSync(original + suffix, database + suffix);
      db.close();
    },
    /^EINVAL.*another program's/,
  ],
  ["a newer format", (database) => make(database, "PRAGMA user_version = 2"), /^ENOTSUP.*format 2.*Upgrade/],
  ["a database that lacks a table", (database) => make(database, "DROP TABLE chunks"), /^EIO.*damaged/],
  ["a truncated database", (database) => make(database).then(() => truncateSync(database, 50_000)), /^EIO.*damaged/],
  [
    "a database with a garbled page",
    (database) => make(database).then(() => writeFileSync(database, readFileSync(database).fill(0xee, 40_960, 45_056))),
    /^EIO.*damaged/,
  ],
];

test.each(REFUSED)("%s is refused and left untouched", async (_name, prepare, message) => {
  const { folder, database } = scratch();
  await prepare(database);
  const before = snapshot(folder);
  for (const readOnly of [false, true]) {
    expect(() => new SqliteAdapter({ database, readOnly })).toThrow(message);
    expect(snapshot(folder)).toEqual(before);
  }
});

test("a refusal names the file and carries SQLite's error", () => {
  const { database } = scratch();
  writeFileSync(database, "notes\n".repeat(100));
  const cause = expect.objectContaining({ code: "SQLITE_NOTADB" });
  expect(() => new SqliteAdapter({ database })).toThrow(
    expect.objectContaining({ name: "FsError", path: database, cause }),
  );
});

test("damage deep in a large database is reported where it is met, and nothing is written after that", async () => {
  const { database } = scratch();
  const maker = open({ database });
  await maker.writeFile("/big", new Uint8Array(9 * 2 ** 20).fill(1));
  await maker.close();
  const garbled = readFileSync(database).fill(0xee, 2 ** 20, 2 ** 21);
  writeFileSync(database, garbled);
  const fs = open({ database });
  await expect(fs.readFile("/big")).rejects.toThrow(/^EIO.*damaged/);
  await expect(fs.writeFile("/new", "")).rejects.toThrow(/^EIO.*damaged/);
  await fs.close();
  expect(readFileSync(database).equals(garbled)).toBe(true);
});

test.each([
  ["a directory that contains itself", "INSERT INTO names VALUES (2, 'loop', NULL, 1, 2)"],
  ["an entry called ..", "UPDATE names SET key = '..' WHERE key = 'f'"],
  ["a name with slashes", "UPDATE names SET key = 'a/0b' WHERE key = 'f'"],
])("%s is reported as damage", async (_name, sql) => {
  const { database } = scratch();
  await make(database, sql);
  await expect(open({ database }).walk("/")).rejects.toThrow(/^EIO.*damaged/);
});

test("wrong options are refused before any file is made", () => {
  const { folder, database } = scratch();
  expect(() => new SqliteAdapter({ database: "" })).toThrow(/^EINVAL.*'database'/);
  expect(() => new SqliteAdapter({ database, chunkSize: 0 })).toThrow(/^EINVAL.*chunkSize/);
  expect(() => new SqliteAdapter({ database, lockTimeout: Number.NaN })).toThrow(/^EINVAL.*lockTimeout/);
  expect(() => new SqliteAdapter({ database, readOnly: true })).toThrow(/^ENOENT/);
  expect(() => new SqliteAdapter({ database: folder })).toThrow(/^EISDIR/);
  expect(() => new SqliteAdapter({ database: join(folder, "no/files.db") })).toThrow(/^ENOENT.*folder does not exist/);
  expect(() => new SqliteAdapter({ database: `${database} ` })).toThrow(/^EINVAL.*white space/);
  expect(readdirSync(folder)).toEqual([]);
});

test("a database keeps the case rule and chunk size that it was made with", async () => {
  const { database } = scratch();
  writeFileSync(database, "");
  const maker = open({ database, caseSensitive: false, chunkSize: 16 });
  await maker.writeFile("/Notes", "a text that is longer than two chunks");
  await maker.close();
  expect(() => new SqliteAdapter({ database, caseSensitive: true })).toThrow(/^EINVAL.*caseSensitive: false/);
  const fs = open({ database, chunkSize: 4096 });
  expect(await read(fs, "/NOTES")).toBe("a text that is longer than two chunks");
  expect(await names(fs, "/")).toEqual(["Notes"]);
});

test("a file in format 1 opens whole", async () => {
  const { database } = scratch();
  copyFileSync(new URL("fixtures/format-1.db", import.meta.url), database);
  const fs = open({ database });
  expect(await fs.walk("/")).toEqual([
    { path: "/Docs", type: "directory" },
    { path: "/Docs/Café.txt", type: "file" },
    { path: "/empty", type: "file" },
    { path: "/link", type: "symlink" },
    { path: "/sparse", type: "file" },
  ]);
  expect(await read(fs, "/link")).toBe("small");
  expect(await fs.readlink("/link")).toBe("docs/CAFÉ.txt");
  expect(await fs.stat("/link")).toMatchObject({
    mode: 0o640,
    uid: 12,
    gid: 34,
    mtime: new Date("2020-01-02T03:04:05.678Z"),
  });
  expect(await read(fs, "/empty")).toBe("");
  expect(await read(fs, "/sparse")).toBe(`start${"\0".repeat(95)}chunk and tail`);
  await fs.writeFile("/new", "still writable");
  expect((await fs.stat("/new")).id).toBe("7");
});
