import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { createLayer } from "@stratafs/core";
import { describe, expect, test } from "vitest";
import { minimalAdapter } from "./support/minimal-adapter.js";
import { changes, dump, fill, folder, intercept, memory, names, text } from "./support/trees.js";

const BASE = { "/a": "A", "/b": "B", "/d/f": "F" };

async function layered(tree = BASE, options = {}) {
  const base = await memory(tree, options);
  return { base, layer: createLayer({ adapter: base }) };
}

/** Runs lines such as "rename /a /c" on an adapter. */
async function play(fs, history) {
  for (const line of history.split("; ")) {
    const [verb, path, arg] = line.split(" ");
    if (verb === "write") await fs.writeFile(path, arg ?? "new");
    else if (verb === "rm") await fs.rm(path, { recursive: true });
    else if (verb === "chmod") await fs.chmod(path, Number.parseInt(arg, 8));
    else if (verb === "chown") await fs.chown(path, 7, 8);
    else if (verb === "utimes") await fs.utimes(path, 1000, 2000);
    else await fs[verb](path, arg);
  }
}

describe.each([
  ["write /a; write /a; write /a", ["update /a"]],
  ["rm /a; write /a", ["update /a"]],
  ["write /n; rm /n", []],
  ["rename /a /c; rename /c /a", []],
  ["write /a; rename /a /c", ["rename /c from /a modified"]],
  ["rename /a /c; write /c", ["rename /c from /a modified"]],
  ["rename /a /c; write /a", ["create /a", "rename /c from /a"]],
  ["rename /a /c; write /a; rm /c", ["update /a"]],
  ["rename /a /t; rename /b /a; rename /t /b", ["rename /a from /b", "rename /b from /a"]],
  ["rename /b /c; rename /a /b", ["rename /b from /a", "rename /c from /b"]],
  ["rename /a /b", ["rename /b from /a"]],
  ["write /t; rename /t /a", ["update /a"]],
  ["rename /d /e; rm /e/f", ["rename /e from /d", "delete /e/f"]],
  ["rename /d /e; write /e/f", ["rename /e from /d", "update /e/f"]],
  ["rm /d", ["delete /d"]],
  ["rm /d; mkdir /d", ["delete /d/f"]],
  ["rm /d; mkdir /d; write /d/f", ["update /d/f"]],
  ["rename /d/f /g; rm /d", ["delete /d", "rename /g from /d/f"]],
  ["mkdir /n; rename /d/f /n/f; rm /d; rename /n /d", []],
  ["rename /d/f /t; rm /d; rename /t /d", ["rename /d from /d/f"]],
  ["rename /a /t; mkdir /a; rename /t /a/a", ["create /a", "rename /a/a from /a"]],
  ["rm /a; mkdir /a; write /a/x", ["update /a", "create /a/x"]],
  ["rm /d; symlink a /d", ["update /d"]],
  ["mkdir /w; write /w/a; mkdir /w/e; rename /w /v", ["create /v", "create /v/a", "create /v/e"]],
  ["chown /a; chmod /a 600", ["chmod /a"]],
  ["chmod /a 600; chmod /a 644", []],
  ["chown /a", ["chown /a"]],
])("%s", (history, expected) => {
  test("is listed as its net difference, and leaves the base alone", async () => {
    const { base, layer } = await layered();
    await play(layer, history);
    expect(changes(layer)).toEqual(expected);
    expect(await dump(base)).toEqual(BASE);
  });

  test.each([false, true])("applies to a minimal adapter (transaction: %s)", async (transaction) => {
    const [direct, base] = [await memory(BASE), minimalAdapter()];
    const layer = createLayer({ adapter: await fill(base, BASE) });
    await play(direct, history);
    await play(layer, history);
    expect(await layer.apply({ transaction })).toEqual({ applied: expected.length, errors: [] });
    expect(await dump(base)).toEqual(await dump(direct));
    expect(layer.getChanges()).toEqual([]);
  });
});

test("a change's detail has its mode and owner, and is found by the old path of a rename too", async () => {
  const { layer } = await layered();
  await play(layer, "chmod /a 600; chown /a; rename /b /c; rm /d/f");
  expect(layer.getChangeDetail("a")).toEqual({
    type: "chmod",
    path: "/a",
    entryType: "file",
    mode: 0o600,
    uid: 7,
    gid: 8,
  });
  expect(layer.getChangeDetail("/b")).toMatchObject({ type: "rename", path: "/c", from: "/b" });
  expect(layer.getChangeDetail("/d/f")).toMatchObject({ type: "delete", entryType: "file" });
  expect(layer.getChangeDetail("/d")).toBeNull();
  expect(await layer.getOwner("/a")).toEqual({ uid: 7, gid: 8 });
});

