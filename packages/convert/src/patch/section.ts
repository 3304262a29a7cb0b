import { sha1 } from "@noble/hashes/legacy";
import { bytesToHex } from "@noble/hashes/utils";
import { sameBytes, sameStreams } from "../trees/same-content.js";
import { binaryLiteral, chunksOf } from "./binary.js";
import { textHunks } from "./hunks.js";
import type { Pair, Side } from "./pairs.js";
import { quoteName } from "./quote.js";

const NO_OBJECT = "0".repeat(40);
const encoder = new TextEncoder();

/** Options of `formatPatch`. */
export interface PatchOptions {
  /** When false, a binary file is only named. Such a patch is for reading: git cannot apply it. */
  binary?: boolean;
  /** A file of more bytes than this is streamed as binary, whatever it holds. The default is 16 MiB. */
  maxTextSize?: number;
}

interface Content {
  size: number;
  /** Absent for a file too large to hold. */
  bytes?: Uint8Array;
  stream(): ReadableStream<Uint8Array>;
}

/** The section of a patch for one file, or nothing if git would see no difference. */
export async function* formatSection(
  pair: Pair,
  { binary = true, maxTextSize = 16 * 1024 * 1024 }: PatchOptions,
): AsyncGenerator<string | Uint8Array> {
  const { older, newer } = pair;
  const [before, after] = [await load(older, maxTextSize), await load(newer, maxTextSize)];
  const same = older && newer && (await isSame(before, after));
  const details = describe(pair, same === true);
  if (same && details === "") return;

  const oldName = quoteName(`a${(older ?? newer)?.path}`);
  const newName = quoteName(`b${(newer ?? older)?.path}`);
  yield `diff --git ${oldName} ${newName}\n${details}`;
  if (same) return;

  const isText = before.bytes?.includes(0) === false && after.bytes?.includes(0) === false;
  // Git checks a binary patch against the full ids.
  const digits = isText || !binary ? 7 : 40;
  const ids = [older ? await objectId(before) : NO_OBJECT, newer ? await objectId(after) : NO_OBJECT];
  const mode = older && newer && gitMode(older) === gitMode(newer) ? ` ${gitMode(newer)}` : "";
  yield `index ${ids.map((id) => id.slice(0, digits)).join("..")}${mode}\n`;

  const [oldLabel, newLabel] = [older ? oldName : "/dev/null", newer ? newName : "/dev/null"];
  if (before.size + after.size === 0) return;
  if (isText) {
    yield `--- ${withEnd(oldLabel)}\n+++ ${withEnd(newLabel)}\n`;
    yield* textHunks(before.bytes as Uint8Array, after.bytes as Uint8Array);
  } else if (binary) {
    yield "GIT binary patch\n";
    yield* binaryLiteral(after.size, after.stream());
    yield* binaryLiteral(before.size, before.stream());
  } else yield `Binary files ${oldLabel} and ${newLabel} differ\n`;
}

/** The header lines for creation, deletion, mode and name. */
function describe({ older, newer }: Pair, same: boolean): string {
  if (!older) return `new file mode ${gitMode(newer as Side)}\n`;
  if (!newer) return `deleted file mode ${gitMode(older)}\n`;
  let lines = gitMode(older) === gitMode(newer) ? "" : `old mode ${gitMode(older)}\nnew mode ${gitMode(newer)}\n`;
  if (older.path !== newer.path) {
    if (same) lines += "similarity index 100%\n";
    lines += `rename from ${quoteName(older.path.slice(1))}\nrename to ${quoteName(newer.path.slice(1))}\n`;
  }
  return lines;
}

function gitMode({ entry }: Side): string {
  return entry.type === "symlink" ? "120000" : entry.mode & 0o100 ? "100755" : "100644";
}

/** A tab marks the end of a name with spaces, which could otherwise be followed by a date. */
function withEnd(label: string): string {
  return label.includes(" ") ? `${label}\t` : label;
}

async function load(side: Side | undefined, limit: number): Promise<Content> {
  if (!side) return held(new Uint8Array());
  const { tree, path, entry } = side;
  if (entry.type === "symlink") return held(encoder.encode(await tree.call("readlink", path)));
  if (entry.size > limit) return { size: entry.size, stream: () => tree.adapter.createReadStream(path) };
  return held(await tree.call("readFile", path));
}

function held(bytes: Uint8Array): Content {
  return { size: bytes.length, bytes, stream: () => new Blob([bytes as Uint8Array<ArrayBuffer>]).stream() };
}

async function isSame(a: Content, b: Content): Promise<boolean> {
  return a.size === b.size && (a.bytes && b.bytes ? sameBytes(a.bytes, b.bytes) : sameStreams(a.stream(), b.stream()));
}

/** The name that git gives to content. Web Crypto cannot hash a stream, and pages without HTTPS lack it. */
async function objectId(content: Content): Promise<string> {
  const hash = sha1.create().update(encoder.encode(`blob ${content.size}\0`));
  for await (const chunk of content.bytes ? [content.bytes] : chunksOf(content.stream())) hash.update(chunk);
  return bytesToHex(hash.digest());
}
