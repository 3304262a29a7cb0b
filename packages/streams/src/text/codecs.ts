import { FsError } from "@stratafs/contract";

/** One encoding of text. It knows nothing of byte-order marks but what its own looks like. */
export interface Codec {
  readonly name: string;
  /** The bytes in a code unit, and whether the low one comes first. */
  readonly unit: 1 | 2 | 4;
  readonly little: boolean;
  /** Empty if the encoding has none. */
  readonly bom: readonly number[];
  /** The text, or `undefined` if the bytes are not valid. If they are `partial`, a last unfinished character is left out. */
  decode(bytes: Uint8Array, partial?: boolean): string | undefined;
  /** The bytes, or `undefined` if the encoding lacks a character. */
  encode(text: string): Uint8Array | undefined;
}

const HALF_A_PAIR = /\p{Surrogate}/u;

function platformDecoder(name: string): Codec["decode"] {
  const create = () => new TextDecoder(name, { fatal: true, ignoreBOM: true });
  const utf8 = name === "utf-8" ? create() : undefined;
  return (bytes, partial) => {
    try {
      if (utf8 && !partial) return utf8.decode(bytes);
      // Unless it streams, Node takes a short cut that reads windows-1252 as Latin-1.
      const decoder = create();
      return decoder.decode(bytes, { stream: true }) + (partial ? "" : decoder.decode());
    } catch (error) {
      if (error instanceof TypeError) return undefined;
      throw error;
    }
  };
}

function fromCodePoints(points: Uint8Array | Uint32Array): string {
  let text = "";
  for (let at = 0; at < points.length; at += 8192) text += String.fromCodePoint(...points.subarray(at, at + 8192));
  return text;
}

function utf8(): Codec {
  const encoder = new TextEncoder();
  const encode = (text: string) => (HALF_A_PAIR.test(text) ? undefined : encoder.encode(text));
  return { name: "utf-8", unit: 1, little: true, bom: [0xef, 0xbb, 0xbf], decode: platformDecoder("utf-8"), encode };
}

function utf16(name: string, little: boolean): Codec {
  function encode(text: string) {
    if (HALF_A_PAIR.test(text)) return undefined;
    const view = new DataView(new ArrayBuffer(text.length * 2));
    for (let at = 0; at < text.length; at++) view.setUint16(at * 2, text.charCodeAt(at), little);
    return new Uint8Array(view.buffer);
  }
  return { name, unit: 2, little, bom: little ? [0xff, 0xfe] : [0xfe, 0xff], decode: platformDecoder(name), encode };
}

function utf32(name: string, little: boolean): Codec {
  function decode(bytes: Uint8Array, partial?: boolean) {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const points = new Uint32Array(Math.floor(bytes.length / 4)).map((_, at) => view.getUint32(at * 4, little));
    const valid = points.every((point) => point < 0xd800 || (point > 0xdfff && point <= 0x10ffff));
    return valid && (partial || bytes.length % 4 === 0) ? fromCodePoints(points) : undefined;
  }
  function encode(text: string) {
    if (HALF_A_PAIR.test(text)) return undefined;
    const view = new DataView(new ArrayBuffer(text.length * 4));
    let size = 0;
    for (const character of text) {
      view.setUint32(size, character.codePointAt(0) as number, little);
      size += 4;
    }
    return new Uint8Array(view.buffer, 0, size);
  }
  return { name, unit: 4, little, bom: little ? [0xff, 0xfe, 0, 0] : [0, 0, 0xfe, 0xff], decode, encode };
}

/** A code page. Platforms only decode these, so writing inverts what they make of each single byte. */
function codePage(name: string, decode: Codec["decode"]): Codec {
  const table = new Map<string | undefined, number>();
  for (let byte = 0; byte < 256; byte++) table.set(decode(Uint8Array.of(byte)), byte);
  function encode(text: string) {
    const bytes = new Uint8Array(text.length);
    for (let at = 0; at < text.length; at++) {
      const byte = table.get(text[at]);
      if (byte === undefined) return undefined;
      bytes[at] = byte;
    }
    return bytes;
  }
  return { name, unit: 1, little: true, bom: [], decode, encode };
}

function createCodec(label: string): Codec {
  const [, order = "le"] = /^utf-?(?:16|32)-?(le|be)?$/.exec(label) ?? [];
  if (/^utf-?32-?(le|be)?$/.test(label)) return utf32(`utf-32${order}`, order === "le");
  // The web reads these two names as windows-1252, which would accept and change bytes that they do not have.
  if (/^(latin-?1|iso-?8859-1)$/.test(label)) return codePage("latin1", fromCodePoints);
  if (/^(us-)?ascii$/.test(label)) {
    return codePage("ascii", (bytes) => (bytes.every((byte) => byte < 128) ? fromCodePoints(bytes) : undefined));
  }
  const name = /^utf-?16-?(le|be)?$/.test(label) ? `utf-16${order}` : new TextDecoder(label).encoding;
  if (name === "utf-8") return utf8();
  return name.startsWith("utf-16") ? utf16(name, name === "utf-16le") : codePage(name, platformDecoder(name));
}

const codecs = new Map<string, Codec>();

/** The codec for the name of an encoding. `path` is what an error shows. */
export function codecFor(encoding: string, path = ""): Codec {
  const label = String(encoding).trim().toLowerCase();
  try {
    const codec = codecs.get(label) ?? createCodec(label);
    codecs.set(label, codec);
    return codec;
  } catch (cause) {
    const reason = `'${encoding}' is not a known encoding: try 'utf-8', 'utf-16le' or 'windows-1252'`;
    throw new FsError("EINVAL", { path, syscall: "open", reason, cause });
  }
}
