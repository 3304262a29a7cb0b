import { statSync, utimesSync, writeFileSync } from "node:fs";
import { LocalAdapter } from "@stratafs/adapter-local";
import { MemoryAdapter } from "@stratafs/adapter-memory";
import { ConflictError, createLayer, TransactionError } from "@stratafs/core";
import { Stack } from "@stratafs/stack";
import { describe, expect, test } from "vitest";
import { minimalAdapter } from "./support/minimal-adapter.js";
import { changes, dump, failure, fill, folder, intercept, memory, text } from "./support/trees.js";

const BASE = { "/a": "AAA", "/b": "BBB", "/d/f": "F", "/d/s/g": "G", "/k/x": "X", "/l": "-> a" };
const bytes = (content) => new TextEncoder().encode(content);

const BASES = {
  memory: () => memory(BASE),
  disk: () => fill(new LocalAdapter({ root: folder() }), BASE),
  "a minimal adapter": () => fill(minimalAdapter(), BASE),
  "a stack": async () => {
    const stack = new Stack();
    await stack.mount(await memory(BASE), { access: { write: false } });
    await stack.mount(await memory());
    return stack;
  },
};

async function mixed(layer) {
  await layer.rename("/a", "/t");
  await layer.rename("/b", "/a");
  await layer.rename("/t", "/b");
  await layer.writeFile("/a", "edited");
  await layer.rename("/d/s", "/s");
  await layer.rm("/d", { recursive: true });
  await layer.writeFile("/d", "now a file");
  await layer.rm("/l");
  await layer.mkdir("/l");
  await layer.writeFile("/l/n", "N");
  await layer.writeFile("/s/g", "edited too");
  await layer.chmod("/k/x", 0o600);
}

describe.each(Object.entries(BASES))("over %s", (_, makeBase) => {
  test.each([
    ["an edit of an edited file", (fs) => fs.writeFile("/a", "ours"), (fs) => fs.writeFile("/a", bytes("ZZZ")), "/a"],
    ["a file that both create", (fs) => fs.writeFile("/n", "ours"), (fs) => fs.writeFile("/n", bytes("theirs")), "/n"],
    ["an edit of a deleted file", (fs) => fs.rm("/a"), (fs) => fs.writeFile("/a", bytes("ZZZ")), "/a"],
    ["a deletion of an edited file", (fs) => fs.writeFile("/a", "ours"), (fs) => fs.rm("/a"), "/a"],
    [
      "a new file deep in a deleted directory",
      (fs) => fs.rm("/d", { recursive: true }),
      (fs) => fs.writeFile("/d/s/n", bytes("N")),
      "/d",
    ],
    [
      "an edit deep in a deleted directory",
      (fs) => fs.rm("/d", { recursive: true }),
      (fs) => fs.writeFile("/d/s/g", bytes("Z")),
      "/d",
    ],
    ["a file at the target of a rename", (fs) => fs.rename("/a", "/n"), (fs) => fs.writeFile("/n", bytes("N")), "/n"],
    [
      "the removal of a new file's directory",
      (fs) => fs.writeFile("/k/n", "N"),
      (fs) => fs.rm("/k", { recursive: true }),
      "/k/n",
    ],
  ])("%s is a conflict, until it is forced", async (_, ours, theirs, path) => {
    const base = await makeBase();
    const layer = createLayer({ adapter: base });
    await ours(layer);
    await theirs(base);
    const [before, pending, view] = [await dump(base), layer.getChanges(), await dump(layer)];

    for (const options of [{ dryRun: true }, {}]) {
      expect(await layer.apply(options)).toEqual({ applied: 0, errors: [{ path, error: expect.any(ConflictError) }] });
    }
    const error = await layer.apply({ transaction: true }).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(TransactionError);
    expect(error).toMatchObject({ failedPath: path, revertedCount: 0, cause: expect.any(ConflictError) });
    expect([await dump(base), layer.getChanges()]).toEqual([before, pending]);

    expect(await layer.apply({ force: true, transaction: true })).toEqual({ applied: 1, errors: [] });
    expect(await dump(base)).toEqual(view);
  });

  test("reading, and changes to other paths, are no conflict", async () => {
    const base = await makeBase();
    const layer = createLayer({ adapter: base });
    await layer.readFile("/b");
    await layer.writeFile("/d/f", "ours");
    await layer.rm("/a");
    await base.readFile("/d/f");
    await base.rm("/a");
    for (const path of ["/b", "/d/other"]) await base.writeFile(path, bytes("theirs"));
    expect(await layer.apply()).toEqual({ applied: 2, errors: [] });
  });

  test("forcing a directory that both created keeps the entries of both", async () => {
    const base = await makeBase();
    const layer = await fill(createLayer({ adapter: base }), { "/n/ours": "1" });
    await fill(base, { "/n/theirs": "2" });
    await layer.apply({ force: true });
    expect(await dump(base)).toMatchObject({ "/n/ours": "1", "/n/theirs": "2" });
  });

  test("paths applies those changes with what they need, and the rest still applies afterwards", async () => {
    const base = await makeBase();
    const layer = createLayer({ adapter: base });
    await mixed(layer);
    const view = await dump(layer);
    expect(await layer.apply({ paths: ["/l/n", "/d/s"] })).toEqual({ applied: 3, errors: [] });
    expect(await dump(base)).toEqual({ "/a": "AAA", "/b": "BBB", "/d/f": "F", "/s/g": "G", "/k/x": "X", "/l/n": "N" });
    expect(await dump(layer)).toEqual(view);
    expect(await layer.apply({ transaction: true })).toEqual({ applied: 5, errors: [] });
    expect(await dump(base)).toEqual(view);
  });

  test("aborting a transaction undoes it, and it can be tried again", async () => {
    const base = await makeBase();
    const layer = createLayer({ adapter: base });
    await mixed(layer);
    const controller = new AbortController();
    const onProgress = ({ done }) => done === 6 && controller.abort();
    await expect(layer.apply({ transaction: true, onProgress, signal: controller.signal })).rejects.toMatchObject({
      name: "AbortError",
    });
    expect(await dump(base)).toEqual(BASE);
    const seen = [];
    await layer.apply({ transaction: true, onProgress: ({ done, total }) => seen.push(`${done}/${total}`) });
    expect(seen).toEqual(["1/8", "2/8", "3/8", "4/8", "5/8", "6/8", "7/8", "8/8"]);
  });
});

