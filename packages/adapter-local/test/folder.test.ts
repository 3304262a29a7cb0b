import fs from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { LocalAdapter } from "@stratafs/adapter-local";
import { expect, onTestFinished, test, vi } from "vitest";
import { folderWith, intercept, plant, systemError, text, treeOf } from "./disk.js";

test("outside changes show at once", async () => {
  const root = folderWith({ "d/f": "old" });
  const disk = new LocalAdapter({ root });
  expect([text(await disk.readFile("/d/f")), await disk.exists("/n")]).toEqual(["old", false]);
  plant(root, { "d/f": "newer", n: "" });
  expect([text(await disk.readFile("/d/f")), await disk.exists("/n")]).toEqual(["newer", true]);
  fs.rmSync(join(root, "d"), { recursive: true });
  expect(disk.sync.readdir("/")).toEqual([{ name: "n", type: "file" }]);
});

test("an edit that keeps the size and the mtime changes the version", async () => {
  const root = folderWith({ f: "AAA" });
  fs.utimesSync(join(root, "f"), 1000, 1000);
  const disk = new LocalAdapter({ root });
  const before = await disk.stat("/f");
  await new Promise((resolve) => setTimeout(resolve, 20));
  plant(root, { f: "BBB" });
  fs.utimesSync(join(root, "f"), 1000, 1000);
  expect((await disk.stat("/f")).version).not.toBe(before.version);
});

test("calls fail clearly while the root is missing, and work once it is there", async () => {
  const root = join(folderWith(), "later");
  const disk = new LocalAdapter({ root });
  const message = `the root '${root}' does not exist`;
  await expect(disk.readdir("/")).rejects.toThrow(message);
  await expect(disk.mkdir("/d", { recursive: true })).rejects.toThrow(message);
  expect(() => disk.sync.readFile("/f")).toThrow(message);
  plant(root, { f: "F" });
  expect(text(await disk.readFile("/f"))).toBe("F");
  fs.rmSync(root, { recursive: true });
  await expect(disk.stat("/")).rejects.toThrow(message);
});

test("a file is no root", async () => {
  const disk = new LocalAdapter({ root: join(folderWith({ f: "" }), "f") });
  await expect(disk.readdir("/")).rejects.toThrow(/^ENOTDIR.*is not a folder/);
});

test.each([undefined, "/tmp", {}, { root: "" }, { root: 3 }])("%j names no root", (options) => {
  expect(() => new LocalAdapter(options)).toThrow(/^EINVAL.*the root must be the path of a folder/);
});

test("the root may be a file: URL", async () => {
  const disk = new LocalAdapter({ root: pathToFileURL(folderWith({ f: "F" })) });
  expect(text(await disk.readFile("/f"))).toBe("F");
});

test("a socket is not shown, breaks no walk, is not overwritten and goes with its directory", async () => {
  const root = folderWith({ "d/f": "F" });
  const server = createServer();
  await new Promise((resolve) => server.listen(join(root, "d/s"), resolve));
  onTestFinished(() => server.close());
  const disk = new LocalAdapter({ root });
  expect((await disk.walk("/")).map(({ path }) => path)).toEqual(["/d", "/d/f"]);
  await expect(disk.readFile("/d/s")).rejects.toMatchObject({ code: "ENOENT" });
  await expect(disk.writeFile("/d/s", "x")).rejects.toThrow(/^EEXIST.*socket/);
  await disk.rm("/d", { recursive: true });
  expect(treeOf(root)).toEqual({});
});

test("a name that is not UTF-8 is not shown, and goes with its directory", async () => {
  const root = folderWith({ "d/\ufffd": "real" });
  for (const name of [[0xff], [0x61, 0xff]]) fs.writeFileSync(Buffer.from([...Buffer.from(`${root}/d/`), ...name]), "");
  const disk = new LocalAdapter({ root });
  expect(await disk.readdir("/d")).toEqual([{ name: "\ufffd", type: "file" }]);
  await expect(disk.writeFile("/d/\ud800", "x")).rejects.toMatchObject({ code: "EINVAL" });
  expect(text(await disk.readFile("/d/\ufffd"))).toBe("real");
  await disk.rm("/d", { recursive: true });
  expect(treeOf(root)).toEqual({});
});

test("a recursive rm takes an unreadable directory only if it is empty", async () => {
  const root = folderWith({ "d/locked": "/", "e/locked/f": "F" });
  // Modes would not stop root from reading.
  intercept("readdir", (host) => String(host).endsWith("locked") && Promise.reject(systemError("EACCES")));
  const disk = new LocalAdapter({ root });
  await disk.rm("/d", { recursive: true });
  await expect(disk.rm("/e", { recursive: true })).rejects.toMatchObject({ code: "EACCES" });
  expect(treeOf(root)).toEqual({ "e/locked/f": "F" });
});

test("the umask applies, in a transaction too", async () => {
  const previous = process.umask(0o027);
  onTestFinished(() => void process.umask(previous));
  const root = folderWith();
  const disk = new LocalAdapter({ root });
  await disk.writeFile("/f", "");
  await disk.transaction((fs) => fs.mkdir("/d"));
  expect(["f", "d"].map((name) => fs.statSync(join(root, name)).mode & 0o777)).toEqual([0o640, 0o750]);
});

test("times keep their milliseconds, before 1970 too", async () => {
  const disk = new LocalAdapter({ root: folderWith({ f: "" }) });
  for (const time of [1_700_000_000_001, 1_700_000_000_123, -86_400_000, -1_500]) {
    await disk.utimes("/f", new Date(time), new Date(time));
    expect((await disk.stat("/f")).mtime.getTime()).toBe(time);
  }
});

test.each([
  ["1700000000.1234", 1_700_000_000_123],
  ["1700000000.1236", 1_700_000_000_124],
  ["1700000000.9997", 1_700_000_000_999],
])("a time of %s s on disk gives the nearest millisecond of that second", async (seconds, expected) => {
  const root = folderWith({ f: "" });
  fs.utimesSync(join(root, "f"), seconds, seconds);
  expect((await new LocalAdapter({ root }).stat("/f")).mtime.getTime()).toBe(expected);
});

test.each([{}, { a: "" }, { a: "", A: "" }, { 1: "" }])("probing %o for case changes nothing", (tree) => {
  const root = folderWith(tree);
  const before = fs.statSync(root).mtimeMs;
  expect(new LocalAdapter({ root }).capabilities().caseSensitive).toBe(true);
  expect(fs.statSync(root).mtimeMs).toBe(before);
});

test("the promise API makes no blocking call", async () => {
  const disk = new LocalAdapter({ root: folderWith({ "d/f": "F", l: "-> d" }) });
  await disk.transaction((fs) => fs.writeFile("/first", new Uint8Array()));
  const names = Object.keys(fs).filter((name) => name.endsWith("Sync") && typeof fs[name] === "function");
  const native = vi.spyOn(fs.realpathSync, "native");
  const spies = [native, ...names.filter((name) => name !== "realpathSync").map((name) => vi.spyOn(fs, name))];
  onTestFinished(() => void vi.restoreAllMocks());
  await disk.writeFile("/l/g", await disk.readFile("/l/f"));
  await disk.walk("/");
  await disk.transaction((fs) => fs.rename("/d", "/e"));
  await disk.rm("/e", { recursive: true });
  expect(spies.flatMap((spy) => spy.mock.calls)).toEqual([]);
  disk.sync.exists("/l");
  expect(fs.lstatSync).toHaveBeenCalled();
});
