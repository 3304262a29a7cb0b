import { once } from "node:events";
import { MemoryAdapter } from "@stratafs/adapter-memory";
import { createNodeFs, fromNodeFs } from "@stratafs/node-fs";
import { memfs } from "memfs";
import { expect, test } from "vitest";

function make() {
  const fs = createNodeFs(new MemoryAdapter());
  fs.mkdirSync("/d/e", { recursive: true });
  fs.writeFileSync("/d/f", "");
  return fs;
}

test("watch reports Node's event types and relative names, until it is closed", async () => {
  const fs = make();
  const [shallow, deep, single] = [[], [], []];
  const watchers = [
    fs.watch("d", (type, name) => shallow.push(`${type} ${name}`)),
    fs.watch("/d", { recursive: true }, (type, name) => deep.push(`${type} ${name}`)),
    fs.watch("/d/f", "buffer", (_type, name) => single.push(name)),
  ];
  fs.writeFileSync("/d/e/new", "");
  fs.writeFileSync("/d/f", "edited");
  await expect.poll(() => deep).toEqual(["rename e/new", "change f"]);
  await expect.poll(() => shallow).toEqual(["change f"]);
  await expect.poll(() => single).toEqual([Buffer.from("f")]);

  for (const watcher of watchers) watcher.close();
  const last = fs.watch("/d");
  fs.unlinkSync("/d/f");
  expect(await once(last, "change")).toEqual(["rename", "f"]);
  last.close();
  expect(shallow).toEqual(["change f"]);
});

test("watching what is missing throws, or is an error event where the adapter has no sync", async () => {
  const missing = { code: "ENOENT", syscall: "watch", path: "/missing" };
  expect(() => make().watch("/missing")).toThrow(expect.objectContaining(missing));
  const fs = createNodeFs(fromNodeFs({ promises: memfs().fs.promises }));
  expect(await once(fs.watch("/missing"), "error")).toMatchObject([missing]);
});

test("promises.watch yields events until its signal fires", async () => {
  const fs = make();
  const controller = new AbortController();
  const events = fs.promises.watch("/d", { signal: controller.signal })[Symbol.asyncIterator]();
  const first = events.next();
  fs.mkdirSync("/d/new");
  expect((await first).value).toEqual({ eventType: "rename", filename: "new" });
  controller.abort();
  await expect(events.next()).rejects.toMatchObject({ name: "AbortError" });
});

test("watchFile reports a file that is missing, appears and goes", async () => {
  const fs = make();
  const watcher = fs.watchFile("/new", { interval: 1 }, () => {});
  const nextSizes = async () => (await once(watcher, "change")).map((stats) => stats.size);
  expect(await nextSizes()).toEqual([0, 0]);
  fs.writeFileSync("/new", "abc");
  expect(await nextSizes()).toEqual([3, 0]);
  fs.unlinkSync("/new");
  expect(await nextSizes()).toEqual([0, 3]);
  fs.unwatchFile("new");
  expect(watcher.listenerCount("change")).toBe(0);
});