test("on disk, an outside edit that keeps size and mtime is a conflict", async () => {
  const root = folder();
  writeFileSync(`${root}/f`, "AAA");
  utimesSync(`${root}/f`, 1000, 1000);
  const layer = createLayer({ root });
  await layer.writeFile("/f", "ours");
  writeFileSync(`${root}/f`, "BBB");
  utimesSync(`${root}/f`, 1000, 1000);
  expect((await layer.apply()).errors).toMatchObject([{ path: "/f", error: { code: "ECONFLICT" } }]);
  expect(await text(layer.base, "/f")).toBe("BBB");
});

test.each([false, true])("an updated file keeps its mode and owner (transaction: %s)", async (transaction) => {
  const root = folder();
  writeFileSync(`${root}/f`, "old", { mode: 0o700 });
  const layer = createLayer({ root });
  if (process.getuid() === 0) await layer.base.chown("/f", 12, 34);
  const { mode, uid, gid } = statSync(`${root}/f`);
  await layer.writeFile("/f", "new");
  await layer.apply({ transaction });
  expect(statSync(`${root}/f`)).toMatchObject({ mode, uid, gid, size: 3 });
});

test.each([false, true])(
  "read-only directories are filled and emptied by their owner (transaction: %s)",
  async (transaction) => {
    const base = await memory(BASE, { identity: { uid: 5, gid: 5 } });
    for (const path of ["/d/s", "/k"]) await base.chmod(path, 0o555);
    const layer = createLayer({ adapter: intercept(base, () => {}, "utimes") });
    await fill(layer, { "/n/f": "N" });
    for (const path of ["/d/s", "/k"]) await layer.chmod(path, 0o755);
    await layer.rm("/d", { recursive: true });
    await layer.writeFile("/k/y", "Y");
    for (const path of ["/n", "/k"]) await layer.chmod(path, 0o555);
    await layer.utimes("/n", 1000, 2000);
    expect((await layer.apply({ transaction })).errors).toEqual([]);
    expect(await dump(base)).toEqual(await dump(layer));
    expect(await base.stat("/k")).toMatchObject({ mode: 0o555 });
    expect(await base.stat("/n")).toMatchObject({ mode: 0o555, mtime: new Date(2_000_000) });
  },
);