test("a deleted file that is made again is listed once, with its new type", async () => {
  const { layer } = await layered();
  await play(layer, "rm /d/f; mkdir /d/f");
  expect(await layer.readdir("/d")).toEqual([{ name: "f", type: "directory" }]);
});

test("a file that is removed and made again belongs to whoever made it", async () => {
  const { base, layer } = await layered();
  await play(base, "chown /a");
  await play(layer, "rm /a; write /a");
  expect(changes(layer)).toEqual(["update /a"]);
  await layer.apply();
  expect(await base.stat("/a")).toMatchObject({ uid: 0, gid: 0 });
});

test("a write through a link is a change at the link's target", async () => {
  const { layer } = await layered({ "/a/f": "F", "/l": "-> a" });
  await layer.writeFile("/l/g", "G");
  expect(changes(layer)).toEqual(["create /a/g"]);
});

test("where the base ignores case, two spellings are one file, and a respelling is a rename", async () => {
  const { base, layer } = await layered({ "/readme.md": "R", "/Old": "O" }, { caseSensitive: false });
  await play(layer, "write /a.txt 1; write /A.txt 2; rename /readme.md /README.md; write /OLD");
  expect(changes(layer)).toEqual(["update /Old", "rename /README.md from /readme.md", "create /a.txt"]);
  await layer.apply();
  expect(await dump(base)).toEqual({ "/Old": "new", "/README.md": "R", "/a.txt": "2" });
});

test("renaming a directory, changing a mode and making a checkpoint read no content", async () => {
  const calls = new Set();
  const layer = createLayer({ adapter: intercept(await memory(BASE), (method) => calls.add(method)) });
  await play(layer, "rename /d /e; chmod /a 600");
  layer.checkpoint();
  expect([...calls].sort()).toEqual(["checkPermission", "lstat"]);
});

test("what the base would refuse is refused when it is staged", async () => {
  const { base, layer } = await layered(BASE, { identity: { uid: 5, gid: 5 } });
  await play(base, "chmod /a 444; chmod /d 555");
  for (const history of ["write /a", "write /d/n", "rm /d/f"])
    await expect(play(layer, history)).rejects.toMatchObject({ code: "EACCES" });
  await expect(play(layer, "chown /b")).rejects.toMatchObject({ code: "EPERM" });
  const plain = {
    ...minimalAdapter(),
    capabilities: () => ({ permissions: false, symlinks: false, caseSensitive: true }),
  };
  await expect(createLayer({ adapter: plain }).symlink("a", "/l")).rejects.toMatchObject({ code: "ENOTSUP" });
  expect(layer.getChanges()).toEqual([]);
});

test("a read-only base can be staged over, and refuses at apply", async () => {
  const { layer } = await layered({}, { readOnly: true });
  await layer.writeFile("/n", "N");
  expect(await layer.apply()).toMatchObject({ applied: 0, errors: [{ path: "/n", error: { code: "EROFS" } }] });
  expect(await text(layer, "/n")).toBe("N");
});

test("over the disk, sync works at once, and a host-absolute link inside the root leads to staged content", async () => {
  const root = folder();
  mkdirSync(`${root}/d`);
  writeFileSync(`${root}/d/f`, "old");
  symlinkSync(`${root}/d`, `${root}/l`);
  const layer = createLayer({ root });
  layer.sync.writeFile("/d/f", "new");
  expect(await text(layer, "/l/f")).toBe("new");
  expect(readFileSync(`${root}/d/f`, "utf8")).toBe("old");
});

test("an adapter with initialize gets the root, and calls wait for it", async () => {
  const roots = [];
  const base = await memory(BASE);
  const initialize = async (root) => void roots.push(await root);
  const layer = createLayer({
    adapter: { ...intercept(base, () => {}), sync: base.sync, initialize },
    root: "/anywhere",
  });
  expect(() => layer.sync.stat("/a")).toThrow(/^EBUSY/);
  expect(await text(layer, "/a")).toBe("A");
  expect(roots).toEqual(["/anywhere"]);
});

test("any other adapter is seen from its directory root, even through a link", async () => {
  const base = await memory({ ...BASE, "/l": "-> d", "/d/up": "-> ../a" });
  const layer = createLayer({ adapter: base, root: "/l" });
  await layer.writeFile("/../n", "N");
  expect(await layer.exists("/up")).toBe(false);
  await layer.apply();
  expect(await names(base, "/d")).toEqual(["f", "n", "up"]);
  expect(await names(layer.base)).toEqual(["f", "n", "up"]);
});

test("a root that is missing or relative is reported", async () => {
  const layer = createLayer({ adapter: await memory(), root: "/no" });
  await expect(layer.readdir("/")).rejects.toMatchObject({ code: "ENOENT" });
  await expect(layer.ready).rejects.toThrow("ENOENT: cannot make a layer over '/no'");
  await expect(createLayer({ root: `${folder()}/no` }).ready).rejects.toMatchObject({ code: "ENOENT" });
  expect(() => createLayer({ root: "here" })).toThrow(/absolute path/);
});

