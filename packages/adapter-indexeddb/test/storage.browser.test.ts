import { IndexedDbAdapter } from "@stratafs/adapter-indexeddb";
import { afterEach, expect, test, vi } from "vitest";
import { done, freshAdapter, freshName, makeDatabase, names, records, text } from "./databases.js";
import fixture from "./fixtures/format-1.json";

const range = (length) => Array.from({ length }, (_, index) => index);

afterEach(() => vi.restoreAllMocks());

test("concurrent writes share one commit, and a refused one spoils no other", async () => {
  const fs = freshAdapter();
  await fs.mkdir("/d");
  const transactions = vi.spyOn(IDBDatabase.prototype, "transaction");
  const results = await Promise.allSettled(range(200).map((n) => fs.writeFile(n === 7 ? "/no/f" : `/d/${n}`, `${n}`)));
  expect(transactions).toHaveBeenCalledTimes(1);
  expect(results.flatMap((result) => result.reason?.code ?? [])).toEqual(["ENOENT"]);
  expect(await names(fs, "/d")).toHaveLength(199);
  expect(await text(fs, "/d/199")).toBe("199");
});

test("concurrent writes find existing files in a directory too large to read ahead", async () => {
  const fs = freshAdapter();
  await Promise.all(range(100).map((n) => fs.writeFile(`/${n}`, "old", { mode: 0o600 })));
  await Promise.all(range(10).map((n) => fs.writeFile(`/9${n}`, "new")));
  expect(await fs.stat("/99")).toMatchObject({ mode: 0o600 });
  expect(await text(fs, "/99")).toBe("new");
});

test("calls that are not awaited take effect in order", async () => {
  const fs = freshAdapter();
  const calls = [fs.mkdir("/d"), fs.writeFile("/d/f", "1"), text(fs, "/d/f"), fs.rename("/d", "/e"), names(fs, "/")];
  expect(await Promise.all(calls)).toEqual([undefined, undefined, "1", undefined, ["e"]]);
});

test("a call that fails halfway changes nothing, even in a shared commit", async () => {
  const fs = freshAdapter({ identity: { uid: 1000, gid: 1000 } });
  await fs.mkdir("/d/locked", { recursive: true });
  await Promise.all([fs.writeFile("/d/a", "A"), fs.writeFile("/d/locked/f", "F"), fs.chmod("/d/locked", 0o555)]);
  const handle = await fs.open("/d/a");
  const [read, closed, removed, written] = await Promise.allSettled([
    handle.read(0, 1),
    handle.close(),
    fs.rm("/d", { recursive: true }),
    fs.writeFile("/other", "O"),
  ]);
  expect([read.value, closed.status]).toEqual([new Uint8Array([65]), "fulfilled"]);
  expect([removed.reason.code, written.status]).toEqual(["EACCES", "fulfilled"]);
  expect([await text(fs, "/d/a"), await text(fs, "/other")]).toEqual(["A", "O"]);
});

test("opening reads only the records on the way to the file", async () => {
  const name = freshName();
  const writer = new IndexedDbAdapter({ name });
  await writer.mkdir("/d");
  await Promise.all(range(100).map((n) => writer.writeFile(`/d/${n}`, `${n}`)));
  const [get, getAll] = ["get", "getAll"].map((method) => vi.spyOn(IDBObjectStore.prototype, method));
  expect(await text(new IndexedDbAdapter({ name }), "/d/42")).toBe("42");
  expect([get.mock.calls.length, getAll.mock.calls.length]).toEqual([4, 0]);
});

test("renaming a directory writes two records, whatever it holds", async () => {
  const fs = freshAdapter();
  await fs.mkdir("/d");
  await Promise.all(range(100).map((n) => fs.writeFile(`/d/${n}`, `${n}`)));
  const put = vi.spyOn(IDBObjectStore.prototype, "put");
  await fs.rename("/d", "/e");
  expect(put).toHaveBeenCalledTimes(2);
  expect(await text(fs, "/e/99")).toBe("99");
});

test("a small write or read in a large file touches one chunk", async () => {
  const fs = freshAdapter();
  await new Blob([new Uint8Array(4 << 20)]).stream().pipeTo(fs.createWriteStream("/f"));
  const handle = await fs.open("/f", "r+");
  const [get, put] = ["get", "put"].map((method) => vi.spyOn(IDBObjectStore.prototype, method));
  await handle.write(3_000_000, new Uint8Array([7]));
  expect(put.mock.calls.filter(([, key]) => Array.isArray(key))).toHaveLength(1);
  get.mockClear();
  expect([...(await handle.read(2_999_999, 3))]).toEqual([0, 7, 0]);
  expect(get.mock.calls.filter(([key]) => Array.isArray(key))).toHaveLength(1);
});

