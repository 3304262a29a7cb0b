import { type Case, needing } from "../case.js";
import { equal, fails, includes } from "../expect.js";
import { DIRECTORY, link } from "../tree.js";
import { range } from "../values.js";

const LINKED = { "/a/f": "content", "/dir": link("/a"), "/file": link("a/f"), "/dangling": link("missing") };

const READS: Case[] = [
  {
    name: "stat follows a final link, and lstat and readdir describe it",
    tree: LINKED,
    async run({ fs, read, unchanged }) {
      includes(await fs.stat("/file"), { type: "file", size: 7 });
      includes(await fs.stat("/dir"), { type: "directory" });
      includes(await fs.lstat("/file"), { type: "symlink", size: 3 });
      equal(await read("/file"), "content");
      equal(await fs.readdir("/dir"), await fs.readdir("/a"));
      await unchanged();
    },
  },
  {
    name: "a link in the prefix is always followed",
    tree: { ...LINKED, "/a/inner": link("f") },
    async run({ fs, read }) {
      includes(await fs.lstat("/dir/f"), { type: "file" });
      equal(await fs.readlink("/dir/inner"), "f");
      equal(await read("/dir/inner"), "content");
      await fails(fs.lstat("/file/x"), "ENOTDIR");
      await fails(fs.lstat("/dangling/x"), "ENOENT");
    },
  },
  {
    name: "a relative link resolves from its real directory, and an absolute one from the root",
    tree: {
      "/f": "top",
      "/a/f": "middle",
      "/a/b/up": link("../f"),
      "/a/b/root": link("/f"),
      "/short": link("a/b"),
      "/through": link("short/../f"),
    },
    async run({ read }) {
      equal(await read("/a/b/up"), "middle");
      equal(await read("/a/b/root"), "top");
      equal(await read("/short/up"), "middle");
      equal(await read("/through"), "middle");
      equal(await read("/short/../f"), "top");
    },
  },
  {
    name: "a link cannot lead out of the root",
    tree: { "/f": "inside", "/up": link("../../.."), "/host": link("/etc") },
    async run({ fs, read }) {
      equal(await read("/up/f"), "inside");
      equal(await fs.readdir("/up"), await fs.readdir("/"));
      await fails(fs.stat("/host"), "ENOENT");
    },
  },
  {
    name: "a dangling link is there for lstat alone",
    tree: LINKED,
    async run({ fs }) {
      equal(await fs.exists("/dangling"), false);
      equal(await fs.exists("/file"), true);
      includes(await fs.lstat("/dangling"), { type: "symlink" });
      await fails(fs.stat("/dangling"), "ENOENT");
      await fails(fs.readFile("/dangling"), "ENOENT");
    },
  },
  {
    name: "a cycle of links is ELOOP",
    tree: { "/a": link("b"), "/b": link("/a") },
    async run({ fs }) {
      await fails(fs.stat("/a"), "ELOOP");
      await fails(fs.readFile("/a"), "ELOOP");
      await fails(fs.lstat("/a/x"), "ELOOP");
      equal(await fs.exists("/a"), false);
    },
  },
  {
    name: "forty links are followed, and no more",
    tree: { "/0": "end", ...Object.fromEntries(range(41).map((index) => [`/${index + 1}`, link(`${index}`)])) },
    async run({ fs, read }) {
      equal(await read("/40"), "end");
      await fails(fs.readFile("/41"), "ELOOP");
    },
  },
];

const CHANGES: Case[] = [
  {
    name: "symlink stores its text unchanged",
    tree: { "/d": DIRECTORY },
    async run({ fs }) {
      for (const [index, target] of ["../f", "/f", "./a//b/../é/"].entries()) {
        await fs.symlink(target, `/d/${index}`);
        equal(await fs.readlink(`/d/${index}`), target);
      }
      includes(await fs.lstat("/d/2"), { type: "symlink", size: 13 });
    },
  },
  {
    name: "symlink and mkdir refuse a name that is taken, even by a dangling link",
    tree: LINKED,
    async run({ fs, unchanged }) {
      for (const path of ["/a", "/a/f", "/file", "/dangling"]) await fails(fs.symlink("x", path), "EEXIST");
      await fails(fs.mkdir("/dangling"), "EEXIST");
      await fails(fs.symlink("x", "/no/l"), "ENOENT");
      await fails(fs.symlink("x", "/a/f/l"), "ENOTDIR");
      await unchanged();
    },
  },
  {
    name: "writing through a link changes or creates what it leads to",
    tree: LINKED,
    async run({ fs, write, holds }) {
      await write("/file", "new");
      await write("/dir/g", "G");
      await write("/dangling", "M");
      await fs.mkdir("/dir/x/y", { recursive: true });
      await holds({ ...LINKED, "/a/f": "new", "/a/g": "G", "/a/x/y": DIRECTORY, "/missing": "M" });
    },
  },
  {
    name: "rm removes a link and never what it leads to",
    tree: { ...LINKED, "/holder/l": link("../a") },
    async run({ fs, holds }) {
      await fails(fs.rmdir("/dir"), "ENOTDIR");
      await fs.rm("/holder", { recursive: true });
      await fs.rm("/dir", { recursive: true });
      await fs.rm("/file");
      await fs.rm("/dangling");
      await holds({ "/a/f": "content" });
    },
  },
  {
    name: "rename moves or replaces a link itself",
    tree: { ...LINKED, "/new": "N" },
    async run({ fs, holds }) {
      await fs.rename("/dangling", "/a/moved");
      await fs.rename("/new", "/file");
      await fails(fs.rename("/a", "/dir/inner"), "EINVAL");
      await fails(fs.rename("/a", "/dir"), "ENOTDIR");
      await holds({ "/a/f": "content", "/a/moved": link("missing"), "/dir": link("/a"), "/file": "N" });
    },
  },
  {
    name: "a directory replaced by a link is reached through the link",
    tree: { "/a/f": "first", "/b/f": "second" },
    async run({ fs, read }) {
      equal(await read("/a/f"), "first");
      await fs.rm("/a", { recursive: true });
      await fs.symlink("b", "/a");
      equal(await read("/a/f"), "second");
    },
  },
];

/** Symbolic links. */
export const LINKS = needing(["symlinks"], [...READS, ...needing(["write access"], CHANGES)]);
