import { EndianStream, Stream } from "@stratafs/streams";
import fc from "fast-check";
import { expect, test } from "vitest";

const hex = async (stream) => stream.seek(0).then(async () => Buffer.from(await stream.read()).toString("hex"));

/** Each type with its values, its name in Node's `Buffer`, and its size. */
const TYPES = [
  ["Int8", fc.integer({ min: -128, max: 127 }), "Int8", 1],
  ["Uint8", fc.nat(255), "UInt8", 1],
  ["Int16", fc.integer({ min: -32768, max: 32767 }), "Int16", 2],
  ["Uint16", fc.nat(65535), "UInt16", 2],
  ["Int32", fc.integer(), "Int32", 4],
  ["Uint32", fc.integer({ min: 0, max: 2 ** 32 - 1 }), "UInt32", 4],
  ["Int64", fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n), "BigInt64", 8],
  ["Uint64", fc.bigInt(0n, 2n ** 64n - 1n), "BigUInt64", 8],
  ["Float32", fc.float({ noNaN: true }), "Float", 4],
  ["Float64", fc.double({ noNaN: true }), "Double", 8],
];

test.each(TYPES)("%s has the bytes that Buffer gives it, and reads back", async (type, values, nodeName, size) => {
  const property = fc.asyncProperty(values, fc.constantFrom("little", "big"), async (value, endian) => {
    const expected = Buffer.alloc(size);
    expected[`write${nodeName}${size === 1 ? "" : endian === "big" ? "BE" : "LE"}`](value);
    const stream = new EndianStream(Stream.fromBytes(), endian);
    await stream[`write${type}`](value);
    expect(await hex(stream)).toBe(expected.toString("hex"));
    await stream.seek(0);
    expect(await stream[`read${type}`]()).toBe(value);
  });
  await fc.assert(property, { seed: 7, numRuns: 50 });
});

test.each([
  ["Uint8", 256],
  ["Int8", 128],
  ["Uint16", -1],
  ["Int32", 1.5],
  ["Int64", 2n ** 63n],
  ["Uint64", 2 ** 53],
])("%s refuses %o instead of wrapping it", async (type, value) => {
  const stream = new EndianStream(Stream.fromBytes(), "big");
  await expect(stream[`write${type}`](value)).rejects.toMatchObject({ code: "ERANGE" });
  expect(await stream.size()).toBe(0);
});

test("streams that read at once do not mix their values", async () => {
  const streams = [1, 2].map((byte) => new EndianStream(Stream.fromBytes(Uint8Array.of(byte)), "big"));
  expect(await Promise.all(streams.map((stream) => stream.readUint8()))).toEqual([1, 2]);
});

test.each([
  ["utf-8", "big", "efbbbfc3a9", "utf-8"],
  ["utf-16", "big", "feff00e9", "utf-16be"],
  ["utf-16", "little", "fffee900", "utf-16le"],
  ["utf-32", "big", "0000feff000000e9", "utf-32be"],
  ["utf-32", "little", "fffe0000e9000000", "utf-32le"],
])("a %s mark and string in %s-endian order are %s", async (encoding, endian, expected, found) => {
  const source = Stream.fromBytes();
  const writer = new EndianStream(source, endian);
  await writer.writeBom(encoding);
  await writer.writeString("é", encoding);
  expect(await hex(source)).toBe(expected);
  await source.seek(0);
  const reader = new EndianStream(source, endian === "big" ? "little" : "big");
  expect(await reader.readBom()).toBe(found);
  expect(await reader.readBom()).toBeUndefined();
  expect(await reader.readString((await reader.size()) - reader.position, encoding)).toBe("é");
});

test("a failed read does not move", async () => {
  const stream = new EndianStream(Stream.fromBytes(Uint8Array.of(0xff, 1)), "big");
  await expect(stream.readUint32()).rejects.toMatchObject({ code: "EOF" });
  await expect(stream.readString(2)).rejects.toMatchObject({ code: "EILSEQ" });
  expect(await stream.readUint16()).toBe(0xff01);
});