test.each([false, true])(
  "whichever call fails, nothing is lost and a second apply succeeds (transaction: %s)",
  async (transaction) => {
    let failures = 0;
    for (let doomed = 1; ; doomed++) {
      const base = await memory(BASE);
      let calls = 0;
      const failing = (method) => {
        if (/^(writeFile|mkdir|rm|rmdir|rename|symlink|chmod)$/.test(method) && ++calls === doomed)
          throw failure("ENOSPC");
      };
      const layer = createLayer({ adapter: intercept(base, failing, "utimes") });
      await mixed(layer);
      const [view, pending] = [await dump(layer), changes(layer)];
      const outcome = await layer.apply({ transaction }).catch((error) => error);
      if (outcome.errors?.length === 0) break;
      failures++;
      if (transaction) {
        expect(outcome).toMatchObject({ name: "TransactionError", code: "ENOSPC" });
        expect([await dump(base), changes(layer)]).toEqual([BASE, pending]);
      } else expect(layer.getChanges().map(({ path }) => path)).toEqual(outcome.errors.map(({ path }) => path));
      expect(await dump(layer)).toEqual(view);
      expect((await layer.apply({ transaction })).errors).toEqual([]);
      expect(await dump(base)).toEqual(view);
    }
    expect(failures).toBeGreaterThan(10);
  },
);

test("writes that arrive during an apply stay pending", async () => {
  const base = await memory(BASE);
  const layer = createLayer({ adapter: base });
  await layer.writeFile("/a", "first");
  const late = [];
  await layer.apply({ onProgress: () => late.push(layer.writeFile("/a", "second")) });
  await Promise.all(late);
  expect([await text(base, "/a"), await text(layer, "/a"), changes(layer)]).toEqual(["first", "second", ["update /a"]]);
  expect((await layer.apply()).errors).toEqual([]);
});

test("of two layers that apply one file at once, the second finds a conflict", async () => {
  const root = folder();
  writeFileSync(`${root}/f`, "old");
  const layers = [createLayer({ root }), createLayer({ root })];
  for (const [index, layer] of layers.entries()) await layer.writeFile("/f", `edit ${index}`);
  const results = await Promise.all(layers.map((layer) => layer.apply()));
  expect(results).toMatchObject([{ applied: 1 }, { errors: [{ error: { code: "ECONFLICT" } }] }]);
});

test("a subclass's own methods are never gone round", async () => {
  class Reversing extends MemoryAdapter {
    async readFile(path) {
      return (await super.readFile(path)).reverse();
    }
    writeFile(path, content) {
      return super.writeFile(path, content.toReversed());
    }
  }
  const base = await fill(new Reversing(), { "/a": "abc" });
  const layer = createLayer({ adapter: base });
  expect(await text(layer, "/a")).toBe("abc");
  await layer.writeFile("/b", "xyz");
  await layer.apply({ transaction: true });
  expect(base.sync.readFile("/b")).toEqual(bytes("zyx"));
});

test("a checkpoint from before a rolled-back apply brings no false conflict", async () => {
  const base = await memory(BASE);
  let full = true;
  const refuse = (method, path) => full && method === "writeFile" && path === "/b" && Promise.reject(failure("ENOSPC"));
  const layer = await fill(createLayer({ adapter: intercept(base, refuse, "utimes") }), { "/a": "1", "/b": "2" });
  const checkpoint = layer.checkpoint();
  await expect(layer.apply({ transaction: true })).rejects.toMatchObject({ failedPath: "/b", revertedCount: 1 });
  full = false;
  await layer.restore(checkpoint);
  expect(await layer.apply()).toEqual({ applied: 2, errors: [] });
});

test("a large file is not loaded to be replaced, nor to stay readable once it is removed", async () => {
  const base = await memory();
  for (const path of ["/big", "/open"]) await base.writeFile(path, new Uint8Array(5 << 20).fill(7));
  const calls = new Set();
  const spied = intercept(base, (method) => calls.add(method), "lookup open transaction");
  const layer = createLayer({ adapter: spied });
  await using handle = await layer.open("/open");
  await layer.rm("/open");
  await layer.writeFile("/big", "small");
  await layer.chmod("/big", 0o600);
  expect(await layer.apply()).toEqual({ applied: 2, errors: [] });
  expect([await handle.read(4 << 20, 2), calls.has("readFile")]).toEqual([Uint8Array.of(7, 7), false]);
});
