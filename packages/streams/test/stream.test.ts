import { MemoryAdapter } from "@stratafs/adapter-memory";
import { BufferedStream, EndianStream, FilterStream, SliceStream, Stream, styles, TextStream } from "@stratafs/streams";
import { describe, expect, test } from "vitest";

const bytes = (text) => new TextEncoder().encode(text);
const text = async (content) => new TextDecoder().decode(await content);
const code = (answer) =>
  answer.then(
    () => "ok",
    (error) => error.code,
  );

async function withFile(content = "old") {
  const fs = new MemoryAdapter();
  await fs.writeFile("/f", content);
  return fs;
}

/** A stream over a handle whose calls are logged. */
async function logged(content, style, overrides = {}) {
  const fs = await withFile(content);
  const handle = await fs.open("/f", "r+");
  const log = [];
  const spy =
    (name) =>
    (...args) =>
      log.push(name) && (overrides[name] ?? handle[name])(...args);
  const names = ["read", "write", "stat", "sync", "truncate", "close"];
  return { fs, log, stream: Stream.fromHandle(Object.fromEntries(names.map((name) => [name, spy(name)])), style) };
}

describe("a stream", () => {
  test("readExact fails without moving, and read gives the rest", async () => {
    const stream = Stream.fromBytes(bytes("abc"));
    expect(await text(stream.readExact(1))).toBe("a");
    await expect(stream.readExact(3)).rejects.toThrow(/^EOF: .* 3 bytes are needed at 1, but 2 are left/);
    expect(await text(stream.read())).toBe("bc");
  });

  test("refuses bad arguments, and every call after closing", async () => {
    const stream = Stream.fromBytes();
    const bad = [stream.read(-1), stream.seek(0.5), stream.seek(0, "top"), stream.truncate(NaN), stream.write("text")];
    expect(await Promise.all(bad.map(code))).toEqual(Array(5).fill("EINVAL"));
    await stream[Symbol.asyncDispose]();
    expect([await code(stream.close()), await code(stream.read(1))]).toEqual(["ok", "EBADF"]);
  });

  test("keeps the order of calls that are not awaited", async () => {
    const fs = await withFile();
    const stream = await Stream.open(fs, "/f", "w+");
    const calls = [
      stream.write(bytes("abc")),
      stream.seek(-2, "end"),
      stream.read(1),
      stream.truncate(),
      stream.close(),
    ];
    expect([await text((await Promise.all(calls))[2]), await text(fs.readFile("/f"))]).toEqual(["b", "ab"]);
  });

  test("shares no bytes with its caller", async () => {
    const given = bytes("ab");
    const stream = Stream.fromBytes(given);
    given.fill(0);
    (await stream.read(2)).fill(0);
    await stream.seek(0);
    expect(await text(stream.read())).toBe("ab");
  });

  test("copies a part, the rest, and a file onto its own end", async () => {
    const fs = await withFile("abcd");
    const [source, target] = [await Stream.open(fs, "/f"), await Stream.open(fs, "/f", "a")];
    expect([await target.copyFrom(source, 1), await target.copyFrom(source)]).toEqual([1, 3]);
    expect(await code(target.copyFrom(source, 99))).toBe("EOF");
    await target.close();
    expect(await text(fs.readFile("/f"))).toBe("abcdabcd");
  });

  test("goes to and from web streams, which close it unless told not to", async () => {
    const fs = await withFile();
    const content = "0123456789".repeat(60_000);
    const source = await Stream.fromReadable(new Blob([content]).stream());
    const target = await Stream.open(fs, "/f", "w");
    await source.toReadable({ keepOpen: true }).pipeTo(target.toWritable());
    expect(await text(fs.readFile("/f"))).toBe(content);
    expect([await code(source.size()), await code(target.size())]).toEqual(["ok", "EBADF"]);
    await source.toReadable().cancel();
    expect(await code(source.size())).toBe("EBADF");
  });
});

describe("trips to the store", () => {
  test("a million small values take sixteen", async () => {
    const { stream, log } = await logged(new Uint8Array(1e6).fill(1));
    const numbers = new EndianStream(stream, "big");
    let sum = 0;
    for (let count = 0; count < 1e6; count++) sum += await numbers.readUint8();
    expect([sum, log.length]).toEqual([1e6, 16]);
  });

  test("lines, small writes and reading backwards take few", async () => {
    const { stream, log } = await logged("");
    const lines = new TextStream(stream);
    for (let count = 0; count < 5000; count++) await lines.writeLine("123456789");
    await lines.seek(0);
    while (!(await lines.eof())) await lines.readLine();
    for (let at = 49_999; at > 45_000; at--) await stream.seek(at).then(() => stream.read(1));
    expect(log.length).toBeLessThan(40);
  });

  test("write-through makes each write durable, and sync does so on demand", async () => {
    const through = await logged("", { access: "write", cache: "write-through" });
    const held = await logged("", "r+");
    for (const { stream } of [through, held]) await stream.write(bytes("a"));
    expect([through.log, held.log]).toEqual([["write", "sync"], []]);
    await held.stream.sync();
    expect(held.log).toEqual(["write", "sync"]);
  });

  test("a write that fails in the buffer fails flush and close, which still releases the handle", async () => {
    const { stream, log } = await logged("", "r+", { write: () => Promise.reject({ code: "ENOSPC" }) });
    await stream.write(bytes("a"));
    expect([await code(stream.flush()), await code(stream.close()), log.at(-1)]).toEqual(["ENOSPC", "ENOSPC", "close"]);
  });

  test("the buffer never writes back bytes that it only read", async () => {
    const fs = await withFile("....");
    const stream = await Stream.open(fs, "/f", "r+");
    await stream.read(4);
    await fs.writeFile("/f", ".xx.");
    for (const at of [0, 3]) await stream.seek(at).then(() => stream.write(bytes("a")));
    await stream.close();
    expect(await text(fs.readFile("/f"))).toBe("axxa");
  });
});

