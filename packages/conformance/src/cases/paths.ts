import { type Case, needing } from "../case.js";
import { equal, fails, includes } from "../expect.js";
import { DIRECTORY } from "../tree.js";

const ODD_NAMES = ["my notes.txt", "100%", "%41", "a+b", "a&b=c", "#1", "q?", "it's", "_", "..x", ".hidden", "日本語"];

const CASE_BLIND: Case[] = [
  {
    name: "ignoring case, names keep their spelling and match in any case and normal form",
    tree: { "/Docs/ReadMe.md": "R", "/Caf\u00e9": "C" },
    async run({ read, unchanged }) {
      equal(await read("/docs/README.MD"), "R");
      equal(await read("/CAFE\u0301"), "C");
      await unchanged();
    },
  },
  {
    name: "ignoring case, another spelling changes the same entry",
    needs: ["write access"],
    tree: { "/Docs/a.txt": "old", "/Gone": "" },
    async run({ fs, write, holds }) {
      await write("/DOCS/A.txt", "new");
      await write("/docs/New", "N");
      await fails(fs.mkdir("/docs"), "EEXIST");
      await fs.rm("/gONE");
      await holds({ "/Docs/a.txt": "new", "/Docs/New": "N" });
    },
  },
  {
    name: "ignoring case, a rename can respell a name",
    needs: ["write access"],
    tree: { "/readme.md": "R", "/docs/f": "F" },
    async run({ fs, holds }) {
      await fs.rename("/readme.md", "/README.md");
      await fs.rename("/docs", "/Docs");
      await fails(fs.rename("/Docs", "/DOCS/inner"), "EINVAL");
      await holds({ "/README.md": "R", "/Docs/f": "F" });
    },
  },
];

/** How paths and names are read. */
export const PATHS: Case[] = [
  {
    name: "the leading slash is optional, and dots and doubled slashes are resolved as text",
    tree: { "/d/f": "F" },
    async run({ fs, read }) {
      for (const path of ["d/f", "./d/./f", "//d///f", "/d/../d/f", "/missing/../d/f"]) equal(await read(path), "F");
      for (const path of ["/d/", "/d/.", ".", "/d/.."]) includes(await fs.stat(path), { type: "directory" });
    },
  },
  {
    name: "dot-dot stops at the root",
    tree: { "/f": "F" },
    async run({ fs, read }) {
      equal(await read("/../../f"), "F");
      equal(await read("../f"), "F");
      equal(await fs.readdir("/.."), await fs.readdir("/"));
    },
  },
  {
    name: "changes resolve their paths as reads do",
    needs: ["write access"],
    async run({ fs, write, holds }) {
      await fs.mkdir("d/");
      await write("d//./a", "A");
      await write("/d/../b", "B");
      await write("/gone", "");
      await fs.rename("./b", "d/x/../c");
      await fs.rm("d/../gone");
      await holds({ "/d/a": "A", "/d/c": "B" });
    },
  },
  {
    name: "a NUL in a path is EINVAL",
    tree: { "/f": "F" },
    async run({ fs, write, unchanged }) {
      await fails(fs.readFile("/f\0"), "EINVAL");
      await fails(fs.stat("/\0/f"), "EINVAL");
      if (fs.capabilities().readOnly) return;
      await fails(write("/a\0b", ""), "EINVAL");
      await fails(fs.rename("/f", "/a\0b"), "EINVAL");
      await unchanged();
    },
  },
  {
    name: "a name past 255 bytes or a path past 4,096 is ENAMETOOLONG",
    tree: { [`/${"n".repeat(200)}`]: "N" },
    async run({ fs, write, unchanged }) {
      await fails(fs.stat(`/${"n".repeat(256)}`), "ENAMETOOLONG");
      await fails(fs.stat(`/${"é".repeat(128)}`), "ENAMETOOLONG");
      await fails(fs.stat("/abcdefghi".repeat(410)), "ENAMETOOLONG");
      if (!fs.capabilities().readOnly) await fails(write(`/${"n".repeat(256)}`, ""), "ENAMETOOLONG");
      await unchanged();
    },
  },
  {
    name: "__proto__ and its like are ordinary names",
    tree: { "/__proto__/constructor": "C", "/d": DIRECTORY },
    async run({ fs, unchanged }) {
      for (const path of ["/d/__proto__", "/constructor", "/toString"]) await fails(fs.stat(path), "ENOENT");
      await unchanged();
    },
  },
  {
    name: "names may hold spaces, punctuation and any script",
    tree: Object.fromEntries(ODD_NAMES.map((name) => [`/${name}`, name])),
    async run({ fs, unchanged }) {
      await unchanged();
      for (const path of ["/A", "/a b", "/x"]) equal(await fs.exists(path), false);
    },
  },
  {
    name: "a backslash is an ordinary character",
    needs: ["write access"],
    tree: { "/a": DIRECTORY },
    async run({ write, holds }) {
      await write("/a\\b", "B");
      await holds({ "/a": DIRECTORY, "/a\\b": "B" });
    },
  },
  {
    name: "names that differ in case or normal form are different",
    needs: ["caseSensitive"],
    tree: { "/a": "lower", "/A": "upper", "/b": "", "/\u00e9": "composed" },
    async run({ fs, unchanged }) {
      await fails(fs.stat("/B"), "ENOENT");
      await fails(fs.stat("/e\u0301"), "ENOENT");
      await unchanged();
    },
  },
  ...needing(["caseSensitive: false"], CASE_BLIND),
];
