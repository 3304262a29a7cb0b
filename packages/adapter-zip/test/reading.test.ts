import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { crc32 } from "node:zlib";
import { MemoryAdapter } from "@stratafs/adapter-memory";
import { ZipAdapter } from "@stratafs/adapter-zip";
import { describe, expect, test } from "vitest";
import { sketch, temporaryFolder } from "../../archive/test/trees.js";
import { extra, le, type RawEntry, rawZip } from "./raw-zip.js";

const read = async (bytes, options = {}) => sketch(await ZipAdapter.open(bytes, options));
const two = [
  { name: "a", data: "A".repeat(99), deflate: true },
  { name: "b", data: "B" },
];
const twoRead = { "/a": "A".repeat(99), "/b": "B" };

describe("layouts", () => {
  test("sizes come from the directory when the local header defers to a data descriptor", async () => {
    expect(await read(rawZip(two.map((entry) => ({ ...entry, descriptor: true }))))).toEqual(twoRead);
  });

  test.each([false, true])("bytes before and after the archive are passed over (ZIP64: %s)", async (zip64) => {
    const zip = rawZip(two, { zip64, comment: "a comment" });
    expect(await read(zip)).toEqual(twoRead);
    expect(await read(Buffer.concat([Buffer.from("#!/bin/sh\n"), zip, Buffer.alloc(200_000, 7)]))).toEqual(twoRead);
  });

  test("a comment that looks like an end record is only a comment", async () => {
    expect(await read(rawZip(two, { comment: rawZip([]) }))).toEqual(twoRead);
  });

  test("a local header may have far more extra fields than the directory", async () => {
    expect(await read(rawZip(two.map((entry) => ({ ...entry, localExtra: Buffer.alloc(4000) }))))).toEqual(twoRead);
  });

  test("an archive with no entries is an empty tree", async () => {
    expect(await read(rawZip([]))).toEqual({});
  });

  test("an entry count that wrapped at 65,536 loses no entries", async () => {
    const zip = await ZipAdapter.open(rawZip(Array.from({ length: 65_540 }, (_, n) => ({ name: `${n}` }))));
    expect(await zip.readdir("/")).toHaveLength(65_540);
  });
});

describe("names", () => {
  test.each(["a/b/f", "/a/b/f", "a\\b\\f", "./a//b/f"])("%s implies its directories", async (name) => {
    expect(await read(rawZip([{ name, data: "F" }]))).toEqual({ "/a": "dir", "/a/b": "dir", "/a/b/f": "F" });
  });

  test("of two entries with one name, the last is the only one", async () => {
    const zip = await ZipAdapter.open(
      rawZip([
        { name: "n", data: "A" },
        { name: "n", data: "BB" },
      ]),
    );
    expect(await zip.readdir("/")).toEqual([{ name: "n", type: "file" }]);
    expect((await zip.stat("/n")).size).toBe(2);
    expect(await sketch(zip)).toEqual({ "/n": "BB" });
  });

  test.each(["../../x", "..\\..\\x", "a/../../x"])("%s stops at the root, with a warning", async (name) => {
    const warnings: string[] = [];
    const tree = await read(rawZip([{ name, data: "X" }]), { onWarning: ({ message }) => warnings.push(message) });
    expect(tree).toEqual({ "/x": "X" });
    expect(warnings).toEqual([expect.stringContaining("has '..' in its name, and is shown as '/x'")]);
  });

  test("an entry beneath a link makes a directory of it, in either order", async () => {
    const entries = [
      { name: "l", data: "/etc", mode: 0o120777 },
      { name: "l/passwd", data: "P" },
    ];
    for (const order of [entries, entries.toReversed()]) {
      expect(await read(rawZip(order))).toEqual({ "/l": "dir", "/l/passwd": "P" });
    }
  });

  const legacy = Buffer.from([0x95, 0x5c]);
  const unicodePath = (of) => extra(0x7075, le([1, 1], [4, crc32(of)]), Buffer.from("€"));
  test.each<[string, RawEntry, string | undefined, string]>([
    ["the UTF-8 flag beats all", { name: "é", flags: 0x800, extra: unicodePath("é") }, "gbk", "/é"],
    ["a Unicode path beats the option", { name: legacy, extra: unicodePath(legacy) }, "shift_jis", "/€"],
    ["a Unicode path replaces an ASCII stand-in", { name: "_", extra: unicodePath("_") }, undefined, "/€"],
    ["a stale Unicode path is ignored", { name: "new", extra: unicodePath("old") }, undefined, "/new"],
    ["a second byte of Shift JIS is no separator", { name: legacy }, "shift_jis", "/表"],
    ["the option beats valid UTF-8", { name: "é" }, "ibm866", "/├й"],
    ["undeclared UTF-8 is recognised", { name: "é" }, undefined, "/é"],
    ["anything else is CP437", { name: Buffer.from([0x82, 0xe1, 0xff]) }, undefined, "/éß\u00a0"],
  ])("%s", async (_, entry, encoding, path) => {
    expect(Object.keys(await read(rawZip([entry]), { encoding }))).toEqual([path]);
  });

  test("an unknown encoding is refused by name", async () => {
    await expect(read(rawZip(two), { encoding: "klingon" })).rejects.toThrow(/^EINVAL.*'klingon' is not a known/);
  });

  test("ignoring case, the later of two spellings wins, with a warning", async () => {
    const warnings: string[] = [];
    const options = { caseSensitive: false, onWarning: ({ path }) => warnings.push(path) };
    expect(
      await read(
        rawZip([
          { name: "a", data: "1" },
          { name: "A", data: "2" },
        ]),
        options,
      ),
    ).toEqual({ "/a": "2" });
    expect(warnings).toEqual(["A"]);
  });

  test("ignoring case merges directories and keeps the first spelling", async () => {
    const entries = [
      { name: "Tex/A", data: "1" },
      { name: "tex/b", data: "2" },
    ];
    const zip = await ZipAdapter.open(rawZip(entries), { caseSensitive: false });
    expect(await sketch(zip)).toEqual({ "/Tex": "dir", "/Tex/A": "1", "/Tex/b": "2" });
    expect(await zip.realpath("/TEX/B")).toBe("/Tex/b");
  });
});

