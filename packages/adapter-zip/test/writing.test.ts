import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { join } from "node:path";
import { deflateRawSync } from "node:zlib";
import { MemoryAdapter } from "@stratafs/adapter-memory";
import { ZipAdapter } from "@stratafs/adapter-zip";
import { expect, onTestFinished, test, vi } from "vitest";
import { collect, noise, sha256, sketch, temporaryFolder } from "../../archive/test/trees.js";
import { rawZip } from "./raw-zip.js";

const original = rawZip([
  { name: "d/a", data: "A".repeat(50), deflate: true },
  { name: "b", data: "B" },
]);
const originalTree = { "/b": "B", "/d": "dir", "/d/a": "A".repeat(50) };

function onDisk(bytes: Uint8Array = original) {
  const folder = temporaryFolder();
  const path = join(folder, "mod.zip");
  fs.writeFileSync(path, bytes);
  return { folder, path, saved: async () => sketch(await ZipAdapter.open(fs.readFileSync(path))) };
}

test("changes reach the file only at a flush, and the adapter goes on after it", async () => {
  const { folder, path, saved } = onDisk();
  const zip = await ZipAdapter.open(path, { writable: true });
  await zip.rename("/d", "/e");
  await zip.writeFile("/b", "new");
  expect(fs.readFileSync(path)).toEqual(original);
  const before = await zip.stat("/b");
  const stream = zip.createReadStream("/e/a");
  await zip.flush();
  expect(await saved()).toEqual({ "/b": "new", "/e": "dir", "/e/a": "A".repeat(50) });
  expect(await zip.stat("/b")).toEqual(before);
  expect(await collect(stream)).toHaveLength(50);
  await zip.rename("/e", "/d");
  await zip.rm("/b");
  await zip.close();
  expect(await saved()).toEqual({ "/d": "dir", "/d/a": "A".repeat(50) });
  expect(fs.readdirSync(folder)).toEqual(["mod.zip"]);
});

test("a change that is undone after a flush is undone in the file", async () => {
  const { path, saved } = onDisk();
  const zip = await ZipAdapter.open(path, { writable: true });
  await zip.writeFile("/n", "N");
  await zip.flush();
  await zip.rm("/n");
  await zip.close();
  expect(await saved()).toEqual(originalTree);
});

test("closing without changes, or without committing, leaves the very same file", async () => {
  const { folder, path } = onDisk();
  const { ino } = fs.statSync(path);
  await (await ZipAdapter.open(path, { writable: true })).close();
  for (const zip of [await ZipAdapter.open(path, { writable: true }), await ZipAdapter.create(join(folder, "n.zip"))]) {
    await zip.writeFile("/n", "N");
    await zip.close({ commit: false });
    await expect(zip.toBytes()).rejects.toMatchObject({ code: "EBADF" });
  }
  expect(fs.statSync(path).ino).toBe(ino);
  expect(fs.readdirSync(folder)).toEqual(["mod.zip"]);
});

test("the file keeps its mode, and a link to it stays a link", async () => {
  const { folder, path, saved } = onDisk();
  fs.chmodSync(path, 0o640);
  fs.symlinkSync(path, join(folder, "link.zip"));
  const zip = await ZipAdapter.open(join(folder, "link.zip"), { writable: true });
  await zip.rm("/d", { recursive: true });
  await zip.close();
  expect(await saved()).toEqual({ "/b": "B" });
  expect(fs.statSync(path).mode & 0o777).toBe(0o640);
});

test("a file that something else has replaced is not overwritten, and the changes are still there", async () => {
  const { folder, path, saved } = onDisk();
  const [first, second] = await Promise.all([1, 2].map(() => ZipAdapter.open(path, { writable: true })));
  await first.writeFile("/first", "1");
  await second.writeFile("/second", "2");
  await first.close();
  await expect(second.close()).rejects.toMatchObject({ code: "ESTALE" });
  expect(await saved()).toEqual({ ...originalTree, "/first": "1" });
  expect(await sketch(await ZipAdapter.open(await second.toBytes()))).toEqual({ ...originalTree, "/second": "2" });
  expect(fs.readdirSync(folder)).toEqual(["mod.zip"]);
  await second.close({ commit: false });
});

