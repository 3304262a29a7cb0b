import { FsError } from "@stratafs/contract";
import { type Codec, codecFor } from "./codecs.js";

/** UTF-32 comes before UTF-16, whose little-endian mark is the start of its own. */
const MARKED = ["utf-8", "utf-32le", "utf-32be", "utf-16le", "utf-16be"];

/** How many bytes `chooseCodec` looks at. */
export const SAMPLE = 1024;

function startsWithBom(bytes: Uint8Array, { bom }: Codec): boolean {
  return bom.length > 0 && bom.every((byte, at) => bytes[at] === byte);
}

/** The codec whose byte-order mark the bytes start with. */
export function findBom(bytes: Uint8Array): Codec | undefined {
  return MARKED.map((name) => codecFor(name)).find((codec) => startsWithBom(bytes, codec));
}

/** The encoding that the byte-order mark at the start of the bytes names, if there is one. */
export function detectEncoding(bytes: Uint8Array): string | undefined {
  return findBom(bytes)?.name;
}

/** UTF-16 and UTF-32 in alphabets are often valid UTF-8 too, with a low control code in every other byte. */
function looksWide(bytes: Uint8Array): boolean {
  const sample = bytes.subarray(0, SAMPLE);
  const controls = (parity: number) => sample.filter((byte, at) => byte < 7 && at % 2 === parity).length;
  const most = Math.max(controls(0), controls(1));
  return sample.length % 2 === 0 && sample.includes(0) && most > Math.max(sample.length / 4, 1);
}

/** The codec of a text, and the size of its byte-order mark. A mark outranks `encoding`, and the default is UTF-8. */
export function chooseCodec(head: Uint8Array, encoding: string | undefined, path: string): [Codec, number] {
  const given = codecFor(encoding ?? "utf-8", path);
  const marked = startsWithBom(head, given) ? given : findBom(head);
  if (marked) return [marked, marked.bom.length];
  if (encoding === undefined && looksWide(head)) {
    const reason = "it looks like UTF-16 or UTF-32 with no byte-order mark: give its `encoding`, such as 'utf-16le'";
    throw new FsError("EILSEQ", { path, syscall: "read", action: "decode", reason });
  }
  return [given, 0];
}
