import { statSync } from "node:fs";
import { SqliteAdapter } from "@stratafs/adapter-sqlite";
import Sqlite from "better-sqlite3";
import fc from "fast-check";
import { expect, test } from "vitest";
import { bytes, open, read, scratch } from "./scratch.js";

const position = fc.nat(80);
const data = fc.uint8Array({ minLength: 1, maxLength: 50 });
const edit = fc.oneof(
  fc.record({ kind: fc.constant("write"), position, data }),
  fc.record({ kind: fc.constant("append"), data: fc.uint8Array({ minLength: 1, maxLength: 12 }) }),
  fc.record({ kind: fc.constant("truncate"), position }),
  fc.record({ kind: fc.constant("replace"), data }),
);

test("any edits across chunks, holes and the tail give the bytes that an array would hold", () => {
  const { sync } = open({ database: ":memory:", chunkSize: 16 });
  const property = fc.property(
    fc.array(fc.tuple(edit, position, position), { minLength: 5, maxLength: 20 }),
    (steps) => {
      const handle = sync.open("/f", "w+");
      let model: number[] = [];
      const resize = (size: number) => Array.from({ length: size }, (_, index) => model[index] ?? 0);
      for (const [step, start, length] of steps) {
        if (step.kind === "replace") {
          sync.writeFile("/f", step.data);
          model = [...step.data];
        } else if (step.kind === "truncate") {
          handle.truncate(step.position);
          model = resize(step.position);
        } else {
          const at = step.kind === "write" ? step.position : model.length;
          handle.write(at, step.data);
          model = resize(Math.max(model.length, at + step.data.length));
          model.splice(at, step.data.length, ...step.data);
        }
        expect([...sync.readFile("/f")]).toEqual(model);
        expect([...handle.read(start, length)]).toEqual(model.slice(start, start + length));
      }
      handle.close();
    },
  );
  fc.assert(property, { seed: 3, numRuns: 400 });
});

test("a write far past the end stores one chunk, and the hole reads as zeros", async () => {
  const { database } = scratch();
  const fs = open({ database });
  const handle = await fs.open("/sparse", "w+");
  await handle.write(2 ** 40, bytes("end"));
  expect([...(await handle.read(2 ** 40 - 2, 10))]).toEqual([0, 0, 101, 110, 100]);
  await fs.flush();
  expect(statSync(database).size).toBeLessThan(64 * 1024);
});

/** How many rows of a table `work` inserts, updates or deletes. */
async function rowsChanged(database: string, table: string, work: () => Promise<unknown>) {
  const db = new Sqlite(database);
  db.exec("CREATE TABLE seen (one)");
  for (const event of ["INSERT", "UPDATE", "DELETE"]) {
    db.exec(`CREATE TRIGGER on_${event} AFTER ${event} ON ${table} BEGIN INSERT INTO seen VALUES (1); END`);
  }
  await work();
  const count = db.prepare("SELECT count(*) FROM seen").pluck().get();
  db.exec("DROP TRIGGER on_INSERT; DROP TRIGGER on_UPDATE; DROP TRIGGER on_DELETE; DROP TABLE seen").close();
  return count;
}

test("a write touches only its own chunks, and a small append none", async () => {
  const { database } = scratch();
  const fs = open({ database });
  await fs.writeFile("/big", new Uint8Array(20 * 65536));
  const handle = await fs.open("/big", "r+");
  expect(await rowsChanged(database, "chunks", () => handle.write(5 * 65536 - 1, bytes("ab")))).toBe(2);
  expect(await rowsChanged(database, "chunks", () => handle.write(20 * 65536, bytes("more")))).toBe(0);
});

test("renaming a directory changes one name, whatever it holds", async () => {
  const { database } = scratch();
  const fs = open({ database });
  await fs.mkdir("/a/b", { recursive: true });
  for (let index = 0; index < 50; index++) await fs.writeFile(`/a/b/${index}`, "x");
  expect(await rowsChanged(database, "names", () => fs.rename("/a", "/z"))).toBe(2);
  expect(await read(fs, "/z/b/49")).toBe("x");
  expect(await fs.exists("/a/b/49")).toBe(false);
});

test.each([
  ["removing it", (fs: SqliteAdapter) => fs.rm("/d/big")],
  ["removing its directory", (fs: SqliteAdapter) => fs.rm("/d", { recursive: true })],
  ["overwriting it", (fs: SqliteAdapter) => fs.writeFile("/d/big", "small")],
  ["truncating it", (fs: SqliteAdapter) => fs.open("/d/big", "w")],
  ["renaming over it", (fs: SqliteAdapter) => fs.rename("/kept", "/d/big")],
])("%s gives a file's space back", async (_name, drop) => {
  const { database } = scratch();
  const fs = open({ database });
  await fs.mkdir("/d");
  await fs.writeFile("/d/big", new Uint8Array(2 ** 21).fill(1));
  await fs.writeFile("/kept", "kept");
  await fs.flush();
  expect(statSync(database).size).toBeGreaterThan(2 ** 21);
  await drop(fs);
  await fs.flush();
  expect(statSync(database).size).toBeLessThan(64 * 1024);
});

test("a tree 1,000 deep is made, reopened, walked, moved and removed", async () => {
  const { database } = scratch();
  const deep = "/d".repeat(1000);
  const first = new SqliteAdapter({ database });
  await first.mkdir(deep, { recursive: true });
  await first.writeFile(`${deep}/f`, "bottom");
  await first.close();
  const fs = open({ database });
  expect(await read(fs, `${deep}/f`)).toBe("bottom");
  expect(await fs.walk("/")).toHaveLength(1001);
  await fs.rename("/d", "/e");
  expect(await read(fs, `/e${deep.slice(2)}/f`)).toBe("bottom");
  await fs.rm("/e", { recursive: true });
  expect(await fs.readdir("/")).toEqual([]);
});

test("a file that is removed and made again has another id and version", async () => {
  const { database } = scratch();
  const seen = [];
  for (let round = 0; round < 3; round++) {
    const fs = new SqliteAdapter({ database });
    await fs.writeFile("/f", "same");
    seen.push(await fs.stat("/f"));
    await fs.rm("/f");
    await fs.close();
  }
  expect(new Set(seen.map(({ id }) => id)).size).toBe(3);
  expect(new Set(seen.map(({ version }) => version)).size).toBe(3);
});

test.each([1000, 65_536, 100_000, 2 ** 21])("streams give any range of a file with chunks of %i", async (chunkSize) => {
  const fs = open({ database: ":memory:", chunkSize });
  const content = Buffer.from(Uint32Array.from({ length: 2 ** 19 }, (_, index) => index).buffer);
  await fs.writeFile("/f", content);
  const place = fc.oneof(fc.nat(2 ** 21 + 9), fc.constantFrom(0, 65_535, 65_536, 2 ** 20, 2 ** 21 - 1, 2 ** 21));
  const property = fc.asyncProperty(place, place, async (start, more) => {
    const parts = [];
    for await (const part of fs.createReadStream("/f", { start, end: start + more })) parts.push(part);
    expect(parts.filter((part) => part.length === 0)).toEqual([]);
    expect(Buffer.concat(parts).equals(content.subarray(start, start + more + 1))).toBe(true);
  });
  await fc.assert(property, { seed: 1, numRuns: 40 });
});