test("creating refuses a place that cannot be written before any work is done", async () => {
  const folder = temporaryFolder();
  await expect(ZipAdapter.create(join(folder, "no/a.zip"))).rejects.toThrow(/^ENOENT: cannot create '.*a\.zip'/);
  await expect(ZipAdapter.create(folder)).rejects.toMatchObject({ code: "EISDIR" });
  await expect(ZipAdapter.create("http://127.0.0.1/a.zip")).rejects.toMatchObject({ code: "ENOTSUP" });
  await (await ZipAdapter.create(join(folder, "empty.zip"))).close();
  expect(fs.readFileSync(join(folder, "empty.zip"))).toEqual(rawZip([]));
});

test("old content is copied as it is stored, even if it was renamed or cannot be read", async () => {
  const data = noise(5000, 3);
  const weak = deflateRawSync(data, { level: 1 });
  const stored = { data: weak, method: 8, size: data.length, crc: 7 };
  const source = rawZip([
    { name: "a", ...stored },
    { name: "secret", data: "ciphertext", flags: 1 },
  ]);
  const zip = await ZipAdapter.open(source, { writable: true });
  await zip.rename("/a", "/z");
  await zip.chmod("/secret", 0o600);
  const bytes = Buffer.from(await zip.toBytes());
  expect([bytes.includes(weak), bytes.includes("ciphertext")]).toEqual([true, true]);
  await expect((await ZipAdapter.open(bytes)).readFile("/secret")).rejects.toThrow(/encrypted/);
});

test("order, legacy names, comments and a launcher in front all survive an edit", async () => {
  const legacy = Buffer.from([0x95, 0x5c, 0x41]);
  const entries = [
    { name: "mimetype", data: "epub" },
    { name: "gone", data: "private" },
    { name: legacy, comment: "note" },
  ];
  const source = Buffer.concat([Buffer.from("#!/bin/sh\n"), rawZip(entries, { comment: "about" })]);
  const zip = await ZipAdapter.open(source, { writable: true, encoding: "shift_jis" });
  await zip.rm("/gone");
  await zip.writeFile("/a", "first by name");
  const bytes = Buffer.from(await zip.toBytes());
  expect(bytes.subarray(0, 52)).toEqual(source.subarray(0, 52));
  expect(["note", "about", "private", legacy].map((part) => bytes.includes(part))).toEqual([true, true, false, true]);
  const tree = await sketch(await ZipAdapter.open(bytes, { encoding: "shift_jis" }));
  expect(tree).toEqual({ "/a": "first by name", "/mimetype": "epub", "/表A": "" });
});

test("names, modes, owners, times, links and empty directories come back", async () => {
  const zip = await ZipAdapter.create();
  await zip.mkdir("/empty", { mode: 0o700 });
  await zip.symlink("../é", "/link");
  const times = ["1969-07-20T20:17:40Z", "2024-05-06T07:08:09.123Z", "2200-01-01T00:00:00Z"].map((t) => new Date(t));
  for (const [n, name] of ["back\\slash", "é💡", "__proto__"].entries()) {
    await zip.writeFile(name, name, { mode: 0o751 });
    await zip.chown(name, 70_000, n);
    await zip.utimes(name, times[n], times[n]);
  }
  const copy = await ZipAdapter.open(await zip.toBytes());
  expect(await sketch(copy)).toEqual(await sketch(zip));
  for (const { path } of await zip.walk("/")) {
    const { type, size, mode, uid, gid, mtime } = await zip.lstat(path);
    expect(await copy.lstat(path)).toMatchObject({ type, size, mode, uid, gid, mtime });
  }
});

test("toBytes reports each entry, and a signal stops it with the changes kept", async () => {
  const zip = await ZipAdapter.open(original, { writable: true });
  for (const name of ["x", "y"]) await zip.writeFile(name, name);
  const [stop, reason] = [new AbortController(), new Error("enough")];
  const stopping = vi.fn(({ path }) => path === "/x" && stop.abort(reason));
  await expect(zip.toBytes({ onProgress: stopping, signal: stop.signal })).rejects.toBe(reason);
  expect(stopping).toHaveBeenCalledTimes(3);

  const seen = [];
  const bytes = await zip.toBytes({ onProgress: ({ done, total, path }) => seen.push(`${done}/${total} ${path}`) });
  expect(seen).toEqual(["1/4 /d/a", "2/4 /b", "3/4 /x", "4/4 /y"]);
  expect(await sketch(await ZipAdapter.open(bytes))).toEqual({ ...originalTree, "/x": "x", "/y": "y" });
});

