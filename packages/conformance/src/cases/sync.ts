import type { StatResult } from "@stratafs/contract";
import { type Case, needing, type Subject } from "../case.js";
import { codeOf, ensure, equal } from "../expect.js";
import { DIRECTORY, link, sketchOf } from "../tree.js";
import { bytes, decode } from "../values.js";

const TREE = { "/f": "F", "/d/g": "G", "/e": DIRECTORY };
const READS = ["readFile", "readdir", "stat", "lstat", "readlink", "exists", "realpath", "lookup", "walk"];

type Call = [method: string, ...args: unknown[]];

const CHANGES: Call[] = [
  ["writeFile", "/new", bytes("N"), { mode: 0o600 }],
  ["writeFile", "/f", bytes("edited")],
  ["writeFile", "/no/f", bytes("")],
  ["writeFile", "/d", bytes("")],
  ["mkdir", "/a/b", { recursive: true }],
  ["mkdir", "/a"],
  ["rename", "/d", "/a/b"],
  ["rename", "/f", "/a"],
  ["symlink", "a/b", "/l"],
  ["writeFile", "/l/through", bytes("T")],
  ["chmod", "/f", 0o700],
  ["chown", "/f", -1, -1],
  ["lchown", "/no", 1, 1],
  ["utimes", "/f", 1e9, 1e9],
  ["checkPermission", "/f", "write"],
  ["rmdir", "/a"],
  ["rmdir", "/e"],
  ["rm", "/a"],
  ["rm", "/a/b/g"],
  ["rm", "/no", { force: true }],
];

const invoke = (target: object, [method, ...args]: Call): unknown => Reflect.get(target, method)(...args);

/** A result without the time of access, which the first of two reads may move. */
function comparable(result: unknown): unknown {
  return Object(result).mtime ? { ...(result as StatResult), atime: undefined } : result;
}

/** Demands that `sync` on one adapter answers at once what a promise on the other gives. */
async function agree(immediate: Subject, promised: Subject, call: Call): Promise<void> {
  if (!Reflect.get(promised, call[0])) return;
  const expected = await (invoke(promised, call) as Promise<unknown>).then(comparable, codeOf);
  let seen: unknown;
  try {
    seen = comparable(invoke(immediate.sync, call));
  } catch (error) {
    seen = codeOf(error);
  }
  ensure(!(seen instanceof Promise), "an answer at once", "a promise");
  equal(seen, expected, "as from the promise method,");
}

async function readsAgree(fs: Subject, paths: string[]): Promise<void> {
  for (const path of paths) for (const method of READS) await agree(fs, fs, [method, path]);
}

const CASES: Case[] = [
  {
    name: "sync reads give the promise methods' results and errors",
    tree: TREE,
    async run({ fs }) {
      await readsAgree(fs, ["/f", "d", "/d/../e", "/no", "/f/x", "/\0"]);
      equal(fs.sync.capabilities(), fs.capabilities());
      fs.sync.readFile("/f").fill(0);
      equal(decode(fs.sync.readFile("/f")), "F");
    },
  },
  {
    name: "sync reads treat links as the promise methods do",
    needs: ["symlinks"],
    tree: { ...TREE, "/l": link("/d"), "/dangling": link("no"), "/loop": link("loop") },
    run: ({ fs }) => readsAgree(fs, ["/l", "/l/g", "/dangling", "/loop"]),
  },
  {
    name: "sync changes give the promise methods' errors and tree",
    tree: TREE,
    async run({ fs, twin, holds }) {
      const other = await twin();
      for (const call of CHANGES) await agree(fs, other, call);
      equal((await fs.stat("/f")).mode, (await other.stat("/f")).mode, "the mode");
      await holds(await sketchOf(other));
    },
  },
  {
    name: "a sync handle works on the same file as the promise methods",
    needs: ["write access", "open"],
    tree: { "/f": "abcdef" },
    async run({ fs, read }) {
      const file = fs.sync.open("/f", "r+");
      try {
        file.write(1, bytes("XY"));
        file.truncate(4);
        equal([decode(file.read(0, 9)), file.stat().size], ["aXYd", 4], "the content and size");
      } finally {
        file.close();
      }
      equal(await read("/f"), "aXYd");
    },
  },
];

/** The methods without promises. */
export const SYNC = needing(["sync"], CASES);
