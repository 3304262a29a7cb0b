import { type ArchiveOptions, decodeCp437, decodeUtf8, type NameDecoder, nameDecoder } from "@stratafs/archive";
import type { EntryType } from "@stratafs/contract";
import { crc32 } from "#deflate";
import { CENTRAL_BYTES, EXTRA, FULL_32, TYPE_BITS, UTF8_NAME, u16, u32, u64 } from "../format.js";
import type { DirectoryPlace } from "./end-record.js";

const HOSTS_WITH_MODES = [3, 19];
const DOS_READ_ONLY = 0x1;
const DOS_DIRECTORY = 0x10;
/** 7-Zip's sign that a Unix mode rides in attributes of another host. */
const DOS_HAS_MODE = 0x8000;

/** Where an entry's header starts in the central directory. Fields are read when needed, which keeps the index small. */
export type Header = number;

/** The central directory, as it is stored. */
export class Directory {
  readonly #decodeLegacy: NameDecoder | undefined;

  constructor(
    readonly bytes: Uint8Array,
    readonly place: DirectoryPlace,
    { encoding }: ArchiveOptions,
  ) {
    this.#decodeLegacy = encoding === undefined ? undefined : nameDecoder(encoding);
  }

  flags(header: Header): number {
    return u16(this.bytes, header + 8);
  }

  method(header: Header): number {
    return u16(this.bytes, header + 10);
  }

  /** The DOS time, with the date in the upper half. */
  dosTime(header: Header): number {
    return u32(this.bytes, header + 12);
  }

  crc(header: Header): number {
    return u32(this.bytes, header + 16);
  }

  size(header: Header): number {
    return this.#wide(header, 24);
  }

  packedSize(header: Header): number {
    return this.#wide(header, 20);
  }

  /** Where the entry's local header is in the source. */
  offset(header: Header): number {
    return this.#wide(header, 42) + this.place.shift;
  }

  nameLength(header: Header): number {
    return u16(this.bytes, header + 28);
  }

  comment(header: Header): Uint8Array {
    return this.bytes.subarray(this.#extrasEnd(header), this.next(header));
  }

  next(header: Header): Header {
    return this.#extrasEnd(header) + u16(this.bytes, header + 32);
  }

  /** The data of an extra field. */
  extra(header: Header, tag: number): Uint8Array | undefined {
    const { bytes } = this;
    const end = this.#extrasEnd(header);
    for (let at = header + CENTRAL_BYTES + this.nameLength(header); at + 4 <= end; at += 4 + u16(bytes, at + 2)) {
      if (u16(bytes, at) === tag) return bytes.subarray(at + 4, Math.min(at + 4 + u16(bytes, at + 2), end));
    }
    return undefined;
  }

  /** The entry's name, with `/` as its separator. */
  name(header: Header): string {
    const stored = this.bytes.subarray(header + CENTRAL_BYTES, header + CENTRAL_BYTES + this.nameLength(header));
    const unicode = this.extra(header, EXTRA.unicodePath);
    const stillValid = unicode?.[0] === 1 && unicode.length > 5 && u32(unicode, 1) === crc32(stored);
    const name =
      (stillValid && !(this.flags(header) & UTF8_NAME) ? decodeUtf8(unicode.subarray(5)) : undefined) ??
      this.text(header, stored);
    return this.extra(header, EXTRA.literalName) ? name : name.replaceAll("\\", "/");
  }

  /** Decodes a name or a link's text. Bytes that are not valid in one encoding are tried in the next. */
  text(header: Header, bytes: Uint8Array): string {
    const declared = this.flags(header) & UTF8_NAME ? decodeUtf8(bytes) : undefined;
    return declared ?? this.#decodeLegacy?.(bytes) ?? decodeUtf8(bytes) ?? decodeCp437(bytes);
  }

  /** The type that the attributes give. A name that ends in a slash is a directory whatever they say. */
  type(header: Header): EntryType {
    const bits = this.#unixMode(header) & TYPE_BITS.mask;
    if (bits === TYPE_BITS.symlink) return "symlink";
    const marked = bits === TYPE_BITS.directory || (bits === 0 && u16(this.bytes, header + 38) & DOS_DIRECTORY);
    return marked && this.size(header) === 0 ? "directory" : "file";
  }

  mode(header: Header): number {
    const mode = this.#unixMode(header);
    if (mode !== 0) return mode & 0o7777;
    const last = this.bytes[header + CENTRAL_BYTES + this.nameLength(header) - 1];
    const endsInSlash = last === 0x2f || (last === 0x5c && this.name(header).endsWith("/"));
    if (endsInSlash || this.type(header) === "directory") return 0o755;
    return u16(this.bytes, header + 38) & DOS_READ_ONLY ? 0o444 : 0o644;
  }

  #unixMode(header: Header): number {
    const { bytes } = this;
    const hasMode = HOSTS_WITH_MODES.includes(bytes[header + 5] as number) || u16(bytes, header + 38) & DOS_HAS_MODE;
    return hasMode ? u16(bytes, header + 40) : 0;
  }

  #extrasEnd(header: Header): number {
    return header + CENTRAL_BYTES + this.nameLength(header) + u16(this.bytes, header + 30);
  }

  /** A 32-bit field. The ZIP64 field holds those that are full: size, packed size and offset, in that order. */
  #wide(header: Header, field: number): number {
    const value = u32(this.bytes, header + field);
    if (value !== FULL_32) return value;
    const full = [24, 20, 42].filter((other) => u32(this.bytes, header + other) === FULL_32);
    const at = 8 * full.indexOf(field);
    const zip64 = this.extra(header, EXTRA.zip64);
    return zip64 && at + 8 <= zip64.length ? u64(zip64, at) : value;
  }
}
