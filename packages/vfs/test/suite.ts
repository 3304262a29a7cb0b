import { MemoryAdapter } from "@stratafs/adapter-memory";
import { Stream, styles } from "@stratafs/streams";
import { FilePath, openFolder, VirtualFolder } from "@stratafs/vfs";
import { describe, expect, onTestFinished, test } from "vitest";

/** The paths of a listing, by iteration. */
export async function paths(listing) {
  const all = [];
  for await (const entry of listing) all.push(entry.path);
  return all;
}

/** Writes text files by path, and gives the folder. */
export async function fill(folder, files) {
  for (const [path, text] of Object.entries(files)) await folder.file(path).writeText(text);
  return folder;
}

/** The text of every file beneath a folder, by its path from there. */
export async function contents(folder) {
  const files = await folder.files({ deep: true }).toArray();
  const from = folder.path.replace(/\/?$/, "/").length;
  return Object.fromEntries(
    await Promise.all(files.map(async (file) => [file.path.slice(from), await file.readText()])),
  );
}

/** The error code of a call, or "ok". */
export const code = (answer) =>
  answer.then(
    () => "ok",
    (error) => error.code,
  );

const TREE = {
  "a.txt": "1",
  "install/b.txt": "22",
  "install/c.md": "333",
  "install/inside/d.txt": "4444",
  "install.log": "55555",
  "other/.hidden": "",
  "other/e.txt": "666666",
};

/**
 * The tests that hold on every adapter. `create` gives an adapter with a copy of all that `seed` holds. It may keep that
 * beneath what is written later, as a stack or a layer does.
 */
