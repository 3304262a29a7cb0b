import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { LocalAdapter } from "@stratafs/adapter-local";
import { createLayer } from "@stratafs/core";
import { Stack } from "@stratafs/stack";
import { expect, test } from "vitest";
import { dump, failure, folder, intercept, memory, names, text } from "./support/trees.js";

const readOnly = { access: { write: false } };

/** A stack of read-only trees called m0, m1 and so on, under an empty writable mount called "upper". */
async function stacked(trees, options = {}) {
  const stack = new Stack(options);
  const lower = await Promise.all(trees.map((tree) => memory(tree)));
  for (const [index, adapter] of lower.entries()) await stack.mount(adapter, { name: `m${index}`, ...readOnly });
  const upper = await memory();
  await stack.mount(upper, { name: "upper" });
  return { stack, lower, upper };
}

test("higher priority wins, and among equals the newest", async () => {
  const stack = new Stack();
  for (const [name, priority] of [
    ["high", 1],
    ["old", 0],
    ["new", 0],
  ]) {
    await stack.mount(await memory({ "/f": name, [`/d/${name}`]: "" }), { name, priority });
  }
  expect(stack.mounts().map(({ name }) => name)).toEqual(["high", "new", "old"]);
  expect(await stack.which("/f")).toMatchObject({ mount: "high", shadowed: ["new", "old"], path: "/f" });
  expect([await text(stack, "old::f"), await names(stack, "/d"), await stack.which("/no")]).toEqual([
    "old",
    ["high", "new", "old"],
    null,
  ]);
});

test("a name past 255 bytes cannot be made, and nor are the directories on the way to it", async () => {
  const { stack, upper } = await stacked([{ "/f": "F" }]);
  const [long, other] = [`/a/b/${"n".repeat(256)}`, await memory()];
  for (const call of [
    () => stack.mount(other, { at: long }),
    () => stack.mkdir(long, { recursive: true }),
    () => stack.mkdir(`${long}/c`, { recursive: true }),
    () => stack.rename("/f", long.slice(4)),
  ]) {
    await expect(call()).rejects.toMatchObject({ code: "ENAMETOOLONG" });
  }
  expect([await names(stack, "/"), await names(upper, "/")]).toEqual([["f"], []]);
});

test("a mount point appears with the directories that lead to it, and cannot be removed", async () => {
  const { stack } = await stacked([{ "/a/lower": "L" }]);
  const adapter = await memory({ "/f": "F" });
  await stack.mount(adapter, { name: "deep", at: "/a/b/c" });
  expect(await dump(stack)).toEqual({ "/a/b/c/f": "F", "/a/lower": "L" });
  expect(await stack.which("/a/b/c/f")).toEqual({ mount: "deep", shadowed: [], adapter, path: "/f" });
  await stack.writeFile("/a/b/beside", "B");
  await expect(stack.rm("/a", { recursive: true })).rejects.toThrow(/^EBUSY.*'deep'/);
});

test.each([
  ["an empty directory in the lower mount only", [{ "/d/": "" }, {}], { "/d/": "" }],
  ["an empty directory in the higher mount only", [{}, { "/d/": "" }], { "/d/": "" }],
  ["a file between two directories", [{ "/d/old": "" }, { "/d": "" }, { "/d/new": "" }], { "/d/new": "" }],
  ["an opaque ancestor", [{ "/a/b/old": "" }, { "/a/.wh..wh..opq": "", "/a/b/new": "" }], { "/a/b/new": "" }],
  ["a whiteout beside its own entry", [{ "/d/old": "" }, { "/.wh.d": "", "/d/new": "" }], { "/d/new": "" }],
  ["a whiteout under a higher entry", [{ "/f": "0" }, { "/.wh.f": "" }, { "/f": "2" }], { "/f": "2" }],
  ["a link that reaches into a higher mount", [{ "/l": "-> /f" }, { "/f": "F" }], { "/f": "F", "/l": "-> /f" }],
])("%s merges the same with and without the index", async (_, trees, expected) => {
  for (const padding of [[], [{}, {}, {}]]) {
    const stack = new Stack();
    for (const tree of [...padding, ...trees]) {
      const adapter = await memory(tree);
      await stack.mount(padding.length > 0 ? adapter : intercept(adapter, () => {}));
    }
    for (const path of Object.keys(Object.assign({}, ...trees)).filter((each) => /old|\.wh\./.test(each))) {
      await expect(stack.lstat(path)).rejects.toMatchObject({ code: "ENOENT" });
    }
    expect(await dump(stack)).toEqual(expected);
  }
});

