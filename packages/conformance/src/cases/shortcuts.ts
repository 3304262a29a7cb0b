import type { Case } from "../case.js";
import { equal, fails, includes } from "../expect.js";
import { DIRECTORY, link } from "../tree.js";
import { decode } from "../values.js";

const PLAIN = { "/d/f": "F", "/d/sub/g": "G", "/d/sub.txt": "", "/d/void": DIRECTORY, "/d2": "" };
const LINKED = { "/d/f": "F", "/d/up": link(".."), "/l": link("d"), "/dangling": link("no") };

/** The optional methods that answer what the required ones could, and those that end an adapter's work. */
export const SHORTCUTS: Case[] = [
  {
    name: "realpath gives the absolute path of what exists",
    needs: ["realpath"],
    tree: PLAIN,
    async run({ fs }) {
      equal(await fs.realpath("d//sub/../f"), "/d/f");
      equal(await fs.realpath("/"), "/");
      await fails(fs.realpath("/no"), "ENOENT");
    },
  },
  {
    name: "realpath resolves every link, and shows nothing of the host",
    needs: ["realpath", "symlinks"],
    tree: LINKED,
    async run({ fs }) {
      equal(await fs.realpath("/l/up/l/f"), "/d/f");
      equal(await fs.realpath("/l/up"), "/");
      await fails(fs.realpath("/dangling"), "ENOENT");
    },
  },
  {
    name: "lookup agrees with lstat, and answers undefined on a miss",
    needs: ["lookup"],
    tree: PLAIN,
    async run({ fs }) {
      const { type, size, mode, mtime, version } = await fs.lstat("/d/f");
      const timed = fs.capabilities().times === false ? {} : { mtime };
      includes(await fs.lookup("/d/f"), { type, size, mode, version, ...timed });
      includes(await fs.lookup("/"), { type: "directory" });
      for (const path of ["/no", "/no/x", "/d/f/x"]) equal(await fs.lookup(path), undefined);
    },
  },
  {
    name: "lookup follows no link, not even in the prefix",
    needs: ["lookup", "symlinks"],
    tree: LINKED,
    async run({ fs }) {
      includes(await fs.lookup("/l"), { type: "symlink", target: "d" });
      equal(await fs.lookup("/l/f"), undefined);
    },
  },
  {
    name: "readPlain gives a copy of a file's bytes, or undefined",
    needs: ["readPlain"],
    tree: PLAIN,
    async run({ fs, read }) {
      const content = await fs.readPlain("/d/f");
      if (content) equal(decode(content), "F");
      content?.fill(0);
      equal(await read("/d/f"), "F");
      for (const path of ["/no", "/d", "/d/f/x"]) equal(await fs.readPlain(path), undefined);
    },
  },
  {
    name: "readPlain follows no link",
    needs: ["readPlain", "symlinks"],
    tree: { ...LINKED, "/file": link("d/f") },
    async run({ fs }) {
      for (const path of ["/l/f", "/file"]) equal(await fs.readPlain(path), undefined);
    },
  },
  {
    name: "walk lists a whole subtree, sorted by path",
    needs: ["walk"],
    tree: PLAIN,
    async run({ fs }) {
      const entries = (await fs.walk("/d")).map(({ path, type }) => `${type} ${path}`);
      equal(entries, ["file /d/f", "directory /d/sub", "file /d/sub.txt", "file /d/sub/g", "directory /d/void"]);
      equal(await fs.walk("/d/void"), []);
      await fails(fs.walk("/no"), "ENOENT");
      await fails(fs.walk("/d2"), "ENOTDIR");
    },
  },
  {
    name: "walk lists links and does not follow them",
    needs: ["walk", "symlinks"],
    tree: LINKED,
    async run({ fs }) {
      const entries = (await fs.walk("/")).map(({ path, type }) => `${type} ${path}`);
      equal(entries, ["directory /d", "file /d/f", "symlink /d/up", "symlink /dangling", "symlink /l"]);
    },
  },
  {
    name: "which points at the entry in its own adapter, and is null for a missing path",
    needs: ["which"],
    tree: PLAIN,
    async run({ fs }) {
      equal(await fs.which("/no"), null);
      const source = await fs.which("/d/f");
      if (source) equal(decode(await source.adapter.readFile(source.path)), "F");
    },
  },
  {
    name: "flush keeps the tree, and the adapter goes on working",
    needs: ["flush", "write access"],
    tree: { "/a": "A" },
    async run({ fs, write, holds }) {
      await write("/b", "B");
      await fs.flush();
      await write("/c", "C");
      await holds({ "/a": "A", "/b": "B", "/c": "C" });
    },
  },
  {
    name: "calls after close are EBADF, but closing again is harmless",
    needs: ["close"],
    tree: { "/f": "F" },
    async run({ fs }) {
      await fs.close();
      await fails(fs.readFile("/f"), "EBADF");
      await fails(fs.readdir("/"), "EBADF");
      await fs.close();
    },
  },
];
