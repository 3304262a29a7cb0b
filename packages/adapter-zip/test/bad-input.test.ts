import { truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ZipAdapter } from "@stratafs/adapter-zip";
import { expect, test } from "vitest";
import { collect, mutate, noise, randomFrom, sketch, temporaryFolder } from "../../archive/test/trees.js";
import { rawZip } from "./raw-zip.js";

const good = { name: "good", data: "fine" };
const named = (bytes) => new File([bytes], "mod.zip");

test("what is no ZIP is EFTYPE, and a ZIP that was cut short is EIO", async () => {
  for (const bytes of ["", "PK", "text ".repeat(500), `a program that mentions PK\x05\x06${"!".repeat(40)}`]) {
    await expect(ZipAdapter.open(named(bytes))).rejects.toThrow("EFTYPE: cannot open 'mod.zip': it is not a ZIP");
  }
  await expect(ZipAdapter.open(named(rawZip([good]).subarray(0, -5)))).rejects.toThrow(/^EIO.*mod\.zip.*cut short/);
});

test("a ZIP stored inside one that was cut short does not pass for it", async () => {
  const outer = rawZip([{ name: "inner.zip", data: rawZip([good]) }, good]);
  await expect(ZipAdapter.open(outer.subarray(0, -30))).rejects.toMatchObject({ code: "EIO" });
});

test("a part of a split archive says how to join them", async () => {
  const bytes = rawZip([good]);
  bytes[bytes.length - 18] = 1;
  await expect(ZipAdapter.open(bytes)).rejects.toThrow(/^ENOTSUP.*split/);
});

test.each([
  [{ flags: 1 }, "is encrypted (ZipCrypto)"],
  [{ flags: 1, method: 99 }, "is encrypted (AES)"],
  [{ method: 14 }, "is compressed with LZMA (method 14)"],
  [{ method: 14, mode: 0o120777 }, "is compressed with LZMA (method 14)"],
])("an entry with %o is listed, and only reading it fails", async (fields, cause) => {
  const zip = await ZipAdapter.open(rawZip([{ name: "odd", data: "????", ...fields }, good]));
  expect((await zip.stat("/odd")).size).toBe(4);
  const failure = { code: "ENOTSUP", reason: expect.stringContaining(cause) };
  await expect(zip.readFile("/odd")).rejects.toMatchObject(failure);
  await expect(collect(zip.createReadStream("/odd"))).rejects.toMatchObject(failure);
  expect(await zip.readFile("/good")).toHaveLength(4);
});

const big = noise(2_500_000, 4);
test.each([
  ["a wrong CRC, stored", { data: "abc", crc: 1 }, "fails its CRC"],
  ["a wrong CRC, deflated", { data: "abc", deflate: true, crc: 1 }, "fails its CRC"],
  ["a wrong CRC, large and stored", { data: big, crc: 1 }, "fails its CRC"],
  ["a wrong CRC, large and deflated", { data: big, deflate: true, crc: 1 }, "fails its CRC"],
  ["more data than declared", { data: big, deflate: true, size: 100 }, "does not inflate to its declared 100 bytes"],
  ["more data than declared, large", { data: big, deflate: true, size: 2e6 }, "does not inflate to its declared"],
  ["less data than declared", { data: big, deflate: true, size: 3e6 }, "does not inflate to its declared"],
  ["an impossible size", { data: "abc", deflate: true, size: 1e9 }, "claims 1000000000 bytes"],
  ["data that is not deflate", { data: "\x07\x07\x07", method: 8 }, "cannot be decompressed"],
])("%s fails whole reads, streams and reads in order", async (_, fields, cause) => {
  const path = join(temporaryFolder(), "mod.zip");
  writeFileSync(path, rawZip([{ name: "bad", ...fields }]));
  const zip = await ZipAdapter.open(path);
  const message = `the archive 'mod.zip' is damaged: the entry 'bad' ${cause}`;
  const inOrder = async (handle) => {
    for (let at = 0; (await handle.read(at, 500_000)).length > 0; ) at += 500_000;
  };
  await expect(zip.readFile("/bad")).rejects.toThrow(message);
  expect(() => zip.sync.readFile("/bad")).toThrow(message);
  await expect(collect(zip.createReadStream("/bad"))).rejects.toThrow(message);
  await expect(inOrder(await zip.open("/bad"))).rejects.toThrow(message);
  await expect(inOrder(zip.sync.open("/bad"))).rejects.toThrow(message);
  await zip.close();
});

