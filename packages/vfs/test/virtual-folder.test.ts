import { MemoryAdapter } from "@stratafs/adapter-memory";
import { openFolder, VirtualFolder } from "@stratafs/vfs";
import { expect, test } from "vitest";
import { code, contents, fill, paths } from "./suite.js";

const memory = (files) => fill(openFolder(new MemoryAdapter()), files);

test("folders of several adapters, and of other virtual folders, make one tree", async () => {
  const [one, two] = [await memory({ "maps/a": "A" }), await memory({ "s/b": "BB" })];
  const game = await new VirtualFolder("game").mount(one.folder("maps"));
  await game.mount(await new VirtualFolder("audio").mount(two, "all"));
  expect(await contents(game)).toEqual({ "audio/all/s/b": "BB", "maps/a": "A" });
  expect(await game.tree.stats()).toEqual({ files: 2, folders: 4, entries: 6, bytes: 3 });
  expect(await paths(game.folder("audio/all/s").walk())).toEqual(["/audio/all/s/b"]);
  expect([game.name, game.folder("maps").parent.name]).toEqual(["game", "game"]);
  await game.file("maps/a").moveTo(game.folder("audio/all"));
  expect(await contents(await game.copyTo(await memory({})))).toEqual({ "audio/all/a": "A", "audio/all/s/b": "BB" });
  await game.close();
  expect([await code(one.open()), await code(two.open())]).toEqual(["EBADF", "EBADF"]);
});

test("its top cannot be written", async () => {
  const virtual = await new VirtualFolder("v").mount(await memory({ a: "A" }), "m");
  const calls = [
    virtual.file("f").writeText(""),
    virtual.clear(),
    virtual.moveTo(await memory({})),
    virtual.file("f").readText(),
  ];
  expect(await Promise.all(calls.map(code))).toEqual(["EROFS", "EROFS", "EROFS", "ENOENT"]);
  expect([await virtual.writable(), await contents(virtual)]).toEqual([false, { "m/a": "A" }]);
});

test("a set is mounted whole or not at all, and dismounted by name or by folder", async () => {
  const root = await memory({ "mod1/a": "A", "mod2/b": "B", "mod2/mod3/c": "C" });
  const virtual = new VirtualFolder("v");
  expect([await code(virtual.mount(root.tree.subset("mod*"))), await paths(virtual.entries())]).toEqual(["EINVAL", []]);
  await virtual.mount(root.tree.subset("mod[12]"));
  await virtual.dismount(root.folder("mod1"));
  await virtual.dismount("mod2");
  await virtual.mount(root.tree.subset("mod[13]"), "mods");
  expect(await contents(virtual)).toEqual({ "mods/mod1/a": "A", "mods/mod3/c": "C" });
  expect(await code(virtual.dismount("mod2"))).toBe("ENOENT");
});

test("an alias resolves, but is never listed, counted or copied", async () => {
  const root = await memory({ "d/e/a": "A" });
  const virtual = await new VirtualFolder("v").mount(root.folder("d"));
  virtual.map(root.file("d/e/a"), "first").map(root.folder("d/e"), "short");
  expect([await virtual.file("first").readText(), await paths(virtual.folder("short").files())]).toEqual([
    "A",
    ["/short/a"],
  ]);
  expect([await paths(virtual.entries()), (await virtual.tree.stats()).files]).toEqual([["/d"], 1]);
  expect(await contents(await virtual.copyTo(await memory({})))).toEqual({ "d/e/a": "A" });
  expect(() => virtual.map(root, "d")).toThrow(/^EEXIST/);
  await virtual.dismount("first");
  expect(await virtual.file("first").exists()).toBe(false);
});

test("overlaps are refused, by whatever link or virtual folder they come", async () => {
  const adapter = new MemoryAdapter();
  const root = await fill(openFolder(adapter), { "d/e/a": "", "d2/b": "" });
  await adapter.symlink("d/e", "/link");
  const inner = new VirtualFolder("inner");
  const outer = await (await new VirtualFolder("outer").mount(root.folder("d"))).mount(inner);
  for (const folder of [root, root.folder("d"), root.folder("link"), outer.folder("d/e")]) {
    for (const virtual of [outer, inner])
      await expect(virtual.mount(folder, "x")).rejects.toThrow(/^EINVAL: .*overlaps '\/d'/);
  }
  expect([await code(outer.mount(inner, "again")), await code(inner.mount(root.folder("d2")))]).toEqual([
    "EINVAL",
    "ok",
  ]);
  await outer.dismount(inner);
  expect(await code(inner.mount(root.folder("d")))).toBe("ok");
});

test("cycles, bad names and missing folders are refused", async () => {
  const [a, b, c] = ["a", "b", "c"].map((name) => new VirtualFolder(name));
  await a.mount(await b.mount(c));
  expect([await code(a.mount(a)), await code(c.mount(a))]).toEqual(["ELOOP", "ELOOP"]);
  const root = await memory({});
  for (const name of [undefined, "", ".", "..", "x/y", "x\\y", "x::y", "x\0", "é".repeat(128)]) {
    expect(await code(a.mount(root, name))).toBe("EINVAL");
  }
  expect([await code(a.mount(root, "b")), await code(a.mount(root.folder("gone")))]).toEqual(["EEXIST", "ENOENT"]);
  expect(() => new VirtualFolder("x/y")).toThrow(/^EINVAL/);
});
