import {
  closeSync,
  fstatSync,
  ftruncateSync,
  mkdtempSync,
  openSync,
  readFileSync,
  readSync,
  rmSync,
  writeFileSync,
  writeSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { LocalAdapter } from "@stratafs/adapter-local";
import { BufferedStream, FilterStream, SliceStream, Stream } from "@stratafs/streams";
import fc from "fast-check";
import { afterAll, expect, test } from "vitest";

const root = mkdtempSync(join(tmpdir(), "stratafs-streams-"));
const disk = new LocalAdapter({ root });
afterAll(() => rmSync(root, { recursive: true }));

/** The same calls on a descriptor, where the kernel gives the answers. */
function kernelFile(fd, flags) {
  const file = {
    position: 0,
    size: () => fstatSync(fd).size,
    eof: () => file.position >= file.size(),
    flush() {},
    truncate: (size) => ftruncateSync(fd, size),
    seek(offset, from) {
      const position = offset + { start: 0, current: file.position, end: file.size() }[from];
      if (position < 0) throw { code: "EINVAL" };
      file.position = position;
      return position;
    },
    read(length) {
      const bytes = new Uint8Array(length);
      const count = readSync(fd, bytes, 0, length, file.position);
      file.position += count;
      return bytes.slice(0, count);
    },
    write(bytes) {
      writeSync(fd, bytes, 0, bytes.length, file.position);
      file.position = flags.startsWith("a") ? file.size() : file.position + bytes.length;
    },
  };
  return file;
}

async function outcome(file, [name, ...args]) {
  try {
    const result = await file[name](...args);
    return [result instanceof Uint8Array ? Buffer.from(result).toString("hex") : result, file.position];
  } catch (error) {
    return [error.code, file.position];
  }
}

// Most sizes are small, and some pass the 4 KiB buffer.
const count = fc.oneof({ arbitrary: fc.integer({ min: 1, max: 24 }), weight: 5 }, fc.integer({ min: 1, max: 6000 }));
const content = fc
  .tuple(count, fc.nat(255))
  .map(([length, seed]) => Uint8Array.from({ length }, (_, at) => seed + at * 7));
const offset = fc.tuple(count, fc.constantFrom(1, -1)).map(([size, sign]) => size * sign);
const call = (name, ...args) => fc.tuple(fc.constant(name), ...args);
const calls = (truncates) =>
  fc.array(
    fc.oneof(
      { arbitrary: call("read", count), weight: 4 },
      { arbitrary: call("write", content), weight: 4 },
      { arbitrary: call("seek", offset, fc.constantFrom("start", "current", "current", "end")), weight: 4 },
      fc.constantFrom(["size"], ["eof"], ["flush"]),
      truncates ? call("truncate", count) : call("size"),
    ),
    { maxLength: 40, size: "max" },
  );

const onDisk = (flags) => Stream.open(disk, "/ours", flags);
test.each([
  ...["r", "r+", "w", "w+", "a", "a+"].map((flags) => [`a file opened '${flags}'`, flags, onDisk]),
  ["a file cached for random access", "r+", () => onDisk({ access: "both", cache: "random" })],
  ["a handle", "r+", async () => Stream.fromHandle(await disk.open("/ours", "r+"))],
  ["a tiny buffer", "r+", async () => new BufferedStream(await onDisk("r+"), 16)],
  ["a tiny buffer that appends", "a+", async () => new BufferedStream(await onDisk("a+"), 16)],
  ["a filter", "r+", async () => new FilterStream(await onDisk("r+"))],
  ["bytes", "r+", (_, initial) => Stream.fromBytes(initial)],
  ["a slice", "r+", (_, initial) => new SliceStream(Stream.fromBytes(Uint8Array.of(1, 2, ...initial)), 2)],
])("%s acts like the kernel's file", async (name, flags, open) => {
  const property = fc.asyncProperty(content, calls(flags !== "r" && name !== "a slice"), async (initial, steps) => {
    for (const file of ["ours", "theirs"]) writeFileSync(join(root, file), initial);
    const stream = await open(flags, initial);
    const fd = openSync(join(root, "theirs"), flags);
    const kernel = kernelFile(fd, flags);
    const inMemory = name === "bytes" || name === "a slice";
    try {
      for (const step of inMemory ? [...steps, ["seek", 0, "start"], ["read", 1e6]] : steps) {
        expect(await outcome(stream, step)).toEqual(await outcome(kernel, step));
      }
    } finally {
      await stream.close();
      closeSync(fd);
    }
    if (!inMemory) expect(readFileSync(join(root, "ours"), "hex")).toBe(readFileSync(join(root, "theirs"), "hex"));
  });
  await fc.assert(property, { seed: 7, numRuns: Number(process.env.STREAM_RUNS ?? 25) });
});