describe("styles", () => {
  test.each([
    ["writeExisting", "Xld", "ENOENT"],
    ["writeCreate", "X", "X"],
    ["writeAppending", "oldX", "X"],
    ["writeNew", "EEXIST", "X"],
    ["readWriteExisting", "Xld", "ENOENT"],
    ["readWriteCreate", "X", "X"],
    ["readWriteEnsure", "Xld", "X"],
    ["readExisting", "EBADF", "ENOENT"],
    ["ax", "EEXIST", "X"],
    ["wx+", "EEXIST", "X"],
  ])("%s makes an old file %s and a missing one %s", async (name, ...expected) => {
    const fs = await withFile();
    const write = async (path) => {
      const stream = await Stream.open(fs, path, styles[name] ?? name);
      await stream.write(bytes("X")).finally(() => stream.close());
      return text(fs.readFile(path));
    };
    expect(await Promise.all(["/f", "/new"].map((path) => write(path).catch((error) => error.code)))).toEqual(expected);
  });

  test.each(["rw", { access: "all" }, { access: "read", open: "create" }])("%o is refused untouched", async (style) => {
    const fs = await withFile();
    expect([await code(Stream.open(fs, "/f", style)), await text(fs.readFile("/f"))]).toEqual(["EINVAL", "old"]);
  });

  test.each([
    ["readExisting", "readExisting", "ok"],
    ["readExisting", "w", "EBUSY"],
    ["readShared", "a", "ok"],
    ["a", "readExisting", "EBUSY"],
    ["writeExisting", "r", "EBUSY"],
    ["r", "writeCreate", "EBUSY"],
  ])("beside %s, %s is %s", async (first, second, expected) => {
    const fs = await withFile();
    const held = await Stream.open(fs, "/f", styles[first] ?? first);
    expect(await code(Stream.open(fs, "/f", styles[second] ?? second))).toBe(expected);
    expect(await text(fs.readFile("/f"))).toBe("old");
    await held.close();
    expect(await code(Stream.open(fs, "/f", styles[second] ?? second))).toBe("ok");
  });

  test("a share follows the file through links and renames, and one of two racing opens wins", async () => {
    const fs = await withFile();
    const race = [0, 1].map(() => code(Stream.open(fs, "/n", styles.writeCreate)));
    expect(await Promise.all(race)).toEqual(["ok", "EBUSY"]);
    await fs.rename("/n", "/moved");
    await fs.symlink("moved", "/link");
    const opens = ["/link", "/n", "/f"].map((path) => code(Stream.open(fs, path, "w")));
    expect(await Promise.all(opens)).toEqual(["EBUSY", "ok", "ok"]);
  });

  test("an adapter without `open` is told how to get one", async () => {
    await expect(Stream.open({}, "/f")).rejects.toThrow(/^ENOTSUP: .*complete\(adapter\)/);
  });
});

describe("wrappers", () => {
  test("a slice is a window that leaves its source alone", async () => {
    const source = Stream.fromBytes(bytes("0123456789"));
    await source.seek(1);
    const slice = new SliceStream(source, 2, 8);
    expect([await text(new SliceStream(slice, 4, 99).read(99)), await slice.size()]).toEqual(["67", 6]);
    await slice.write(bytes("ab"));
    expect([await code(slice.write(bytes("12345"))), await code(slice.truncate(0))]).toEqual(["ENOSPC", "ENOTSUP"]);
    await slice.close();
    expect(await text(source.read())).toBe("1ab456789");
    const late = new SliceStream(source, 0);
    await source.close();
    expect(await code(late.read(1))).toBe("EBADF");
    expect(() => new SliceStream(source, 3, 2)).toThrow(/^EINVAL/);
  });

  test("a filter of your own composes with the others, and closing any of them loses nothing", async () => {
    class Masked extends FilterStream {
      decode = (content, position) => content.map((byte, at) => byte ^ (position + at));
      encode = this.decode;
    }
    const fs = await withFile();
    const file = await Stream.open(fs, "/f", "w");
    await new EndianStream(new BufferedStream(new Masked(file)), "big").writeUint32(0x10101010);
    await file.close();
    expect([...(await fs.readFile("/f"))]).toEqual([0x10, 0x11, 0x12, 0x13]);
    const tail = new SliceStream(new Masked(await Stream.open(fs, "/f")), 2);
    expect(await new EndianStream(tail, "big").readUint16()).toBe(0x1010);
  });

  test("a filter that changes the length is refused", async () => {
    const filter = Object.assign(new FilterStream(Stream.fromBytes()), { encode: (content) => content.subarray(1) });
    await expect(filter.write(bytes("ab"))).rejects.toThrow("turned 2 bytes into 1");
  });
});

test("a stream in memory refuses to grow to 2 GiB, and keeps what it has", async () => {
  const stream = Stream.fromBytes(bytes("ab"));
  await stream.seek(2 ** 40);
  await expect(stream.write(bytes("c"))).rejects.toMatchObject({ code: "EFBIG" });
  expect(await stream.size()).toBe(2);
});
