import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { MemoryAdapter } from "@stratafs/adapter-memory";
import { ZipAdapter } from "@stratafs/adapter-zip";
import { createLayer } from "@stratafs/core";
import { subtree } from "@stratafs/engine";
import { Stack } from "@stratafs/stack";
import { openFolder } from "@stratafs/vfs";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { code, contents, fill, paths } from "./suite.js";

async function memory(files = {}) {
  const adapter = new MemoryAdapter();
  return { adapter, root: await fill(openFolder(adapter), files) };
}

async function readOnly(adapter) {
  const stack = new Stack();
  await stack.mount(adapter, { access: { read: true, write: false, delete: false } });
  return openFolder(stack);
}

describe("text", () => {
  test.each([
    ["", []],
    ["\n", [""]],
    ["a\nb\r\nc\rd", ["a", "b", "c", "d"]],
    ["a\n\n", ["a", ""]],
  ])("%j has the lines %j", async (text, lines) => {
    expect(await (await memory({ f: text })).root.file("f").readLines()).toEqual(lines);
  });

  test("a file in a code page is refused until its encoding is given, for appending too", async () => {
    const file = (await memory()).root.file("menu.txt");
    await file.writeLines(["tea", "café"], { encoding: "windows-1252" });
    await expect(file.readLines()).rejects.toThrow(
      /^EILSEQ: cannot decode '\/menu.txt': it is not valid utf-8 on line 2/,
    );
    expect(await code(file.appendText("€"))).toBe("EILSEQ");
    await file.appendText("€", { encoding: "windows-1252" });
    expect([await file.readText({ encoding: "windows-1252" }), await file.size()]).toEqual(["tea\ncafé\n€", 10]);
  });

  test("appending is not misled by a character across the end of its sample, or by a lone mark", async () => {
    const { root } = await memory({ long: `${"x".repeat(4095)}😀` });
    await root.file("long").appendLines(["a"]);
    expect((await root.file("long").readText()).slice(4095)).toBe("😀\na\n");
    await root.file("mark").writeText("", { encoding: "utf-16be" });
    await root.file("mark").appendLines(new Blob(["a"]).stream().pipeThrough(new TextDecoderStream()));
    expect([...(await root.file("mark").readBytes())]).toEqual([0xfe, 0xff, 0, 97, 0, 10]);
  });

  test("what is not text or lines is refused before the file is touched", async () => {
    const file = (await memory({ f: "old" })).root.file("f");
    await expect(file.writeLines("text")).rejects.toThrow("not one string");
    await expect(file.writeText(undefined)).rejects.toThrow("must be a string");
    expect(await file.readText()).toBe("old");
  });
});