test("writes and cuts around the chunks' edges give what they give in an array", async () => {
  let seed = 1;
  const random = (below) => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed % below;
  };
  const nearEdge = () => Math.max(0, random(9) * 32_768 + random(3) - 1);
  const fs = freshAdapter();
  const handle = await fs.open("/f", "w+");
  const model = new Uint8Array(600_000);
  let size = 0;
  for (const step of range(60)) {
    const at = nearEdge();
    if (random(3) === 0) {
      await handle.truncate(at);
      model.fill(0, at);
      size = at;
    } else {
      const bytes = new Uint8Array(nearEdge() + 1).map((_, index) => index + step);
      await handle.write(at, bytes);
      model.set(bytes, at);
      size = Math.max(size, at + bytes.length);
    }
    const start = nearEdge();
    const seen = await handle.read(start, model.length);
    const wrong = seen.findIndex((byte, index) => byte !== model[start + index]);
    expect({ step, length: seen.length, wrong }).toEqual({ step, length: Math.max(size - start, 0), wrong: -1 });
  }
});

test("what is replaced or removed leaves no record behind", async () => {
  const name = freshName();
  const fs = new IndexedDbAdapter({ name });
  await fs.mkdir("/d/e", { recursive: true });
  for (const path of ["/d/a", "/d/b", "/d/e/c"]) await fs.writeFile(path, new Uint8Array(300_000));
  await fs.writeFile("/d/a", "short");
  await fs.rename("/d/a", "/d/b");
  await fs.rm("/d", { recursive: true });
  expect((await records(name)).map(([key]) => key)).toEqual(["/"]);
});

test("a database of the first format opens whole", async () => {
  const name = freshName();
  const rows = fixture.records.map(([key, value]) => [key, Array.isArray(value) ? new Uint8Array(value) : value]);
  await makeDatabase(name, fixture.version, fixture.objectStore, rows);
  const fs = new IndexedDbAdapter({ name });
  expect((await fs.walk("/")).map(({ path }) => path)).toEqual(["/docs", "/docs/é.txt", "/empty", "/link", "/sparse"]);
  expect(await text(fs, "/link")).toBe("hello\n");
  expect(await fs.readlink("/link")).toBe("docs/é.txt");
  expect(await fs.stat("/docs/é.txt")).toMatchObject({
    mode: 0o640,
    uid: 7,
    gid: 8,
    mtime: new Date(1_700_000_000_000),
  });
  expect(await names(fs, "/empty")).toEqual([]);
  const sparse = await fs.readFile("/sparse");
  expect([sparse.length, sparse.indexOf(33), sparse.indexOf(0)]).toEqual([262_145, 262_144, 0]);
  await fs.writeFile("/new", "N");
  expect([await text(fs, "/new"), await text(fs, "/link")]).toEqual(["N", "hello\n"]);
});

test.each([
  ["a newer format", 2, "stratafs", /^ENOTSUP: .* has format 2, which needs a newer StrataFS/],
  ["a newer format with other object stores", 2, "future", /^EINVAL: .* is another program's or a newer StrataFS's/],
  ["another program's database", 1, "keyval", /^EINVAL: .* is another program's/],
])("%s is refused untouched", async (_, version, objectStore, message) => {
  const name = freshName();
  await makeDatabase(name, version, objectStore, [["key", "value"]]);
  const put = vi.spyOn(IDBObjectStore.prototype, "put");
  const fs = new IndexedDbAdapter({ name });
  await expect(fs.writeFile("/f", "F")).rejects.toThrow(message);
  await expect(fs.readdir("/")).rejects.toThrow(message);
  expect(put).not.toHaveBeenCalled();
  expect(await indexedDB.databases()).toContainEqual({ name, version });
});

test.each([
  ["deleted", (name) => indexedDB.deleteDatabase(name)],
  ["upgraded", (name) => indexedDB.open(name, 2)],
])("a database can be %s from elsewhere, and later calls say so", async (what, request) => {
  const name = freshName();
  const fs = new IndexedDbAdapter({ name });
  await fs.writeFile("/f", "F");
  await done(request(name));
  const message = `ESTALE: cannot read '/f': the database '${name}' was ${what} elsewhere. Reload the page`;
  await expect(fs.readFile("/f")).rejects.toThrow(message);
  await fs.close();
});

test("a missing name is refused", () => {
  expect(() => new IndexedDbAdapter("files")).toThrow("IndexedDbAdapter needs { name }");
});