test("after dispose every call fails, and the base is still open", async () => {
  const { base, layer } = await layered();
  await layer.writeFile("/a", "new");
  layer.dispose();
  for (const call of [
    () => layer.readFile("/a"),
    () => layer.apply(),
    () => layer.reset(),
    async () => layer.getChanges(),
  ]) {
    await expect(call()).rejects.toThrow(/^EBADF.*disposed/);
  }
  expect(await dump(base)).toEqual(BASE);
});

describe("revert", () => {
  test.each([
    ["write /a; write /b", "/a", ["update /b"]],
    ["rm /d", "/d", []],
    ["rename /d/f /g; rm /d", "/d", ["rename /g from /d/f"]],
    ["rename /a /c; write /c", "/a", []],
    ["rename /a /b", "/b", []],
    ["rename /d /e; write /e/f", "/e", ["update /d/f"]],
    ["rename /a /c; write /a", "/c", ["update /a"]],
    ["rename /a /c; write /a", "/a", ["rename /c from /a"]],
    ["rename /a /t; rename /b /a; rename /t /b; write /b", "/a", ["update /a"]],
    ["mkdir /n; write /n/x; rename /a /n/a", "/n", []],
    ["rm /d; write /d", "/d", []],
    ["write /a", "/b", ["update /a"]],
  ])("after %s, of %s", async (history, path, expected) => {
    const { base, layer } = await layered();
    await play(layer, history);
    layer.revert(path);
    expect(changes(layer)).toEqual(expected);
    const view = await dump(layer);
    if (expected.length === 0) expect(view).toEqual(BASE);
    await layer.apply({ transaction: true });
    expect(await dump(base)).toEqual(view);
  });

  test("is refused where it would lose a file, and says what to revert first", async () => {
    const { layer } = await layered();
    await play(layer, "rename /d/f /g; rm /d");
    await expect(layer.revert("/g")).rejects.toThrow("First revert '/d'");
    expect(await text(layer, "/g")).toBe("F");
  });
});

test("checkpoints rewind in any order and any number of times, until the next apply", async () => {
  const { layer } = await layered();
  await layer.writeFile("/a", "one");
  const first = layer.checkpoint();
  await using handle = await layer.open("/a", "r+");
  await handle.write(0, new TextEncoder().encode("two"));
  const second = layer.checkpoint();
  layer.reset();
  for (const [checkpoint, expected] of [
    [first, "one"],
    [second, "two"],
    [first, "one"],
  ]) {
    layer.restore(checkpoint);
    expect(await text(layer, "/a")).toBe(expected);
    await handle.truncate(1);
  }
  await layer.apply();
  await expect(layer.restore(first)).rejects.toMatchObject({ code: "EINVAL" });
});

test("a reset also drops the changes that are still in flight, however far they have got", async () => {
  for (let steps = 0; steps < 40; steps++) {
    let left = steps;
    const resets = [];
    const layer = createLayer({
      adapter: intercept(
        await memory(BASE),
        () => left-- === 0 && resets.push(Promise.resolve().then(() => layer.reset())),
      ),
    });
    await Promise.allSettled([layer.rm("/d", { recursive: true }), layer.writeFile("/d", "")]);
    await Promise.all(resets);
    expect(changes(layer)).toEqual(resets.length > 0 ? [] : ["update /d"]);
  }
});

test("content that is passed in the place of a path is not repeated in the error", async () => {
  const failure = await (await layered()).layer.writeFile("x".repeat(1e6), "/file").catch((error) => error);
  expect(failure.message).toBe(
    `ENAMETOOLONG: cannot write '${"x".repeat(100)}...' (1000000 characters): the name is too long`,
  );
});

test("a new file keeps its version when the file whose name it took is deleted", async () => {
  const { layer: inner } = await layered();
  await inner.rename("/a", "/moved");
  await inner.writeFile("/a", "new");
  const outer = createLayer({ adapter: inner });
  await outer.writeFile("/a", "newer");
  await outer.rm("/moved");
  await outer.apply({ paths: ["/moved"] });
  expect(await outer.apply()).toEqual({ applied: 1, errors: [] });
});

test("a new file never has the version of the one in the layer below", async () => {
  const { layer: inner } = await layered();
  await inner.writeFile("/1", "");
  await inner.writeFile("/n", "inner");
  const versions = [(await inner.stat("/n")).version];
  for (const others of [0, 1, 2, 3]) {
    const outer = createLayer({ adapter: inner });
    await outer.rename("/n", "/moved");
    for (let count = 0; count < others; count++) await outer.chmod("/moved", 0o600);
    await outer.writeFile("/n", "outer");
    versions.push((await outer.stat("/n")).version);
  }
  expect(new Set(versions).size).toBe(5);
});