test("toBytes hears an abort from another task, even where it has nothing to wait for", async () => {
  const zip = await ZipAdapter.open(original, { writable: true });
  const stop = new AbortController();
  setTimeout(() => stop.abort());
  await expect(zip.toBytes({ signal: stop.signal })).rejects.toMatchObject({ name: "AbortError" });
});

test.each([
  [1_700_000_000.1236, 1_700_000_000_124],
  [1_700_000_000.9997, 1_700_000_000_999],
  [-0.0003, -1],
])("a time of %d s is the same millisecond before and after it is written", async (seconds, expected) => {
  const zip = await ZipAdapter.create();
  await zip.writeFile("/f", "");
  await zip.utimes("/f", seconds, seconds);
  const copy = await ZipAdapter.open(await zip.toBytes());
  for (const tree of [zip, copy]) expect((await tree.stat("/f")).mtime.getTime()).toBe(expected);
});

test("large content waits in a temporary folder, which closing removes", async () => {
  const { path } = onDisk();
  const scratch = temporaryFolder();
  vi.stubEnv("TMPDIR", scratch);
  onTestFinished(() => void vi.unstubAllEnvs());
  const content = noise(3_000_000, 9);
  const zip = await ZipAdapter.open(path, { writable: true });
  await new Blob([content]).stream().pipeTo(zip.createWriteStream("/big"));
  const [folder] = fs.readdirSync(scratch).map((name) => join(scratch, name));
  expect(fs.readdirSync(folder).map((name) => fs.statSync(join(folder, name)).size)).toEqual([3_000_000]);
  await zip.close();
  expect(fs.readdirSync(scratch)).toEqual([]);
  expect(sha256(await (await ZipAdapter.open(fs.readFileSync(path))).readFile("/big"))).toBe(sha256(content));
});

test("a program that ends without closing leaves no temporary folder", () => {
  const TMPDIR = temporaryFolder();
  const program = `import { ZipAdapter } from "@stratafs/adapter-zip";
    await (await ZipAdapter.create()).writeFile("/big", new Uint8Array(2e6));
    process.stdout.write(String((await import("node:fs")).readdirSync(process.env.TMPDIR).length));`;
  const options = { cwd: import.meta.dirname, env: { TMPDIR } };
  expect(`${execFileSync(process.execPath, ["--input-type=module", "-e", program], options)}`).toBe("1");
  expect(fs.readdirSync(TMPDIR)).toEqual([]);
});

test("a ZIP in another adapter is saved through its handle", async () => {
  const memory = new MemoryAdapter();
  await memory.writeFile("/mod.zip", original);
  const zip = await ZipAdapter.open(await memory.open("/mod.zip", "r+"), { writable: true });
  await zip.rm("/d", { recursive: true });
  await zip.flush();
  expect(await sketch(zip)).toEqual({ "/b": "B" });
  expect(await sketch(await ZipAdapter.open(await memory.readFile("/mod.zip")))).toEqual({ "/b": "B" });
});

test("a read-only archive refuses changes, and gives its own bytes", async () => {
  const zip = await ZipAdapter.open(original);
  await expect(zip.writeFile("/n", "")).rejects.toMatchObject({ code: "EROFS" });
  expect(Buffer.from(await zip.toBytes())).toEqual(original);
});

test("the archive written by version 0.1.0 opens whole", async () => {
  const zip = await ZipAdapter.open(new URL("fixtures/0.1.0.zip", import.meta.url));
  expect(await sketch(zip)).toEqual({ "/a\\b": "literal", "/d": "dir", "/d/é": "e".repeat(40), "/l": "-> d/é" });
  expect(await zip.stat("/l")).toMatchObject({ mode: 0o750, uid: 5, gid: 6, mtime: new Date(1_700_000_000_123) });
  await zip.close();
});
