// Measures the built adapter: `node bench/measure.mjs speed|growth|stream`. The floor is better-sqlite3 alone, with a
// table of paths and bytes, a write-ahead log and synchronous = NORMAL.
import assert from "node:assert/strict";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import Sqlite from "better-sqlite3";
import { SqliteAdapter } from "../dist/index.js";

const folder = mkdtempSync(join(tmpdir(), "stratafs-measure-"));
const KIB = new Uint8Array(1024).fill(7);
const CHUNK = new Uint8Array(65536).fill(9);
const range = (length) => Array.from({ length }, (_, index) => index);
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
let databases = 0;
const fresh = () => join(folder, `${databases++}.db`);

/** With CLOCK=cpu it counts processor time, which other programs disturb less. */
const now = () =>
  process.env.CLOCK === "cpu" ? (process.cpuUsage().user + process.cpuUsage().system) / 1000 : performance.now();

async function time(work) {
  const start = now();
  await work();
  return now() - start;
}

async function streamIn(fs, chunks) {
  const writer = fs.createWriteStream("/big").getWriter();
  for (let index = 0; index < chunks; index++) await writer.write(CHUNK);
  await writer.close();
}

async function streamOut(fs, chunks) {
  let size = 0;
  for await (const piece of fs.createReadStream("/big")) size += piece.length;
  assert.equal(size, chunks * CHUNK.length);
}

const paths = (top) => range(10_000).map((index) => `/${top}/d${Math.floor(index / 1000)}/file-${index}.txt`);
const [SINGLE, BATCH] = [paths("a"), paths("b")];

async function ours() {
  const fs = new SqliteAdapter({ database: fresh() });
  for (const top of "ab") for (const index of range(10)) await fs.mkdir(`/${top}/d${index}`, { recursive: true });
  const writeAll = async (fs, paths) => {
    for (const path of paths) await fs.writeFile(path, KIB);
  };
  const times = {
    singly: await time(() => writeAll(fs, SINGLE)),
    transaction: await time(() => fs.transaction((inner) => writeAll(inner, BATCH))),
    read: await time(async () => {
      for (const path of SINGLE) assert.equal((await fs.readFile(path)).length, 1024);
    }),
    list: await time(async () => {
      for (const index of range(100)) assert.equal((await fs.readdir(`/a/d${index % 10}`)).length, 1000);
    }),
    walk: await time(async () => {
      for (const _ of range(10)) assert.equal((await fs.walk("/a")).length, 10_010);
    }),
    streamIn: await time(() => streamIn(fs, 4096)),
    streamOut: await time(() => streamOut(fs, 4096)),
  };
  await fs.close();
  return times;
}

async function floor() {
  const db = new Sqlite(fresh()).exec(`PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL;
    CREATE TABLE files (path TEXT PRIMARY KEY, data BLOB); CREATE TABLE chunks (number INTEGER PRIMARY KEY, data BLOB)`);
  const put = db.prepare("INSERT INTO files VALUES (?, ?)");
  const get = db.prepare("SELECT data FROM files WHERE path = ?").pluck();
  const under = db.prepare("SELECT path FROM files WHERE path > ? || '/' AND path < ? || '0'").pluck();
  const putChunk = db.prepare("INSERT INTO chunks VALUES (?, ?)");
  const getChunk = db.prepare("SELECT data FROM chunks WHERE number = ?").pluck();
  const times = {
    singly: await time(() => SINGLE.map((path) => put.run(path, KIB))),
    transaction: await time(db.transaction(() => BATCH.map((path) => put.run(path, KIB)))),
    read: await time(() => SINGLE.map((path) => assert.equal(get.get(path).length, 1024))),
    list: await time(() => range(100).map((index) => under.all(`/a/d${index % 10}`, `/a/d${index % 10}`).length)),
    walk: await time(() => range(10).map(() => assert.equal(under.all("/a", "/a").length, 10_000))),
    streamIn: await time(db.transaction(() => range(4096).map((number) => putChunk.run(number, CHUNK)))),
    streamOut: await time(() => range(4096).map((number) => assert.equal(getChunk.get(number).length, 65536))),
  };
  db.close();
  return times;
}

async function speed() {
  const rounds = [];
  for (const _ of range(5)) {
    rounds.push([await ours(), await floor()]);
    for (const index of [1, 2]) rmSync(join(folder, `${databases - index}.db`));
  }
  for (const name of Object.keys(rounds[0][0])) {
    const ratios = rounds.map(([ours, floor]) => ours[name] / floor[name]);
    const [ours, floor] = [0, 1].map((side) => median(rounds.map((round) => round[side][name])).toFixed(0));
    const spread = `${Math.min(...ratios).toFixed(2)} to ${Math.max(...ratios).toFixed(2)}`;
    console.log(`${name}: ${ours} ms, floor ${floor} ms, ${median(ratios).toFixed(2)}x (${spread})`);
  }
}

async function append(fs, size) {
  const handle = await fs.open("/log", "a");
  for (let index = 0; index < size; index++) await handle.write(0, KIB.subarray(0, 100));
  assert.equal((await handle.stat()).size, size * 100);
}

async function dig(fs, size) {
  await fs.mkdir("/d".repeat(size), { recursive: true });
  assert.equal((await fs.walk("/")).length, size);
}

async function growth() {
  for (const [name, size, work] of [
    ["entries", 1e6, (fs, size) => fill(fs, size, 1000)],
    ["one directory", 1e5, (fs, size) => fill(fs, size, size)],
    ["appends", 1e5, append],
    ["depth", 1000, dig],
  ]) {
    const times = [];
    for (const each of [size / 10, size]) {
      const fs = new SqliteAdapter({ database: fresh() });
      times.push(await time(() => work(fs, each)));
      await fs.close();
    }
    console.log(`${name}, ${size}: ${times[1].toFixed(0)} ms, ${(times[1] / times[0]).toFixed(1)}x a tenth of it`);
  }
}

async function fill(fs, size, perDirectory) {
  await fs.transaction(async (inner) => {
    for (let index = 0; index < size; index++) {
      const directory = `/top/${Math.floor(index / perDirectory)}`;
      if (index % perDirectory === 0) await inner.mkdir(directory, { recursive: true });
      await inner.writeFile(`${directory}/${index}`, "x");
    }
  });
  console.log(`  renaming ${size} entries: ${(await time(() => fs.rename("/top", "/moved"))).toFixed(1)} ms`);
  assert.equal((await fs.readdir("/moved/0")).length, perDirectory);
}

async function stream() {
  const fs = new SqliteAdapter({ database: fresh() });
  const peak = () => `${(process.resourceUsage().maxRSS / 1024).toFixed(0)} MiB`;
  console.log(`before: ${peak()}`);
  console.log(`2 GiB in: ${(await time(() => streamIn(fs, 32_768))).toFixed(0)} ms, peak ${peak()}`);
  console.log(`2 GiB out: ${(await time(() => streamOut(fs, 32_768))).toFixed(0)} ms, peak ${peak()}`);
  const handle = await fs.open("/big");
  console.log(`removed while open: ${(await time(() => fs.rm("/big"))).toFixed(0)} ms, peak ${peak()}`);
  assert.deepEqual([...(await handle.read(2 ** 31 - 1, 2))], [9]);
  await fs.close();
}

try {
  await { speed, growth, stream }[process.argv[2] ?? "speed"]();
} finally {
  rmSync(folder, { recursive: true });
}
