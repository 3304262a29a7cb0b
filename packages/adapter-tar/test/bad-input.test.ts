import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { TarAdapter } from "@stratafs/adapter-tar";
import { expect, test } from "vitest";
import { mutate, noise, randomFrom, sha256, sketch } from "../../archive/test/trees.js";
import { blocks, GNU, octal, pax, rawTar, seal } from "./raw-tar.js";

const RUNS = Number(process.env.FUZZ_RUNS ?? 2000);
const CLEAR_ERROR = /^(EIO.* is damaged: |EFTYPE|ENOTSUP|EFBIG|ENAMETOOLONG)/s;
const good = { name: "good", data: "fine" };
const two = rawTar([good, { name: "next", data: "x".repeat(600) }]);
const zstd = readFileSync(new URL("fixtures/lines.tar.zst", import.meta.url));
const open = (bytes, options = {}) => TarAdapter.open(new File([bytes], "mod.tar"), options);
const changed = (bytes: Buffer, at: number, value: number, length = 1) =>
  Buffer.from(bytes).fill(value, at, at + length);

test.each([
  ["nothing", ""],
  ["text", "words ".repeat(200)],
  ["compressed text", gzipSync("words ".repeat(200))],
  ["a disk image, which starts with zeros", Buffer.concat([Buffer.alloc(32_768), blocks("CD001")])],
])("%s is no TAR", async (_, bytes) => {
  await expect(open(bytes)).rejects.toThrow("EFTYPE: cannot open 'mod.tar': it is not a TAR archive");
});

const gzipped = gzipSync(two);
test.each([
  ["cut in the data", two.subarray(0, 1700), "it is cut short in the entry 'next'"],
  ["cut in a header", two.subarray(0, 1100), "the entry after 'good' is cut short"],
  ["a bad first checksum", changed(two, 1, 65), "its first entry fails its header checksum"],
  ["a bad later checksum", changed(two, 1025, 65), "the entry after 'good' fails its header checksum"],
  ["a header of zeros", changed(two, 1024, 0, 512), "the entry after 'good' has a blank header"],
  ["a size that is no number", rawTar([{ name: "f", patch: { 124: "nine" } }]), "the entry 'f' has no valid size"],
  ["a negative size", rawTar([pax({ size: -512 }), good]), "the entry 'good' has no valid size"],
  [
    "a wrong record length",
    rawTar([{ name: "x", flag: "x", data: "99 a=b\n" }, good]),
    "its first entry has a malformed",
  ],
  ["an extended header at the end", rawTar([good, pax({ path: "p" })]), "the entry after 'good' is missing"],
  ["a map past the data", rawTar([pax({ "GNU.sparse.size": 9, "GNU.sparse.map": "0,9" }), good]), "the sparse entry"],
  ["gzip cut short", gzipped.subarray(0, -9), "it cannot be decompressed"],
  ["a bad gzip CRC", changed(gzipped, gzipped.length - 8, 0, 4), "it cannot be decompressed"],
  ["zstd cut short", zstd.subarray(0, -9), "it cannot be decompressed"],
  ["a bad zstd checksum", changed(zstd, zstd.length - 4, 0, 4), "it cannot be decompressed (wrong checksum)"],
])("%s is damage", async (_, bytes, cause) => {
  await expect(open(bytes)).rejects.toThrow(`EIO: cannot open 'mod.tar': the archive 'mod.tar' is damaged: ${cause}`);
});

test.each([
  ["xz", Buffer.from("fd377a585a00", "hex")],
  ["bzip2", "BZh91AY&SY"],
  ["another volume", rawTar([{ name: "f", flag: "M" }])],
  ["zstd window", Buffer.from("28b52ffd00a0010000", "hex")],
])("what cannot be read is named: %s", async (cause, bytes) => {
  await expect(open(bytes)).rejects.toMatchObject({ code: "ENOTSUP", reason: expect.stringContaining(cause) });
});

test("a hard link to nothing is listed, and only reading it fails", async () => {
  const tar = await open(rawTar([{ name: "l", flag: "1", link: "../../etc/passwd" }, good]));
  await expect(tar.readFile("/l")).rejects.toThrow(/^EIO.*'l' is a hard link to '..\/..\/etc\/passwd', which is not/);
  expect(await tar.readFile("/good")).toHaveLength(4);
});

