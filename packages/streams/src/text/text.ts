import { FsError } from "@stratafs/contract";
import { chooseCodec } from "./bom.js";
import { type Codec, codecFor } from "./codecs.js";

/** How text is stored. */
export interface TextOptions {
  /** "utf-8" (the default), "utf-16le" or "be", "utf-32le" or "be", "latin1", "ascii", or any name that `TextDecoder` knows. */
  encoding?: string | undefined;
  /** Whether new text starts with a byte-order mark. By default UTF-16 and UTF-32 do, and UTF-8 does not. */
  bom?: boolean | undefined;
}

/** The text of a whole file, by its byte-order mark or else `encoding`. Undecodable bytes are `EILSEQ` for `path`. */
export function decodeText(bytes: Uint8Array, { encoding }: Pick<TextOptions, "encoding"> = {}, path = "text"): string {
  const [codec, start] = chooseCodec(bytes, encoding, path);
  return decode(bytes.subarray(start), codec, path, start, 1);
}

/** The bytes of a whole file. A character that the encoding lacks is `EILSEQ` for `path`. */
export function encodeText(text: string, { encoding = "utf-8", bom }: TextOptions = {}, path = "text"): Uint8Array {
  const codec = codecFor(encoding, path);
  return encode(typeof text === "string" && wantsBom(codec, bom) ? `\ufeff${text}` : text, codec, path);
}

/** Whether new text gets a byte-order mark. */
export function wantsBom(codec: Codec, bom: boolean | undefined): boolean {
  return codec.bom.length > 0 && (bom ?? codec.unit > 1);
}

/** The longest start of invalid bytes that a codec accepts. It is searched for, as decoders do not say where they fail. */
export function validStart(bytes: Uint8Array, codec: Codec): { text: string; size: number } {
  let valid = { text: "", size: 0 };
  for (let bad = bytes.length + 1; bad - valid.size > 1; ) {
    const size = Math.floor((valid.size + bad) / 2);
    const text = codec.decode(bytes.subarray(0, size), true);
    if (text === undefined) bad = size;
    else valid = { text, size };
  }
  return valid;
}

/** Decodes bytes that lie at `offset` in their file, on the line `firstLine` if that is known. */
export function decode(bytes: Uint8Array, codec: Codec, path: string, offset: number, firstLine?: number): string {
  const text = codec.decode(bytes);
  if (text !== undefined) return text;
  const valid = validStart(bytes, codec);
  const breaks = valid.text.match(/\r\n?|\n/g)?.length ?? 0;
  const line = firstLine === undefined ? "" : ` on line ${firstLine + breaks},`;
  const advice = "if it is text, give its `encoding`, such as 'windows-1252'";
  const reason = `it is not valid ${codec.name}${line} near byte ${offset + valid.size}: ${advice}`;
  throw new FsError("EILSEQ", { path, syscall: "read", action: "decode", reason });
}

/** Encodes text with no byte-order mark. */
export function encode(text: string, codec: Codec, path: string): Uint8Array {
  if (typeof text !== "string")
    throw new FsError("EINVAL", { path, syscall: "write", reason: "the text must be a string" });
  const bytes = codec.encode(text);
  if (bytes) return bytes;
  const lacking = JSON.stringify([...new Set(text)].find((character) => !codec.encode(character)));
  throw new FsError("EILSEQ", { path, syscall: "write", reason: `${lacking} cannot be written as ${codec.name}` });
}