export function describeFolders(name, create) {
  async function open(files = TREE) {
    const seed = new MemoryAdapter();
    await fill(openFolder(seed), files);
    const adapter = await create(seed);
    onTestFinished(() => adapter.close?.());
    return { adapter, root: openFolder(adapter) };
  }

  describe(name, () => {
    test("a folder is made, opened, cleared and removed", async () => {
      const { root } = await open();
      const folder = root.folder(new FilePath("x\\y"));
      expect([folder.name, folder.path, folder.parent.path, root.parent]).toEqual(["y", "/x/y", "/x", undefined]);
      expect([await folder.exists(), await folder.writable(), await code(folder.open())]).toEqual([
        false,
        true,
        "ENOENT",
      ]);
      expect(await (await (await folder.create()).create()).exists()).toBe(true);
      await folder.remove();
      const install = root.folder("install");
      expect(await code(install.remove())).toBe("ENOTEMPTY");
      await install.clear();
      expect(await paths(install.entries())).toEqual([]);
      await root.folder("other").remove({ recursive: true });
      await root.flush();
      expect(await paths(root.folders())).toEqual(["/install", "/x"]);
    });

    test("a file is not taken for a folder, nor a folder for a file", async () => {
      const { root } = await open();
      const [folder, file] = [root.folder("a.txt"), root.file("other")];
      expect([await folder.exists(), await file.exists(), await root.file("a.txt/x").exists()]).toEqual([
        false,
        false,
        false,
      ]);
      const calls = [folder.remove({ recursive: true }), folder.create(), file.remove(), file.moveTo(root.file("n"))];
      expect(await Promise.all(calls.map(code))).toEqual(["ENOTDIR", "EEXIST", "EISDIR", "EISDIR"]);
      expect(await contents(root)).toEqual(TREE);
    });

    test("every way of writing makes missing parents", async () => {
      const { root } = await open({});
      const x = Uint8Array.of(120);
      await root.file("1/f").writeBytes(x);
      await root.file("2/f").appendBytes(x);
      await root.file("3/f").writeLines(["x", "y"], { newline: "\r\n" });
      await root.file("4/f").appendLines(["x"]);
      await root.file("5/f").create();
      await root.file("6/f").create(Stream.fromBytes(x));
      await root.file("7/f").create(new Blob([x]).stream());
      const output = await root.file("8/f").output();
      await Promise.all([output.write(x), output.close()]);
      expect(await code(root.file("9/f").input())).toBe("ENOENT");
      expect(Object.values(await contents(root))).toEqual(["x", "x", "x\r\ny\r\n", "x\n", "", "x", "x", "x"]);
      expect(await root.folder("9").exists()).toBe(false);
    });

    test("a file tells its size and time, and is removed", async () => {
      const file = (await open()).root.file("install/c.md");
      expect([await file.size(), await file.isReadOnly(), file.parent.name]).toEqual([3, false, "install"]);
      const { mtime, birthtime } = await file.stat();
      expect([await file.modified(), await file.created()]).toEqual([mtime, birthtime]);
      await file.remove();
      expect([await code(file.remove()), await code(file.remove({ force: true }))]).toEqual(["ENOENT", "ok"]);
    });

    test.each(["utf-8", "utf-16le", "utf-16be", "utf-32le", "utf-32be"])("appending keeps %s", async (encoding) => {
      const file = (await open({})).root.file("notes");
      await file.writeText("é\r\n上", { encoding, bom: true });
      await file.appendText("😀");
      await file.appendLines(["z"]);
      expect(await file.readText()).toBe("é\r\n上😀\r\nz\r\n");
      expect(await file.readLines()).toEqual(["é", "上😀", "z"]);
    });

    test("streams seek in a file, and keep others out as their style says", async () => {
      const file = (await open()).root.file("install.log");
      const reader = await file.open(styles.readExisting);
      expect(await code(file.output())).toBe("EBUSY");
      await reader.close();
      const stream = await file.open(styles.readWriteExisting);
      await stream.seek(-2, "end");
      await stream.write(Uint8Array.of(120));
      await stream.flush();
      expect(await code(file.input())).toBe("EBUSY");
      await stream.close();
      expect(await file.readText()).toBe("555x5");
    });

    test("a stream that fails leaves the old file, or none", async () => {
      const { root } = await open();
      const failing = () =>
        new ReadableStream({
          start: (out) => out.enqueue(Uint8Array.of(1)),
          pull: (out) => out.error({ code: "EIO" }),
        });
      for (const path of ["a.txt", "new"]) expect(await code(root.file(path).create(failing()))).toBe("EIO");
      expect(await contents(root)).toEqual(TREE);
    });

    test("files are copied and moved, within an adapter and across", async () => {
      const { root } = await open({ a: "A", b: "B", c: "C" });
      const away = openFolder(new MemoryAdapter());
      await root.file("a").copyTo(root.file("a"));
      await root.file("a").copyTo(root.file("b"));
      await root.file("b").moveTo(root.folder("d"));
      const moved = await root.file("c").moveTo(away.file("x/y"));
      expect(await contents(away)).toEqual({ "x/y": "C" });
      await moved.moveTo(root.file("a"));
      expect(await code(root.file("gone").copyTo(root.file("a")))).toBe("ENOENT");
      expect([await contents(root), await contents(away)]).toEqual([{ a: "C", "d/b": "A" }, {}]);
    });

    test("folders are copied and moved, within an adapter and across", async () => {
      const { root } = await open({ "d/a": "A", "d/e/b": "B" });
      const away = openFolder(new MemoryAdapter());
      await root.folder("d/empty").create();
      expect(await code(root.folder("d").copyTo(root.folder("d/e/new")))).toBe("EINVAL");
      await root.folder("d").copyTo(root.folder("copy"), { filter: (path) => path !== "/e" });
      const renamed = await root.folder("d").moveTo(root.folder("p/q"));
      await renamed.moveTo(away.folder("m"));
      expect(await paths(root.walk())).toEqual(["/copy", "/copy/a", "/copy/empty", "/p"]);
      expect(await code(away.folder("m").moveTo(root.folder("copy")))).toBe("ENOTEMPTY");
      await away.folder("m").moveTo(root.folder("p"));
      expect([await contents(root.folder("p")), await paths(away.walk())]).toEqual([{ a: "A", "e/b": "B" }, []]);
    });

    test("listings choose by depth, kind, glob and regex", async () => {
      const { root } = await open();
      expect(await paths(root.entries())).toEqual(["/a.txt", "/install", "/install.log", "/other"]);
      expect(await paths(root.folders({ deep: true }))).toEqual(["/install", "/install/inside", "/other"]);
      expect(await paths(root.files({ glob: "*.txt" }))).toEqual(["/a.txt"]);
      expect(await paths(root.files({ glob: "[ad].txt", deep: true }))).toEqual(["/a.txt", "/install/inside/d.txt"]);
      expect(await paths(root.files({ glob: "*/*.txt", regex: /^o/g }))).toEqual(["/other/e.txt"]);
      expect(await paths(root.folder("install").glob("**/*.txt"))).toEqual(["/install/b.txt", "/install/inside/d.txt"]);
      expect(await code(root.folder("gone").entries().toArray())).toBe("ENOENT");
    });

    test("a walk gives each folder before what it holds, in bulk or not, and can prune", async () => {
      const { root } = await open();
      const inInstall = ["/install/b.txt", "/install/c.md", "/install/inside", "/install/inside/d.txt"];
      const all = ["/a.txt", "/install", ...inInstall, "/install.log", "/other", "/other/.hidden", "/other/e.txt"];
      expect([await paths(root.walk()), await paths(root.walk({ prune: () => false }))]).toEqual([all, all]);
      expect(await paths(root.folder("install").walk())).toEqual(inInstall);
      const prune = async (folder) => folder.name === "install";
      expect(await paths(root.walk({ prune }))).toEqual(all.filter((path) => !inInstall.includes(path)));
    });

    test("selectors choose first and act later", async () => {
      const { root } = await open();
      const chosen = root.tree.subset("ins*").catalog("*.txt");
      await root.file("insert/late.txt").writeText("7");
      expect(await paths(chosen)).toEqual(["/insert/late.txt", "/install/b.txt", "/install/inside/d.txt"]);
      expect(await chosen.stats()).toEqual({ files: 3, folders: 0, entries: 3, bytes: 7 });
      expect(await root.self.stats()).toEqual({ files: 2, folders: 3, entries: 5, bytes: 6 });
      expect(await root.tree.stats()).toEqual({ files: 8, folders: 4, entries: 12, bytes: 22 });
      expect(await paths(root.tree.subset("*e*").subset("!o*"))).toEqual(["/insert", "/install/inside"]);
      expect(await paths(root.self.catalog(async (file) => (await file.size()) > 1))).toEqual(["/install.log"]);
    });

    test("its folders can be part of a virtual folder", async () => {
      const { root } = await open();
      const virtual = await new VirtualFolder("v").mount(root.folder("install/inside"), "in");
      await virtual.file("in/new/f").writeText("F");
      const copy = await virtual.copyTo(openFolder(new MemoryAdapter()));
      expect(await contents(copy)).toEqual({ "in/d.txt": "4444", "in/new/f": "F" });
    });

    test("links are listed as what they lead to, and cycles end", async () => {
      const { adapter, root } = await open({ "a/f": "F", "b/g": "G" });
      const links = { "/a/to-b": "../b", "/b/to-a": "../a", "/dangling": "nowhere", "/loop": "loop" };
      for (const [path, target] of Object.entries(links)) await adapter.symlink(target, path);
      const entries = await root.walk().toArray();
      expect(entries.filter((entry) => entry.isLink).map((entry) => entry.kind)).toEqual([
        "folder",
        "folder",
        "file",
        "file",
      ]);
      expect(await paths(root.folder("a").walk({ followLinks: true }))).toEqual([
        "/a/f",
        "/a/to-b",
        "/a/to-b/g",
        "/a/to-b/to-a",
      ]);
      expect(await paths(root.folder("a/to-b").walk())).toEqual(["/a/to-b/g", "/a/to-b/to-a"]);
      expect(await root.tree.stats()).toEqual({ files: 4, folders: 4, entries: 8, bytes: 2 });
      await root.folder("a/to-b").moveTo(openFolder(new MemoryAdapter(), "moved"));
      await root.folder("b/to-a").remove({ recursive: true });
      expect(await paths(root.glob("*/*"))).toEqual(["/a/f", "/b/g"]);
    });
  });
}