test("entries that share bytes are refused", async () => {
  await expect(ZipAdapter.open(rawZip([good, { ...good, name: "twin", offset: 0 }]))).rejects.toThrow(/overlaps/);
  const quoting = rawZip([good, { name: "next" }]);
  quoting[28] = 20;
  await expect((await ZipAdapter.open(quoting)).readFile("/good")).rejects.toThrow(/'good' overlaps/);
});

test.each(["a\0b", "a/".repeat(3000)])("an impossible name is refused (%#)", async (name) => {
  await expect(ZipAdapter.open(rawZip([{ name }]))).rejects.toThrow(/^EIO.*too long or holds a NUL/);
});

test.each([
  ["entries", 3],
  ["headerBytes", 99],
  ["unpackedBytes", 6],
])("limits.%s allows %i here, and no less", async (name, needed) => {
  const bytes = rawZip([{ name: "d/a", data: "12" }, good]);
  await ZipAdapter.open(bytes, { limits: { [name]: needed } });
  const refused = ZipAdapter.open(bytes, { limits: { [name]: needed - 1 } });
  await expect(refused).rejects.toMatchObject({ code: "EFBIG", reason: expect.stringContaining(`limits.${name}`) });
});

test("too many entries are refused before any is indexed", async () => {
  const warnings: unknown[] = [];
  const options = { limits: { entries: 1 }, onWarning: (warning) => warnings.push(warning) };
  await expect(ZipAdapter.open(rawZip([{ name: "../up" }, good]), options)).rejects.toMatchObject({ code: "EFBIG" });
  expect(warnings).toEqual([]);
});

test("a file that shrinks while it is open is an error", async () => {
  const path = join(temporaryFolder(), "mod.zip");
  writeFileSync(path, rawZip([good]));
  const zip = await ZipAdapter.open(path);
  truncateSync(path, 10);
  await expect(zip.readFile("/good")).rejects.toThrow(/^EIO.*changed after it was opened/);
  expect(() => zip.sync.readFile("/good")).toThrow(/^EIO.*changed after it was opened/);
  await zip.close();
});

test("a mutated archive gives a clear error or true content", { timeout: 3_600_000 }, async () => {
  const entries = [
    { name: "dir/", mode: 0o40755 },
    { name: "dir/deflated", data: noise(600, 5), deflate: true, descriptor: true },
    { name: "stored é", data: "stored", flags: 0x800, comment: "note" },
    { name: "link", data: "dir/deflated", mode: 0o120777 },
  ];
  const originals = [rawZip(entries), rawZip(entries, { zip64: true, comment: "end" })];
  const truths = new Set(["dir", "", "dir/deflated", "-> ", "-> stored"]);
  for (const content of Object.values(await sketch(await ZipAdapter.open(originals[0])))) truths.add(content);
  const outcomes = new Set<string>();
  for (let seed = 0; seed < Number(process.env.FUZZ_RUNS ?? 3000); seed++) {
    const bytes = mutate(originals[seed % 2], randomFrom(seed));
    const outcome = await ZipAdapter.open(bytes)
      .then(sketch)
      .catch((error) => error);
    if (outcome instanceof Error) {
      expect(outcome.message, `seed ${seed}`).toMatch(/^(EIO.* is damaged: |EFTYPE|ENOTSUP|EFBIG|ENAMETOOLONG)/s);
    } else {
      expect(
        Object.values<string>(outcome).filter((content) => !truths.has(content)),
        `seed ${seed}`,
      ).toEqual([]);
    }
    outcomes.add(outcome.code ?? "read");
  }
  expect([...outcomes]).toEqual(expect.arrayContaining(["read", "EIO", "ENOTSUP"]));
});