test("the index notices a mount that changes behind the stack's back", async () => {
  const { stack, lower } = await stacked([{ "/d/f": "0" }, {}, {}, {}]);
  expect(await text(stack, "/d/f")).toBe("0");
  await lower[2].mkdir("/d");
  await lower[2].writeFile("/d/f", "2");
  expect(await text(stack, "/d/f")).toBe("2");
});

test("a mount's real error is neither skipped nor turned into a miss", async () => {
  const { stack } = await stacked([{ "/f": "F" }]);
  await expect(stack.readdir("/f")).rejects.toMatchObject({ code: "ENOTDIR" });
  await stack.mount(intercept(await memory(), (_, path) => path === "/f" && Promise.reject(failure("EIO"))));
  await expect(stack.readFile("/f")).rejects.toMatchObject({ code: "EIO", path: "/f" });
});

test("a change copies up content, parents and metadata, and only the writable mount changes", async () => {
  const { stack, lower, upper } = await stacked([{ "/d/f": "F", "/d/g": "G" }]);
  await lower[0].chmod("/d", 0o750);
  await lower[0].chown("/d/f", 7, 8);
  await lower[0].utimes("/d/f", 1000, 2000);
  const before = await Promise.all(["/d/f", "/d/g"].map((path) => lower[0].stat(path)));
  await stack.chmod("/d/f", 0o600);
  await stack.writeFile("/d/g", "longer");
  expect(await dump(upper)).toEqual({ "/d/f": "F", "/d/g": "longer" });
  expect(await upper.stat("/d/f")).toMatchObject({ mode: 0o600, uid: 7, gid: 8, mtime: new Date(2_000_000) });
  expect(await upper.stat("/d")).toMatchObject({ mode: 0o750 });
  expect(await Promise.all(["/d/f", "/d/g"].map((path) => lower[0].stat(path)))).toEqual(before);
});

test("whiteouts are left only where they are needed, and hold after a remount", async () => {
  const { stack, lower, upper } = await stacked([
    { "/my notes.txt": "", "/again": "", "/d/old": "", "/m/f": "F", "/m/gone": "" },
  ]);
  await stack.writeFile("/own", "");
  for (const path of ["/my notes.txt", "/own", "/again", "/d", "/m/gone"]) await stack.rm(path, { recursive: true });
  await stack.writeFile("/again", "new");
  await stack.mkdir("/d");
  await stack.rename("/m", "/n");
  await stack.close();
  expect(await dump(upper)).toEqual({
    "/.wh.m": "",
    "/.wh.my notes.txt": "",
    "/again": "new",
    "/d/.wh..wh..opq": "",
    "/n/f": "F",
  });
  const again = new Stack();
  for (const adapter of [lower[0], upper]) await again.mount(adapter);
  expect(await dump(again)).toEqual({ "/again": "new", "/d/": "", "/n/f": "F" });
});

test("whiteout names cannot be created, not even through a layer", async () => {
  const { stack } = await stacked([{ "/f": "" }]);
  for (const fs of [stack, createLayer({ adapter: stack })]) {
    for (const call of [
      () => fs.writeFile("/.wh.f", ""),
      () => fs.mkdir("/.wh.x"),
      () => fs.rename("/f", "/.wh..wh..opq"),
    ]) {
      await expect(call()).rejects.toThrow(/^EINVAL.*'\.wh\.'/);
    }
  }
});

