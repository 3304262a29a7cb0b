import { type Case, needing } from "../case.js";
import { equal, fails, includes } from "../expect.js";
import { DIRECTORY, link } from "../tree.js";
import { bytes, drain, longText, pour } from "../values.js";

const LARGE = longText(300_001);

const WRITES: Case[] = [
  {
    name: "a write stream creates or replaces a file, complete once it has closed",
    tree: { "/old": "a longer text", "/emptied": "text" },
    async run({ fs, holds }) {
      await pour(fs.createWriteStream("/new"), "a", "", LARGE, "z");
      await pour(fs.createWriteStream("/old"), "short");
      await pour(fs.createWriteStream("/emptied"));
      await holds({ "/new": `a${LARGE}z`, "/old": "short", "/emptied": "" });
    },
  },
  {
    name: "a write stream follows its flags and mode",
    tree: { "/f": "old" },
    async run({ fs, holds }) {
      await pour(fs.createWriteStream("/f", { flags: "a" }), "+1", "+2");
      await fails(pour(fs.createWriteStream("/f", { flags: "wx" }), "x"), "EEXIST");
      await pour(fs.createWriteStream("/g", { flags: "ax", mode: 0o600 }), "G");
      if (fs.capabilities().permissions) includes(await fs.stat("/g"), { mode: 0o600 });
      await holds({ "/f": "old+1+2", "/g": "G" });
    },
  },
  {
    name: "a write stream's failure to open is the stream's error",
    tree: { "/d": DIRECTORY },
    async run({ fs, unchanged }) {
      await fails(pour(fs.createWriteStream("/no/f"), "x"), "ENOENT");
      await fails(pour(fs.createWriteStream("/d"), "x"), "EISDIR");
      await unchanged();
    },
  },
  {
    name: "a chunk may be reused once a write stream has taken it",
    async run({ fs, read }) {
      const writer = fs.createWriteStream("/f").getWriter();
      const chunk = bytes("aa");
      await writer.write(chunk);
      await writer.write(chunk.fill(98));
      chunk.fill(0);
      await writer.close();
      equal(await read("/f"), "aabb");
    },
  },
];

/** Read and write streams. */
export const STREAMS: Case[] = [
  {
    name: "a read stream comes at once and gives the whole file",
    tree: { "/large": LARGE, "/empty": "" },
    async run({ fs }) {
      const stream = fs.createReadStream("/large");
      equal(stream instanceof ReadableStream, true, "a web ReadableStream:");
      equal(await drain(stream), LARGE);
      equal(await drain(fs.createReadStream("/empty")), "");
    },
  },
  {
    name: "a read stream's failure to open is the stream's error",
    tree: { "/d": DIRECTORY },
    async run({ fs }) {
      await fails(drain(fs.createReadStream("/no")), "ENOENT");
      await fails(drain(fs.createReadStream("/d")), "EISDIR");
    },
  },
  {
    name: "changing a chunk and cancelling the stream leave the file alone",
    tree: { "/large": LARGE },
    async run({ fs, unchanged }) {
      const reader = fs.createReadStream("/large").getReader();
      (await reader.read()).value?.fill(0);
      await reader.cancel();
      await unchanged();
    },
  },
  {
    name: "a read stream follows a link",
    needs: ["symlinks"],
    tree: { "/f": "F", "/l": link("f") },
    async run({ fs }) {
      equal(await drain(fs.createReadStream("/l")), "F");
    },
  },
  {
    name: "a read stream's range includes both ends and stops with the file",
    needs: ["ranges"],
    tree: { "/f": "0123456789", "/large": LARGE },
    async run({ fs }) {
      equal(await drain(fs.createReadStream("/f", { start: 2, end: 4 })), "234");
      equal(await drain(fs.createReadStream("/f", { start: 7 })), "789");
      equal(await drain(fs.createReadStream("/f", { end: 0 })), "0");
      equal(await drain(fs.createReadStream("/f", { start: 8, end: 99 })), "89");
      equal(await drain(fs.createReadStream("/f", { start: 50 })), "");
      equal(await drain(fs.createReadStream("/large", { start: 65_530, end: 200_000 })), LARGE.slice(65_530, 200_001));
    },
  },
  ...needing(["write access", "createWriteStream"], WRITES),
];