test.each([
  ["entries", 2, rawTar([good, good])],
  ["headerBytes", 12, rawTar([pax({ path: "abc" }), good])],
  ["headerBytes", 24, rawTar([pax({ path: "abc" }), pax({ path: "def" }), good])],
  ["indexBytes", "/a/b/c/a/b/a".length, rawTar([{ name: "a/b/c" }])],
  ["indexBytes", "/ltarget".length, rawTar([{ name: "l", flag: "2", link: "target" }])],
  ["indexBytes", 258, rawTar([pax({ "GNU.sparse.size": 3, "GNU.sparse.map": "0,1,2,1" }), { name: "s", data: "ab" }])],
  ["unpackedBytes", 604, two],
  ["unpackedBytes", two.length, gzipped],
])("limits.%s allows %i here, and no less", async (name, needed, bytes) => {
  await open(bytes, { limits: { [name]: needed } });
  const refused = open(bytes, { limits: { [name]: needed - 1 } });
  await expect(refused).rejects.toMatchObject({ code: "EFBIG", reason: expect.stringContaining(`limits.${name}`) });
});

test("an archive of too many members is refused before its later ones are indexed", async () => {
  const many = Buffer.alloc(200_005 * 512, rawTar([{ name: "f" }]).subarray(0, 512));
  const bytes = Buffer.concat([many, rawTar([{ name: "fifo", flag: "6" }, good])]);
  const warned = [];
  const opening = (entries) => open(bytes, { limits: { entries }, onWarning: ({ path }) => warned.push(path) });
  await expect(opening(200_006)).rejects.toMatchObject({ code: "EFBIG" });
  expect(warned).toEqual([]);
  expect(await sketch(await opening(200_007))).toEqual({ "/f": "", "/good": "fine" });
  expect(warned).toEqual(["fifo"]);
});

test.each([
  ["a file's name", "L", "0"],
  ["the name of a FIFO, which is left out,", "L", "6"],
  ["a link's text", "K", "2"],
])("%s may have 4,095 characters, and no more", async (_, header, flag) => {
  const withLength = (length: number) =>
    rawTar([
      { name: "@", flag: header, data: "n".repeat(length) },
      { name: "f", flag },
    ]);
  await open(withLength(4095));
  await expect(open(withLength(4096))).rejects.toThrow(/^EIO.*too long or holds a NUL/);
});

test("a sparse file of a petabyte is past the default limit", async () => {
  await expect(open(rawTar([pax({ "GNU.sparse.size": 9e14 }), good]))).rejects.toMatchObject({ code: "EFBIG" });
});

const varied = rawTar([
  pax({ comment: "global", gid: 3 }, "g"),
  pax({ path: "d/é", mtime: "1.5" }),
  { name: "d/e", data: noise(100) },
  { name: "@", flag: "L", data: "long\0" },
  { name: "l", flag: "2", link: "d/e" },
  { name: "h", flag: "1", link: "d/é" },
  { name: "s", flag: "S", data: "ab", magic: GNU, patch: { 386: octal(5) + octal(2), 483: octal(9) } },
  pax({ "GNU.sparse.major": 1, "GNU.sparse.realsize": 9 }),
  { name: "t", data: `${blocks("1\n3\n2\n")}ab` },
]);

test("mutated headers, even with right checksums, give a tree or a clear error", { timeout: 3_600_000 }, async () => {
  const outcomes = new Set<string>();
  for (let seed = 0; seed < RUNS; seed++) {
    const random = randomFrom(seed);
    const bytes = Buffer.from(varied);
    // Most of a block is padding, so aim at the start of one.
    const block = bytes.subarray(512 * random(bytes.length / 512 - 2));
    const wasHeader = block.includes("ustar") && block.indexOf("ustar") === 257;
    block.set(mutate(block.subarray(0, wasHeader ? [170, 512][random(2)] : 40), random));
    if (wasHeader) seal(block);
    const outcome = await TarAdapter.open(seed % 10 ? bytes : mutate(bytes, random), { limits: { unpackedBytes: 1e6 } })
      .then(sketch)
      .catch((error) => error);
    if (outcome instanceof Error) expect(outcome.message, `seed ${seed}`).toMatch(CLEAR_ERROR);
    outcomes.add(outcome.code ?? "read");
  }
  expect([...outcomes]).toEqual(expect.arrayContaining(["read", "EIO"]));
});

test.each([
  ["gzip", gzipSync(varied)],
  ["zstd", zstd],
])("mutated %s gives the true tree or a clear error", { timeout: 3_600_000 }, async (_, original) => {
  const digest = async (bytes: Buffer) => sha256(JSON.stringify(await sketch(await TarAdapter.open(bytes))));
  const truth = await digest(original);
  for (let seed = 0; seed < RUNS / 10; seed++) {
    const outcome = await digest(mutate(original, randomFrom(seed))).catch((error) => error.message);
    if (outcome !== truth) expect(outcome, `seed ${seed}`).toMatch(CLEAR_ERROR);
  }
});