describe("copying and moving lose nothing", () => {
  test("when two adapters show the same file", async () => {
    const { adapter, root } = await memory({ "d/f": "F" });
    const view = openFolder(subtree(adapter, "/d"));
    await root.file("d/f").copyTo(view);
    await root.file("d/f").moveTo(view);
    expect(await contents(root)).toEqual({ "d/f": "F" });
  });

  test("when the target lies inside the source through another adapter", async () => {
    const { adapter, root } = await memory({ "d/f": "F" });
    expect(await code(root.folder("d").moveTo(openFolder(subtree(adapter, "/d"), "in")))).toBe("ENOTEMPTY");
    expect(await contents(root)).toEqual({ "d/in/f": "F" });
  });

  test("when the source or the target is read-only", async () => {
    const { root } = await memory({ f: "mine" });
    const locked = await readOnly((await memory({ "d/f": "theirs" })).adapter);
    const file = locked.file("d/f");
    expect([await file.isReadOnly(), await locked.folder("new").writable()]).toEqual([true, false]);
    for (const [from, to] of [
      [file, root],
      [root.file("f"), file],
      [file.parent, root.folder("n")],
    ]) {
      expect(await code(from.moveTo(to))).toBe("EROFS");
    }
    expect([await contents(root), await contents(locked)]).toEqual([{ f: "mine" }, { "d/f": "theirs" }]);
  });

  test("when the finished copy cannot take the target's place", async () => {
    const source = await memory({ f: "new", other: "linked" });
    await source.adapter.symlink("other", "/link");
    await source.adapter.chmod("/f", 0o750);
    await source.adapter.utimes("/f", 1, 2);
    const { adapter, root } = await memory({ f: "old" });
    vi.spyOn(adapter, "rename").mockRejectedValue({ code: "EPERM" });
    for (const name of ["f", "link"]) {
      for (const how of ["copyTo", "moveTo"])
        expect(await code(source.root.file(name)[how](root.file("f")))).toBe("EPERM");
    }
    expect(await contents(root)).toEqual({ f: "old" });
    expect(await contents(source.root)).toEqual({ f: "new", link: "linked", other: "linked" });
    expect(await source.adapter.stat("/f")).toMatchObject({ mode: 0o750, mtime: new Date(2000) });
    expect(await source.adapter.readlink("/link")).toBe("other");
  });

  test("when a stream fails behind a link to a missing file", async () => {
    const { adapter, root } = await memory();
    await adapter.symlink("missing", "/link");
    const failing = new ReadableStream({ pull: (out) => out.error({ code: "EIO" }) });
    expect(await code(root.file("link").create(failing))).toBe("EIO");
    expect(await adapter.readdir("/")).toEqual([{ name: "link", type: "symlink" }]);
  });

  test("not even a replaced file's owner", async () => {
    const { adapter, root } = await memory({ f: "old", g: "new" });
    await adapter.chown("/f", 5, 6);
    expect(await (await root.file("g").copyTo(root.file("f"))).stat()).toMatchObject({ uid: 5, gid: 6 });
  });

  test("when the target cannot hold an entry", async () => {
    const { root } = await memory({ "d/A": "1", "d/a": "2" });
    const target = openFolder(new MemoryAdapter({ caseSensitive: false }));
    await expect(root.folder("d").moveTo(target)).rejects.toThrow("1 left out, starting with '/a'");
    expect(await contents(root)).toEqual({ "d/A": "1", "d/a": "2" });
  });

  test("when a mirror would remove its own source", async () => {
    const { root } = await memory({ "d/f": "F" });
    expect(await code(root.folder("d").copyTo(root, { mirror: true }))).toBe("EINVAL");
  });

  test("not even a moved file's mode and time", async () => {
    const { adapter, root } = await memory({ run: "" });
    await adapter.chmod("/run", 0o750);
    await adapter.utimes("/run", 1, 2);
    const moved = await root.file("run").moveTo((await memory()).root);
    expect([(await moved.stat()).mode, await moved.accessed(), await moved.modified()]).toEqual([
      0o750,
      new Date(1000),
      new Date(2000),
    ]);
  });
});

test("closing an archive's folder writes or discards its changes", async () => {
  const scratch = mkdtempSync(join(tmpdir(), "stratafs-vfs-"));
  onTestFinished(() => rmSync(scratch, { recursive: true }));
  const path = join(scratch, "a.zip");
  await (await fill(openFolder(await ZipAdapter.create(path)), { closed: "1" }))[Symbol.asyncDispose]();
  const root = await fill(openFolder(await ZipAdapter.open(path, { writable: true })), { flushed: "2" });
  await root.flush();
  await (await fill(root, { discarded: "3" })).close({ commit: false });
  const saved = openFolder(await ZipAdapter.open(path));
  expect(await contents(saved)).toEqual({ closed: "1", flushed: "2" });
  await saved.close();
});