test("a change that a higher read-only mount would hide is refused, and that mount is named", async () => {
  const { stack, upper } = await stacked([]);
  await stack.mount(await memory({ "/maps/q3.bsp": "", "/.wh.gone": "" }), { name: "patch.pk3", ...readOnly });
  for (const fs of [stack, createLayer({ adapter: stack })]) {
    for (const call of [
      () => fs.writeFile("/maps/q3.bsp", ""),
      () => fs.rm("/maps/q3.bsp"),
      () => fs.chmod("/maps/q3.bsp", 0),
    ]) {
      await expect(call()).rejects.toThrow(/^EROFS.*'patch.pk3' would hide it/);
    }
  }
  await expect(stack.writeFile("/gone", "")).rejects.toMatchObject({ code: "EROFS" });
  await stack.writeFile("/maps/new.bsp", "N");
  expect(await dump(upper)).toEqual({ "/maps/new.bsp": "N" });
});

test("without delete access a mount takes writes and refuses removals", async () => {
  const stack = new Stack();
  await stack.mount(await memory(), { name: "log", access: { delete: false } });
  await stack.writeFile("/f", "F");
  for (const call of [() => stack.rm("/f"), () => stack.rename("/f", "/g"), () => stack.rm("log::f")]) {
    await expect(call()).rejects.toThrow(/^EACCES.*'log'/);
  }
});

test("a directory moves between mounts, and whichever step fails, its source is still whole or its target is", async () => {
  const tree = { "/d/f": "F", "/d/s/g": "G", "/d/l": "-> f" };
  let moved = false;
  for (let doomed = 1; !moved; doomed++) {
    const { stack } = await stacked([tree]);
    let calls = 0;
    const failing = (method) =>
      /^(writeFile|mkdir|symlink|rename)$/.test(method) && ++calls === doomed && Promise.reject(failure("ENOSPC"));
    await stack.mount(intercept(await memory(), failing), { at: "/other" });
    moved = await stack.rename("/d", "/other/e").then(
      () => true,
      () => false,
    );
    expect(await dump(stack)).toEqual(
      moved ? { "/other/e/f": "F", "/other/e/s/g": "G", "/other/e/l": "-> f" } : { ...tree, "/other/": "" },
    );
    expect(moved).toBe(doomed > 6);
  }
});

test("bad names, duplicates and cycles are refused, and an unnamed mount gets a free name", async () => {
  const stack = new Stack();
  await stack.mount(await memory(), { name: "mount-2" });
  expect((await stack.mount(await memory())).name).toBe("mount-3");
  for (const [name, code] of [
    ["mount-2", "EEXIST"],
    ["a/b", "EINVAL"],
    ["a::b", "EINVAL"],
    ["", "EINVAL"],
  ]) {
    await expect(stack.mount(await memory(), { name })).rejects.toMatchObject({ code });
  }
  const outer = new Stack();
  await outer.mount(createLayer({ adapter: stack }));
  for (const adapter of [stack, outer]) await expect(stack.mount(adapter)).rejects.toMatchObject({ code: "ELOOP" });
  await expect(stack.readFile("typo::f")).rejects.toThrow("no mount is called 'typo'");
});

test("unmount is refused while a handle or stream uses that mount", async () => {
  const { stack } = await stacked([{ "/f": "F" }, { "/g": "G" }]);
  const stream = stack.createReadStream("/f");
  const handle = await stack.open("m1::g");
  for (const name of ["m0", "m1"]) await expect(stack.unmount(name)).rejects.toMatchObject({ code: "EBUSY" });
  await stack.unmount("upper");
  await stream.cancel();
  await handle.close();
  for (const mount of stack.mounts()) await stack.unmount(mount);
  expect(await names(stack)).toEqual([]);
});

