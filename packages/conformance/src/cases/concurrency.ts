import { type Case, needing } from "../case.js";
import { ensure, equal, outcome } from "../expect.js";
import { DIRECTORY } from "../tree.js";
import { bytes, range } from "../values.js";

const outcomes = (calls: Promise<unknown>[]) => Promise.all(calls.map(outcome));

const CASES: Case[] = [
  {
    name: "concurrent writes to different files all last",
    async run({ fs, write, holds }) {
      await Promise.all(
        range(12).map(async (index) => {
          await fs.mkdir("/a/b", { recursive: true });
          await write(`/a/b/${index}`, `${index}`);
        }),
      );
      await holds(Object.fromEntries(range(12).map((index) => [`/a/b/${index}`, `${index}`])));
    },
  },
  {
    name: "concurrent writes and reads of one file each see it whole",
    tree: { "/f": "old" },
    async run({ read, write }) {
      const texts = range(5).map((index) => `${index}`.repeat(100_000 - index * 20_000));
      const seen = await Promise.all(texts.flatMap((text) => [write("/f", text), read("/f")]));
      for (const text of seen)
        ensure(text === undefined || text === "old" || texts.includes(text), "one whole content", text);
      const last = await read("/f");
      ensure(texts.includes(last), "one whole content", last);
    },
  },
  {
    name: "of concurrent calls that make or remove one entry, one succeeds",
    tree: { "/f": "" },
    async run({ fs }) {
      equal((await outcomes(range(3).map(() => fs.mkdir("/d")))).sort(), ["EEXIST", "EEXIST", "ok"]);
      equal((await outcomes(range(3).map(() => fs.rm("/f")))).sort(), ["ENOENT", "ENOENT", "ok"]);
    },
  },
  {
    name: "of concurrent renames of one file, one succeeds",
    tree: { "/f": "F" },
    async run({ fs, holds }) {
      const results = await outcomes(range(3).map((index) => fs.rename("/f", `/${index}`)));
      equal([...results].sort(), ["ENOENT", "ENOENT", "ok"]);
      await holds({ [`/${results.indexOf("ok")}`]: "F" });
    },
  },
  {
    name: "two directories cannot be moved into each other",
    tree: { "/a": DIRECTORY, "/b": DIRECTORY },
    async run({ fs, holds }) {
      const results = await outcomes([fs.rename("/a", "/b/a"), fs.rename("/b", "/a/b")]);
      equal([...results].sort(), ["ENOENT", "ok"]);
      await holds({ [results[0] === "ok" ? "/b/a" : "/a/b"]: DIRECTORY });
    },
  },
  {
    name: "a write that races the removal of its directory leaves no orphan",
    tree: { "/d": DIRECTORY },
    async run({ fs, write, holds }) {
      const results = await outcomes([write("/d/f", "F"), fs.rmdir("/d")]);
      equal(results, results[0] === "ok" ? ["ok", "ENOTEMPTY"] : ["ENOENT", "ok"]);
      await holds(results[0] === "ok" ? { "/d/f": "F" } : {});
    },
  },
  {
    name: "of concurrent exclusive opens one succeeds, and concurrent appends all last",
    needs: ["open"],
    async run({ fs, read }) {
      const opens = range(3).map(async () => (await fs.open("/f", "wx")).close());
      equal((await outcomes(opens)).sort(), ["EEXIST", "EEXIST", "ok"]);
      const file = await fs.open("/f", "a");
      await Promise.all([..."abcdef"].map((letter) => file.write(0, bytes(letter)))).finally(() => file.close());
      equal([...(await read("/f"))].sort().join(""), "abcdef");
    },
  },
];

/** Calls made at once give the result of some sequential order. */
export const CONCURRENCY = needing(["write access"], CASES);
