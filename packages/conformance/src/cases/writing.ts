import { type Case, needing } from "../case.js";
import { equal, fails, includes } from "../expect.js";
import { DIRECTORY } from "../tree.js";
import { bytes, longText, range } from "../values.js";

const SMALL = { "/f": "F", "/d/g": "G", "/e": DIRECTORY };

const CASES: Case[] = [
  {
    name: "writeFile creates files, empty and large ones too",
    tree: { "/d": DIRECTORY },
    async run({ write, holds }) {
      const large = longText(300_001);
      await write("/f", "F");
      await write("/d/empty", "");
      await write("/d/large", large);
      await holds({ "/f": "F", "/d/empty": "", "/d/large": large });
    },
  },
  {
    name: "writeFile keeps every byte value",
    async run({ fs }) {
      await fs.writeFile("/f", Uint8Array.from(range(256)));
      equal(await fs.readFile("/f"), Uint8Array.from(range(256)));
    },
  },
  {
    name: "writeFile replaces all of the old content",
    tree: { "/f": longText(150_000) },
    async run({ fs, read, write, holds }) {
      for (const text of ["short", "SHORT", "a little longer", ""]) {
        await write("/f", text);
        equal(await read("/f"), text);
        includes(await fs.stat("/f"), { size: text.length });
      }
      await holds({ "/f": "" });
    },
  },
  {
    name: "writeFile stores a copy of just the window that it is given",
    async run({ fs, read }) {
      const [buffer, whole] = [bytes("..abc.."), bytes("whole")];
      await fs.writeFile("/window", buffer.subarray(2, 5));
      await fs.writeFile("/whole", whole);
      equal([buffer, whole], [bytes("..abc.."), bytes("whole")], "the caller's arrays");
      for (const array of [buffer, whole, await fs.readFile("/window")]) array.fill(0);
      equal(await read("/window"), "abc");
      equal(await read("/whole"), "whole");
    },
  },
  {
    name: "writeFile needs a directory as its parent, and cannot replace one",
    tree: SMALL,
    async run({ write, unchanged }) {
      await fails(write("/no/f", ""), "ENOENT");
      await fails(write("/f/x", ""), "ENOTDIR");
      for (const path of ["/d", "/e", "/"]) await fails(write(path, ""), "EISDIR");
      await unchanged();
    },
  },
  {
    name: "mkdir makes one empty directory",
    async run({ fs, holds }) {
      await fs.mkdir("/d");
      await fs.mkdir("/d/e");
      includes(await fs.stat("/d/e"), { type: "directory" });
      await holds({ "/d/e": DIRECTORY });
    },
  },
  {
    name: "mkdir refuses what exists, and a parent that is missing or a file",
    tree: SMALL,
    async run({ fs, unchanged }) {
      for (const path of ["/d", "/f", "/"]) await fails(fs.mkdir(path), "EEXIST");
      await fails(fs.mkdir("/no/x"), "ENOENT");
      await fails(fs.mkdir("/f/x"), "ENOTDIR");
      await unchanged();
    },
  },
  {
    name: "a recursive mkdir makes parents and accepts a directory, but no file",
    tree: SMALL,
    async run({ fs, holds }) {
      for (const path of ["/a/b/c", "/d", "/"]) await fs.mkdir(path, { recursive: true });
      await fails(fs.mkdir("/f", { recursive: true }), "EEXIST");
      await fails(fs.mkdir("/f/x/y", { recursive: true }), "ENOTDIR");
      await holds({ ...SMALL, "/a/b/c": DIRECTORY });
    },
  },
  {
    name: "rm removes a file and leaves its directory",
    tree: SMALL,
    async run({ fs, holds }) {
      await fs.rm("/d/g");
      await fs.rm("/f", { recursive: true });
      await fails(fs.stat("/d/g"), "ENOENT");
      await holds({ "/d": DIRECTORY, "/e": DIRECTORY });
    },
  },
  {
    name: "rm of a missing path is ENOENT unless forced",
    tree: SMALL,
    async run({ fs, unchanged }) {
      await fails(fs.rm("/no"), "ENOENT");
      await fails(fs.rm("/no", { recursive: true }), "ENOENT");
      await fails(fs.rm("/f/x"), "ENOTDIR");
      await fs.rm("/no", { force: true });
      await fs.rm("/no/x", { force: true, recursive: true });
      await unchanged();
    },
  },
  {
    name: "rm of a directory is EISDIR unless recursive",
    tree: SMALL,
    async run({ fs, unchanged }) {
      await fails(fs.rm("/d"), "EISDIR");
      await fails(fs.rm("/e"), "EISDIR");
      await fails(fs.rm("/d", { force: true }), "EISDIR");
      await unchanged();
    },
  },
  {
    name: "a recursive rm removes the subtree and no name that merely starts like it",
    tree: { "/d/x": "", "/d/sub/y": "", "/d2/y": "Y", "/d.txt": "T", "/_/z": "" },
    async run({ fs, holds }) {
      await fs.rm("/_", { recursive: true });
      await fs.rm("/d", { recursive: true });
      await fails(fs.stat("/d/sub/y"), "ENOENT");
      await fs.mkdir("/d");
      await holds({ "/d": DIRECTORY, "/d2/y": "Y", "/d.txt": "T" });
    },
  },
  {
    name: "rmdir removes an empty directory and nothing else",
    tree: SMALL,
    async run({ fs, holds }) {
      await fails(fs.rmdir("/d"), "ENOTEMPTY");
      await fails(fs.rmdir("/f"), "ENOTDIR");
      await fails(fs.rmdir("/no"), "ENOENT");
      await fails(fs.rmdir("/"));
      await fs.rmdir("/e");
      await holds({ "/f": "F", "/d/g": "G" });
      await fs.rm("/d/g");
      await fs.rmdir("/d");
      await holds({ "/f": "F" });
    },
  },
  {
    name: "a removed name can come back as another type, and is listed once",
    tree: { "/d/f": "old", "/d/same": "old", "/d/sub/x": "" },
    async run({ fs, write, holds }) {
      for (const path of ["/d/f", "/d/same", "/d/sub"]) await fs.rm(path, { recursive: true });
      await fs.mkdir("/d/f");
      await write("/d/same", "new");
      await write("/d/sub", "file");
      await fails(fs.stat("/d/sub/x"), "ENOTDIR");
      await holds({ "/d/f": DIRECTORY, "/d/same": "new", "/d/sub": "file" });
    },
  },
  {
    name: "rename moves a file, within a directory or to another",
    tree: SMALL,
    async run({ fs, holds }) {
      await fs.rename("/f", "/f2");
      await fs.rename("/d/g", "/e/g");
      await fails(fs.stat("/f"), "ENOENT");
      await holds({ "/f2": "F", "/d": DIRECTORY, "/e/g": "G" });
    },
  },
  {
    name: "rename moves a directory with all that it holds, and nothing else",
    tree: { "/w/a": "A", "/w/e": DIRECTORY, "/w/sub/b": "B", "/w2/c": "C" },
    async run({ fs, write, holds }) {
      await write("/w/new", "N");
      await fs.rename("/w", "/w1");
      await fails(fs.stat("/w/sub/b"), "ENOENT");
      await holds({ "/w1/a": "A", "/w1/e": DIRECTORY, "/w1/new": "N", "/w1/sub/b": "B", "/w2/c": "C" });
    },
  },
  {
    name: "rename replaces a file or an empty directory",
    tree: { ...SMALL, "/old": "a longer text" },
    async run({ fs, holds }) {
      await fs.rename("/f", "/old");
      await fs.rename("/d", "/e");
      await holds({ "/old": "F", "/e/g": "G" });
    },
  },
  {
    name: "renaming an entry to itself changes nothing",
    tree: SMALL,
    async run({ fs, unchanged }) {
      await fs.rename("/f", "/f");
      await fs.rename("/d", "/./d");
      await fails(fs.rename("/no", "/no"), "ENOENT");
      await unchanged();
    },
  },
  {
    name: "a rename that Linux refuses has its code and changes nothing",
    tree: { ...SMALL, "/d/sub/x": "X" },
    async run({ fs, unchanged }) {
      await fails(fs.rename("/no", "/f"), "ENOENT");
      await fails(fs.rename("/f", "/no/f"), "ENOENT");
      await fails(fs.rename("/e", "/f/e"), "ENOTDIR");
      await fails(fs.rename("/f", "/e"), "EISDIR");
      await fails(fs.rename("/e", "/f"), "ENOTDIR");
      await fails(fs.rename("/e", "/d"), "ENOTEMPTY");
      await fails(fs.rename("/d/sub", "/d"), "ENOTEMPTY");
      await fails(fs.rename("/d", "/d/sub/inner"), "EINVAL");
      await unchanged();
    },
  },
  {
    name: "names can be swapped, and edited before and after",
    tree: { "/a": "A", "/b/f": "F" },
    async run({ fs, write, holds }) {
      await write("/a", "edited before");
      await fs.rename("/a", "/t");
      await fs.rename("/b", "/a");
      await fs.rename("/t", "/b");
      await write("/a/f", "edited after");
      await holds({ "/a/f": "edited after", "/b": "edited before" });
    },
  },
];

/** Creating, removing and renaming. */
export const WRITING = needing(["write access"], CASES);