test("conflicts yields what several mounts provide, and whether it differs", async () => {
  const { stack } = await stacked([
    { "/d/same": "S", "/d/other": "1", "/t/x": "", "/one": "" },
    { "/d/same": "S", "/d/other": "2", "/t": "" },
  ]);
  const found = [];
  for await (const { path, winner, shadowed, differs } of stack.conflicts())
    found.push([path, winner, shadowed, differs]);
  expect(found).toEqual([
    ["/d/other", "m1", ["m0"], true],
    ["/d/same", "m1", ["m0"], false],
    ["/t", "m1", ["m0"], true],
  ]);
});

test("ignoring case merges spellings across mounts and within one", async () => {
  const trees = [{ "/textures/wall.png": "base", "/TEXTURES/sky.png": "S" }, { "/Textures/Wall.PNG": "mod" }];
  const { stack } = await stacked(trees, { caseSensitive: false });
  expect(await dump(stack)).toEqual({ "/Textures/Wall.PNG": "mod", "/Textures/sky.png": "S" });
  expect(await stack.which("/textures/SKY.png")).toMatchObject({ mount: "m0", path: "/TEXTURES/sky.png" });
  await stack.rm("/TEXTURES/wall.png");
  await stack.rename("/textures/sky.png", "/textures/SKY.png");
  expect(await dump(stack)).toEqual({ "/Textures/SKY.png": "S" });
});

test("a host-absolute link inside a folder is followed there, wherever the folder is mounted", async () => {
  const root = folder();
  mkdirSync(`${root}/d`);
  writeFileSync(`${root}/d/f`, "F");
  symlinkSync(`${root}/d`, `${root}/l`);
  const stack = new Stack();
  await stack.mount(new LocalAdapter({ root }), { at: "/mods/x" });
  expect(await createLayer({ adapter: stack }).realpath("/mods/x/l/f")).toBe("/mods/x/d/f");
});

test("a layer passes which and reads of one mount on to its stack", async () => {
  const { stack } = await stacked([{ "/f": "0" }, { "/f": "1" }]);
  const layer = createLayer({ adapter: stack });
  await layer.rename("/f", "/g");
  expect(await layer.which("/g")).toMatchObject({ mount: "m1", shadowed: ["m0"], path: "/f" });
  expect([await layer.which("/f"), await text(layer, "m0::f")]).toEqual([null, "0"]);
  await expect(layer.writeFile("upper::f", "")).rejects.toMatchObject({ code: "ENOTSUP" });
});

test("a transaction that would span two mounts is refused, and changes neither", async () => {
  const { stack } = await stacked([{ "/f": "F" }]);
  await stack.mount(await memory(), { name: "saves", at: "/saves" });
  const work = async (fs) => {
    await fs.rm("/f");
    await fs.writeFile("/saves/1", "");
  };
  await expect(stack.transaction(work)).rejects.toThrow(/^EXDEV.*'upper' and 'saves'/);
  expect(await dump(stack)).toEqual({ "/f": "F", "/saves/": "" });
});

test("a layer refuses at once the removals that its stack would refuse", async () => {
  const stack = new Stack();
  await stack.mount(await memory({ "/f": "" }), { access: { delete: false } });
  await stack.mount(await memory(), { at: "/saves" });
  const layer = createLayer({ adapter: stack });
  await expect(layer.rm("/f")).rejects.toMatchObject({ code: "EACCES" });
  await expect(layer.rename("/saves", "/moved")).rejects.toMatchObject({ code: "EBUSY" });
});

test("an ordinary user can stream into a file that is created read-only", async () => {
  const stack = new Stack();
  await stack.mount(await memory({}, { identity: { uid: 5, gid: 5 } }));
  await new Blob(["object"]).stream().pipeTo(stack.createWriteStream("/f", { mode: 0o444 }));
  expect([await text(stack, "/f"), (await stack.stat("/f")).mode]).toEqual(["object", 0o444]);
});

test("a transaction refuses a path that names a mount", async () => {
  const { stack } = await stacked([]);
  await expect(stack.transaction((fs) => fs.writeFile("upper::f", ""))).rejects.toMatchObject({ code: "ENOTSUP" });
});
