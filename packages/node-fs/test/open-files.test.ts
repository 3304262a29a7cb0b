import { once } from "node:events";
import realFs from "node:fs";
import { tmpdir } from "node:os";
import { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { promisify } from "node:util";
import { createGunzip, createGzip } from "node:zlib";
import { LocalAdapter } from "@stratafs/adapter-local";
import { MemoryAdapter } from "@stratafs/adapter-memory";
import { createLayer } from "@stratafs/core";
import { createNodeFs } from "@stratafs/node-fs";
import { describe, expect, onTestFinished, test } from "vitest";

function folder() {
  const root = realFs.mkdtempSync(`${tmpdir()}/stratafs-node-fs-`);
  onTestFinished(() => realFs.rmSync(root, { recursive: true }));
  return root;
}

const adapters = {
  memory: () => new MemoryAdapter(),
  disk: () => new LocalAdapter({ root: folder() }),
  "a layer over disk": () => createLayer({ root: folder() }),
};

describe.each(Object.entries(adapters))("on %s", (_name, create) => {
  test("a descriptor opened in one form works in the others, with one position", async () => {
    const fs = createNodeFs(create());
    for (const fd of [fs.openSync("/a", "w+"), await promisify(fs.open)("/b", "w+")]) {
      fs.writeSync(fd, "sync ");
      await promisify(fs.write)(fd, "callback ");
      await fs.promises.writeFile(fd, "promise");
      expect(fs.fstatSync(fd).size).toBe(21);
      fs.closeSync(fd);
      expect(() => fs.fstatSync(fd)).toThrow("EBADF: bad file descriptor, fstat");
    }
    expect([fs.readFileSync("/a", "utf8"), fs.readFileSync("/b", "utf8")]).toEqual(
      Array(2).fill("sync callback promise"),
    );
  });

  test("an open file keeps working after a rename and an unlink, in any form", async () => {
    const fs = createNodeFs(create());
    await fs.promises.mkdir("/d");
    await using handle = await fs.promises.open("/d/f", "w+");
    await handle.write("one ");
    await fs.promises.rename("/d", "/e");
    await handle.chmod(0o600);
    await handle.utimes(1, 2);
    expect(fs.statSync("/e/f")).toMatchObject({ mode: 0o100600, mtimeMs: 2000 });
    await fs.promises.unlink("/e/f");
    await fs.promises.writeFile("/e/f", "another file");
    fs.writeSync(handle.fd, "two");
    await handle.chmod(0o640);
    const { buffer, bytesRead } = await handle.read({ position: 0 });
    expect(buffer.toString("utf8", 0, bytesRead)).toBe("one two");
    expect(await handle.stat()).toMatchObject({ nlink: 0, mode: 0o100640 });
    expect(fs.readFileSync("/e/f", "utf8")).toBe("another file");
    expect(fs.statSync("/e/f").mode & 0o600).toBe(0o600);
  });

  test("a file replaced behind the object's back is never mistaken for the open one", async () => {
    const adapter = create();
    const fs = createNodeFs(adapter);
    await using handle = await fs.promises.open("/f", "w");
    await adapter.rename("/f", "/moved");
    await adapter.writeFile("/f", "other");
    await expect(handle.chmod(0o600)).rejects.toMatchObject({ code: "ESTALE" });
    expect(() => fs.writeSync(handle.fd, "x")).toThrow("ESTALE");
    await handle.write("mine");
    expect([fs.readFileSync("/f", "utf8"), fs.readFileSync("/moved", "utf8")]).toEqual(["other", "mine"]);
  });

  test("overlapping writes land in order, also on a sync descriptor among other calls", async () => {
    const fs = createNodeFs(create());
    const fd = fs.openSync("/f", "w");
    const write = promisify(fs.write);
    await Promise.all(
      [..."abcdef"].flatMap((letter) => [fs.promises.writeFile(`/${letter}.txt`, letter), write(fd, letter)]),
    );
    await promisify(fs.close)(fd);
    expect(fs.readFileSync("/f", "utf8")).toBe("abcdef");
  });

  test("a waiting caller sits out a transaction, even on a sync descriptor", async () => {
    const adapter = create();
    const fs = createNodeFs(adapter);
    const fd = fs.openSync("/f", "w");
    let writing: Promise<unknown>;
    await adapter.transaction(async (inner) => {
      writing = promisify(fs.write)(fd, "after");
      await inner.writeFile("/g", "during");
    });
    await writing;
    fs.closeSync(fd);
    expect(fs.readFileSync("/f", "utf8")).toBe("after");
  });

  test("streams pipe, append and read a range", async () => {
    const fs = createNodeFs(create());
    const content = "0123456789".repeat(300_000);
    await pipeline(Readable.from([content]), createGzip({ level: 0 }), fs.createWriteStream("/f.gz"));
    await fs.promises.copyFile("/f.gz", "/copy.gz");
    await pipeline(fs.createReadStream("/copy.gz"), createGunzip(), fs.createWriteStream("/f"));
    await pipeline(Readable.from(["e", "nd"]), new fs.WriteStream("/f", { flags: "a" }));
    expect((await fs.promises.readFile("/f", { encoding: "utf8", flag: "r+" })) === `${content}end`).toBe(true);
    expect(await text(fs.createReadStream("/f", { start: 2_999_998, end: 3_000_001 }))).toBe("89en");
  });
});

describe("streams", () => {
  test("are Node's own, and report a failure to open", async () => {
    const fs = createNodeFs(new MemoryAdapter());
    const stream = fs.createReadStream("/etc/passwd");
    expect(stream).toBeInstanceOf(realFs.ReadStream);
    expect(stream).toBeInstanceOf(fs.ReadStream);
    expect(await once(stream, "error")).toMatchObject([{ code: "ENOENT", syscall: "open", path: "/etc/passwd" }]);
  });

  test("can be the data of promises.writeFile, until its signal fires", async () => {
    const fs = createNodeFs(new MemoryAdapter());
    const controller = new AbortController();
    async function* pieces() {
      yield* ["a", Buffer.from("b")];
      controller.abort();
      yield "c";
    }
    const writing = fs.promises.writeFile("/f", pieces(), { signal: controller.signal });
    await expect(writing).rejects.toMatchObject({ code: "ABORT_ERR" });
    expect(fs.readFileSync("/f", "utf8")).toBe("ab");
  });
});

describe("a FileHandle", () => {
  const openWith = (content: string) => {
    const fs = createNodeFs(new MemoryAdapter());
    fs.writeFileSync("/f", content);
    return fs.promises.open("/f", "r+");
  };

  test("is closed by its stream", async () => {
    const handle = await openWith("one\r\ntwo");
    const closed = once(handle, "close");
    const lines = [];
    for await (const line of handle.readLines()) lines.push(line);
    await closed;
    expect([lines, handle.fd]).toEqual([["one", "two"], -1]);
    await expect(handle.stat()).rejects.toMatchObject({ code: "EBADF" });
  });

  test("reads into several buffers, and as a web stream", async () => {
    await using handle = await openWith("abcdefgh");
    const { bytesRead, buffers } = await handle.readv([Buffer.alloc(1), Buffer.alloc(2)]);
    expect([bytesRead, ...buffers.map(String)]).toEqual([3, "a", "bc"]);
    expect(await new Response(handle.readableWebStream()).text()).toBe("defgh");
  });

  test("finishes its calls before it closes", async () => {
    const handle = await openWith("");
    const writing = handle.writeFile(Readable.from(["slow", "ly"]));
    await Promise.all([handle.close(), handle.close()]);
    await expect(writing).resolves.toBeUndefined();
  });
});
