import { EventEmitter, once } from "node:events";
import type { S3Adapter } from "@stratafs/adapter-s3";
import { expect, test } from "vitest";
import { bucket, documentedRow, pattern, toRow } from "./bucket.js";

const drain = (stream: ReadableStream) => new Response(stream).arrayBuffer();

/** Each row of the table in docs/scaling.md. The adapter has seen `/a/b` before, unless the row says otherwise. */
const OPERATIONS: Record<string, (fs: S3Adapter, unseen: S3Adapter) => Promise<unknown>> = {
  "`readFile`": (fs) => fs.readFile("/a/b/0"),
  "`readFile` of a missing file": (fs) => fs.readFile("/a/b/no").catch(() => {}),
  "`createReadStream`, whole or a range": (fs) => drain(fs.createReadStream("/a/b/0", { start: 1 })),
  "`open`, then one `read`": async (fs) => (await fs.open("/a/b/0")).read(1, 2),
  "`stat` of a file": (fs) => fs.stat("/a/b/0"),
  "`stat` of a directory": (fs) => fs.stat("/a/b"),
  "`stat` of a directory not seen before": (_fs, unseen) => unseen.stat("/a/b"),
  "`stat` of a missing file": (fs) => fs.exists("/a/b/no"),
  "`readdir`": (fs) => fs.readdir("/a/b"),
  "`walk`": (fs) => fs.walk("/a/b"),
  "`writeFile` over a file": (fs) => fs.writeFile("/a/b/0", "new"),
  "`writeFile` of a new file": (fs) => fs.writeFile("/a/b/new", "new"),
  "`writeFile` of a new file of 20 MiB": (fs) => fs.writeFile("/a/b/new", pattern(20 * 2 ** 20)),
  "`mkdir`": (fs) => fs.mkdir("/a/b/new"),
  "`rm` of a file": (fs) => fs.rm("/a/b/0"),
  "`rm` of a directory of 10 files": (fs) => fs.rm("/a/b", { recursive: true }),
  "`rename` of a file": (fs) => fs.rename("/a/b/0", "/a/b/new"),
  "`rename` of a directory of 10 files": (fs) => fs.rename("/a/b", "/a/c"),
};

test.each(Object.entries(OPERATIONS))("docs/scaling.md gives the requests of %s", async (name, operation) => {
  const { fs, connect, proxy, put } = await bucket();
  await fs.mkdir("/a/b", { recursive: true });
  await put(...Array.from({ length: 10 }, (_, index) => `a/b/${index}`));
  const made = await proxy.record(() => operation(fs, connect()));
  expect(documentedRow(name)).toBe(toRow(name, made));
});

test("writes of different files overlap, up to 64 requests at once", async () => {
  const { fs, proxy } = await bucket();
  const gate = new EventEmitter();
  const full = once(gate, "open");
  let [waiting, most] = [0, 0];
  proxy.fault = async () => {
    most = Math.max(most, ++waiting);
    if (waiting === 64) setTimeout(() => gate.emit("open"), 50);
    await full;
    waiting--;
    return undefined;
  };
  await Promise.all(Array.from({ length: 80 }, (_, index) => fs.writeFile(`/${index}`, "")));
  expect(most).toBe(64);
});
