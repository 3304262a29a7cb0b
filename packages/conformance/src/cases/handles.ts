import type { FileHandle, OpenFlags } from "@stratafs/contract";
import { type Case, needing, type Subject } from "../case.js";
import { equal, fails, includes } from "../expect.js";
import { DIRECTORY, link } from "../tree.js";
import { bytes, decode, longText } from "../values.js";

const LARGE = longText(200_000);

const textAt = async (file: FileHandle, position = 0, length = 100) => decode(await file.read(position, length));

/** Opens a file for `work`, and closes it whatever happens. */
async function opened(fs: Subject, path: string, flags: OpenFlags, work: (file: FileHandle) => Promise<unknown>) {
  const file = await fs.open(path, flags);
  try {
    await work(file);
  } finally {
    await file.close();
  }
}

const READS: Case[] = [
  {
    name: "a handle reads by position, and less at the end of the file",
    tree: { "/f": "0123456789", "/large": LARGE },
    async run({ fs }) {
      await opened(fs, "/f", "r", async (file) => {
        equal(await textAt(file, 7, 10), "789");
        (await file.read(0, 10)).fill(0);
        equal(await textAt(file, 2, 3), "234");
        equal(await textAt(file, 50, 1), "");
        equal(await textAt(file, 0, 0), "");
        includes(await file.stat(), { type: "file", size: 10 });
      });
      await opened(fs, "/large", "r", async (file) => {
        equal(await textAt(file, 131_000, 100), LARGE.slice(131_000, 131_100));
        equal(await textAt(file, 5, 150_000), LARGE.slice(5, 150_005));
      });
    },
  },
  {
    name: "a handle opened to read needs its file, and cannot change it",
    tree: { "/f": "F" },
    async run({ fs, unchanged }) {
      await fails(fs.open("/no", "r"), "ENOENT");
      await opened(fs, "/f", "r", async (file) => {
        await fails(file.write(0, bytes("x")), "EBADF");
        await fails(file.truncate(0), "EINVAL", "EBADF");
      });
      await unchanged();
    },
  },
  {
    name: "a closed handle is EBADF, but may be closed again",
    tree: { "/f": "F" },
    async run({ fs }) {
      const file = await fs.open("/f", "r");
      await file.close();
      await fails(file.read(0, 1), "EBADF");
      await fails(file.stat(), "EBADF");
      await file.close();
    },
  },
];

const CHANGES: Case[] = [
  {
    name: "each flag creates, truncates or refuses as in Node",
    tree: { "/d": DIRECTORY },
    async run({ fs, read, write }) {
      const touch = (path: string, flags: OpenFlags) => opened(fs, path, flags, async () => {});
      for (const flags of ["r+", "w", "w+", "wx", "wx+", "a", "a+", "ax", "ax+"] as const) {
        await write("/old", "old");
        await (flags.includes("x") ? fails(touch("/old", flags), "EEXIST") : touch("/old", flags));
        equal(await read("/old"), flags === "w" || flags === "w+" ? "" : "old");
        if (flags === "r+") await fails(touch("/new", flags), "ENOENT");
        else await touch("/new", flags).then(() => fs.rm("/new"));
      }
      await fails(touch("/d", "w"), "EISDIR");
      await fails(touch("/no/f", "w"), "ENOENT");
    },
  },
  {
    name: "a handle writes a copy in place, and fills a gap with zeros",
    tree: { "/f": "abcdef" },
    async run({ fs, read }) {
      await opened(fs, "/f", "r+", async (file) => {
        const piece = bytes("XY");
        await file.write(1, piece);
        piece.fill(0);
        await file.write(8, bytes("Z"));
        equal(await textAt(file), "aXYdef\0\0Z");
        includes(await file.stat(), { size: 9 });
        await file.sync();
        equal(await read("/f"), "aXYdef\0\0Z");
      });
    },
  },
  {
    name: "a write into a large file leaves the rest of it alone",
    tree: { "/large": LARGE },
    async run({ fs, read }) {
      await opened(fs, "/large", "r+", (file) => file.write(65_530, bytes("x".repeat(70_000))));
      equal(await read("/large"), LARGE.slice(0, 65_530) + "x".repeat(70_000) + LARGE.slice(135_530));
    },
  },
  {
    name: "truncate cuts a file, and extends it with zeros rather than old bytes",
    tree: { "/f": "abcdef" },
    async run({ fs, read }) {
      await opened(fs, "/f", "r+", async (file) => {
        await file.truncate(2);
        equal(await textAt(file), "ab");
        await file.truncate(4);
      });
      equal(await read("/f"), "ab\0\0");
    },
  },
  {
    name: "a handle opened to append ignores the position, and one opened to write cannot read",
    tree: { "/f": "old" },
    async run({ fs, read }) {
      await opened(fs, "/f", "a", async (file) => {
        await file.write(0, bytes("+1"));
        await file.write(99, bytes("+2"));
        await fails(file.read(0, 1), "EBADF");
      });
      equal(await read("/f"), "old+1+2");
    },
  },
  {
    name: "a handle follows its file through renames",
    tree: { "/d/f": "old" },
    async run({ fs, write, holds }) {
      await opened(fs, "/d/f", "r+", async (file) => {
        await fs.rename("/d/f", "/d/g");
        await write("/d/f", "other");
        await fs.rename("/d", "/e");
        equal(await textAt(file), "old");
        await file.write(0, bytes("new"));
      });
      await holds({ "/e/f": "other", "/e/g": "new" });
    },
  },
  {
    name: "a handle outlives its file's removal, and does not bring it back",
    tree: { "/f": "old", "/d/g": "G" },
    async run({ fs, write, holds }) {
      await opened(fs, "/f", "r+", async (file) => {
        await fs.rm("/f");
        await file.write(3, bytes("er"));
        equal(await fs.exists("/f"), false);
        await write("/f", "other");
        equal(await textAt(file), "older");
      });
      await opened(fs, "/d/g", "r", async (file) => {
        await fs.rm("/d", { recursive: true });
        equal(await textAt(file), "G");
      });
      await holds({ "/f": "other" });
    },
  },
  {
    name: "a handle keeps its file when another is renamed over it",
    tree: { "/f": "old", "/g": "replacement" },
    async run({ fs, holds }) {
      await opened(fs, "/f", "r+", async (file) => {
        await fs.rename("/g", "/f");
        await file.write(0, bytes("O"));
        equal(await textAt(file), "Old");
      });
      await holds({ "/f": "replacement" });
    },
  },
  {
    name: "open follows a link, unless the file must be new",
    needs: ["symlinks"],
    tree: { "/l": link("f") },
    async run({ fs, holds }) {
      await fails(fs.open("/l", "wx"), "EEXIST");
      await opened(fs, "/l", "w", (file) => file.write(0, bytes("F")));
      await holds({ "/l": link("f"), "/f": "F" });
    },
  },
];

/** Open files. */
export const HANDLES = needing(["open"], [...READS, ...needing(["write access"], CHANGES)]);