describe.each([
  ["a stack", (stack) => stack],
  ["a layer over a stack", (stack) => createLayer({ adapter: stack })],
])("on %s", (_, wrap) => {
  async function shaders() {
    const stack = new Stack();
    await stack.mount((await memory({ "a.frag": "old", "b.frag": "B" })).adapter, { name: "base", at: "/shaders" });
    await stack.mount((await memory({ "shaders/a.frag": "new", "shaders/std::x": "X" })).adapter, { name: "mod" });
    return openFolder(wrap(stack), "shaders");
  }

  test("the name of a mount is no way round its access, or round a layer", async () => {
    const { adapter, root } = await memory({ f: "old" });
    const stack = new Stack();
    await stack.mount(adapter, { name: "base", access: { read: true, write: false, delete: false } });
    const top = openFolder(wrap(stack));
    const local = await top.file("f").local();
    const source = (await memory({ g: "" })).root;
    await expect(local.writeText("new")).rejects.toThrow(/^E/);
    await expect(top.file("base::d/new").writeText("new")).rejects.toThrow(/^E/);
    await expect(source.copyTo(local.parent)).rejects.toThrow(/^ENOTSUP/);
    expect([await contents(root), await contents(top)]).toEqual([{ f: "old" }, { f: "old" }]);
  });

  test("an entry tells its mount", async () => {
    const folder = await shaders();
    const mounts = ["a.frag", "b.frag", "gone"].map((name) => folder.file(name).mount());
    expect(await Promise.all(mounts)).toEqual(["mod", "base", undefined]);
  });

  test("local() and a mount's name look into that mount alone", async () => {
    const folder = await shaders();
    const old = folder.file("base::a.frag");
    expect([old.name, await old.readText(), await old.mount()]).toEqual(["a.frag", "old", "base"]);
    expect(await paths((await folder.local()).files())).toEqual(["/shaders/a.frag", "/shaders/std::x"]);
    const neighbours = (await folder.file("b.frag").local()).parent;
    expect(await contents(await neighbours.copyTo((await memory()).root))).toEqual({ "a.frag": "old", "b.frag": "B" });
    expect([await folder.file("mod::b.frag").exists(), await folder.file("std::x").readText()]).toEqual([false, "X"]);
  });
});

test("a layer with a root over a stack reaches a mount from its top", async () => {
  const stack = new Stack();
  await stack.mount((await memory({ "d/f": "F" })).adapter, { name: "base" });
  const root = openFolder(createLayer({ adapter: stack, root: "/d" }));
  expect([await root.file("base::d/f").readText(), (await root.file("f").local()).path]).toEqual(["F", "/d/f"]);
});

test("listings are lazy, count in one pass, and survive the removal of what they gave", async () => {
  const { adapter, root } = await memory({ "a/b/f": "", "c/f": "" });
  const readdir = vi.spyOn(adapter, "readdir");
  const files = root.tree.catalog();
  expect(readdir).not.toHaveBeenCalled();
  await files[Symbol.asyncIterator]().next();
  expect(readdir.mock.calls.splice(0).flat()).toEqual(["/", "/a", "/a/b"]);
  await files.stats();
  expect(readdir.mock.calls.flat()).toEqual(["/", "/a", "/a/b", "/c"]);
  for await (const folder of root.tree.subset("a")) await folder.remove({ recursive: true });
  for await (const folder of root.glob("**")) await folder.remove({ recursive: true });
  expect(await paths(root.entries())).toEqual([]);
});

test("a folder that is spelled in another case lists the same in bulk", async () => {
  const root = await fill(openFolder(new MemoryAdapter({ caseSensitive: false })), { "Maps/Sub/a": "" });
  expect(await paths(root.folder("MAPS").walk())).toEqual(["/MAPS/Sub", "/MAPS/Sub/a"]);
});

test("common slips are explained", async () => {
  const { root } = await memory({ f: "" });
  expect(() => openFolder(ZipAdapter.create())).toThrow("is an `await` missing?");
  expect(() => root.file(undefined)).toThrow("must be a string or a FilePath");
  await expect(root.file("f").copyTo("g")).rejects.toThrow("must be a File or a Folder");
});