describe("metadata", () => {
  const stat = async (entry: Partial<RawEntry>) =>
    (await ZipAdapter.open(rawZip([{ name: "e", ...entry }]))).lstat("e");

  test("Unix modes, owners and links are kept, and DOS attributes stand in for them", async () => {
    const owner = extra(0x7875, le([1, 1], [1, 2], [2, 1000], [1, 4], [4, 70_000]));
    expect(await stat({ mode: 0o104750, extra: owner })).toMatchObject({ mode: 0o4750, uid: 1000, gid: 70_000 });
    expect(await stat({ mode: 0o120777, data: "to" })).toMatchObject({ type: "symlink", size: 2 });
    expect(await stat({})).toMatchObject({ type: "file", mode: 0o644 });
    expect(await stat({ attributes: 1 })).toMatchObject({ type: "file", mode: 0o444 });
    expect(await stat({ attributes: 0x10 })).toMatchObject({ type: "directory", mode: 0o755 });
    expect(await stat({ name: "e\\" })).toMatchObject({ type: "directory", mode: 0o755 });
  });

  test("the most exact time wins: NTFS, then Unix, then local DOS time", async () => {
    const unix = extra(0x5455, le([1, 1], [4, -86_400]));
    const ntfs = extra(0x000a, le([4, 0], [2, 1], [2, 24], [8, 132_223_104_001_230_000n], [8, 0], [8, 0]));
    expect((await stat({ dosTime: 0x5043_20a3 })).mtime).toEqual(new Date(2020, 1, 3, 4, 5, 6));
    expect((await stat({ extra: unix })).mtime).toEqual(new Date("1969-12-31T00:00Z"));
    expect((await stat({ extra: Buffer.concat([unix, ntfs]) })).mtime).toEqual(new Date("2020-01-01T00:00:00.123Z"));
  });
});

describe("sources", () => {
  test("a path, a file URL, an ArrayBuffer, a Blob and a handle give the same tree", async () => {
    const bytes = rawZip(two);
    const path = join(temporaryFolder(), "two.zip");
    writeFileSync(path, bytes);
    const memory = new MemoryAdapter();
    await memory.writeFile("/two.zip", bytes);
    const sources = [path, pathToFileURL(path), new Uint8Array(bytes).buffer, new Blob([bytes])];
    const hasSync: boolean[] = [];
    for (const source of [...sources, await memory.open("/two.zip")]) {
      const zip = await ZipAdapter.open(source);
      expect(await sketch(zip)).toEqual(twoRead);
      hasSync.push(zip.sync !== undefined);
      await zip.close();
    }
    expect(hasSync).toEqual([true, true, true, false, false]);
  });

  test("a ZIP inside a ZIP mounts through its handle", async () => {
    const outer = await ZipAdapter.open(rawZip([{ name: "inner.zip", data: rawZip(two), deflate: true }]));
    expect(await read(await outer.open("/inner.zip"))).toEqual(twoRead);
  });

  test("neither the given bytes nor those handed out are shared", async () => {
    const bytes = rawZip(two);
    const zip = await ZipAdapter.open(bytes);
    bytes.fill(0);
    for (const path of ["/a", "/b"]) new Uint8Array((await zip.readFile(path)).buffer).fill(0);
    expect(await sketch(zip)).toEqual(twoRead);
    expect(zip.capabilities()).toMatchObject({ readOnly: true, immutable: true, exactVersions: true, inMemory: true });
  });

  test("a missing file, a folder and a wrong type each say so", async () => {
    const folder = temporaryFolder();
    await expect(ZipAdapter.open(join(folder, "no.zip"))).rejects.toThrow(/^ENOENT: cannot open '.*no\.zip'/);
    await expect(ZipAdapter.open(folder)).rejects.toMatchObject({ code: "EISDIR" });
    await expect(read(42)).rejects.toThrow(/^EINVAL.*must be a path, bytes/);
  });
});
