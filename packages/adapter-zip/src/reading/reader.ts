import {
  CHUNK_BYTES,
  type Chunks,
  chunkStream,
  decodingFailure,
  type EntryDetails,
  type EntryReader,
} from "@stratafs/archive";
import { type Answer, after, Refusal, run, type Task, wait } from "@stratafs/engine";
import { crc32, inflate } from "#deflate";
import { DEFLATED, ENCRYPTED, STORED } from "../format.js";
import { Cursor, CursorCache, inflatePieces, type Pieces } from "./cursor.js";
import { readDetails } from "./details.js";
import type { Directory, Header } from "./directory.js";
import type { PackedData } from "./packed-data.js";

const MAX_DEFLATE_RATIO = 1032;
const MAX_LINK_BYTES = 4096;
/** A deflated entry up to this size is inflated whole for a caller that jumps about in it, as in a nested archive. */
const MAX_SEEKABLE_BYTES = 64 << 20;
const METHODS: Record<number, string> = {
  1: "Shrink",
  6: "Implode",
  9: "Deflate64",
  12: "bzip2",
  14: "LZMA",
  20: "zstd",
  93: "zstd",
  95: "xz",
  98: "PPMd",
};

/** Why an entry's content is out of reach, if it is. */
export function whyUnreadable(directory: Directory, header: Header): string | undefined {
  const method = directory.method(header);
  if (directory.flags(header) & ENCRYPTED) return `is encrypted (${method === 99 ? "AES" : "ZipCrypto"})`;
  if (method === STORED || method === DEFLATED) return undefined;
  return `is compressed with ${METHODS[method] ?? "a rare method"} (method ${method})`;
}

/** Reads entries. Whatever passes over all of an entry checks its size and CRC before it gives the last bytes. */
export class ZipReader implements EntryReader<Header> {
  readonly #cursors = new CursorCache();
  readonly #targets = new Map<Header, string>();
  /** For stored entries that are being read in order: how far, and the CRC up to there. */
  readonly #progress = new Map<Header, { end: number; crc: number }>();
  readonly #mayWait: boolean;

  constructor(
    private readonly directory: Directory,
    private readonly data: PackedData,
  ) {
    this.#mayWait = data.source.sync !== data.source;
  }

  size(header: Header): number {
    return this.directory.size(header);
  }

  details(header: Header): EntryDetails {
    return readDetails(this.directory, header);
  }

  target(header: Header): Answer<string> {
    const size = this.size(header);
    if (size > MAX_LINK_BYTES) throw this.data.fault(header, `is a link of ${size} bytes`);
    return (
      this.#targets.get(header) ??
      after(this.read(header, 0, size), (bytes) => {
        const target = this.directory.text(header, bytes);
        this.#targets.set(header, target);
        return target;
      })
    );
  }

  read(header: Header, start: number, end: number): Answer<Uint8Array> {
    const size = this.#checkedSize(header);
    const stored = this.directory.method(header) === STORED;
    if (start === 0 && end === size && (size <= CHUNK_BYTES || !stored)) return run(this.#whole(header, size));
    if (start === end) return new Uint8Array();
    return run(stored ? this.#storedRange(header, start, end) : this.#deflatedRange(header, start, end));
  }

  stream(header: Header, start: number, end: number): ReadableStream<Uint8Array> {
    return chunkStream(this.#chunks(header, start, end));
  }

  async *#chunks(header: Header, start: number, end: number): Chunks {
    this.#checkedSize(header);
    if (end - start <= CHUNK_BYTES) {
      const bytes = await this.read(header, start, end);
      if (bytes.length > 0) yield bytes;
      return;
    }
    const offset = await this.data.start(header);
    const cursor = this.directory.method(header) === DEFLATED ? this.#cursor(header, offset, true) : undefined;
    let crc = 0;
    for (let at = start; at < end; at += CHUNK_BYTES) {
      const to = Math.min(at + CHUNK_BYTES, end);
      const bytes = await (cursor ? run(cursor.read(at, to)) : this.#fresh(offset + at, offset + to));
      if (!cursor && start === 0) crc = this.#checked(header, bytes, to, crc);
      yield bytes;
    }
  }

  /** The entry's size, if its data can have that size: a lie must not make us allocate. */
  #checkedSize(header: Header): number {
    const { directory } = this;
    const why = whyUnreadable(directory, header);
    if (why) {
      const entry = `the entry '${directory.name(header)}' of '${this.data.source.name}'`;
      throw new Refusal("ENOTSUP", `${entry} ${why}. Only plain stored and deflated entries can be read`);
    }
    const size = directory.size(header);
    const packed = directory.packedSize(header);
    if (directory.method(header) === STORED ? size === packed : size <= packed * MAX_DEFLATE_RATIO) return size;
    throw this.data.fault(header, `claims ${size} bytes, which ${packed} packed bytes cannot give`);
  }

  /** Adds the bytes that lead up to `end` to a CRC, and checks it if the entry ends there. */
  #checked(header: Header, bytes: Uint8Array, end: number, before: number): number {
    const crc = crc32(bytes, before);
    if (end === this.size(header) && crc !== this.directory.crc(header)) throw this.data.fault(header, "fails its CRC");
    return crc;
  }

  #fresh(start: number, end: number): Answer<Uint8Array> {
    const { source } = this.data;
    return after(source.read(start, end), (bytes) => (source.inMemory ? bytes.slice() : bytes));
  }

  #wrongSize(header: Header): Refusal {
    return this.data.fault(header, `does not inflate to its declared ${this.size(header)} bytes`);
  }

  #undecodable(header: Header, error: unknown): unknown {
    if (Object(error).code === "ERR_BUFFER_TOO_LARGE") return this.#wrongSize(header);
    return decodingFailure(error, this.data.source, `the entry '${this.directory.name(header)}'`);
  }

  *#whole(header: Header, size: number): Task<Uint8Array> {
    const packed = yield* wait(this.data.whole(header));
    let bytes: Uint8Array;
    try {
      const asIs = this.directory.method(header) === STORED || packed.length === 0;
      bytes = asIs ? packed.slice() : yield* wait(inflate(packed, size, this.#mayWait));
    } catch (error) {
      throw this.#undecodable(header, error);
    }
    if (bytes.length !== size) throw this.#wrongSize(header);
    this.#checked(header, bytes, size, 0);
    return bytes;
  }

  *#storedRange(header: Header, start: number, end: number): Task<Uint8Array> {
    const offset = yield* wait(this.data.start(header));
    const bytes = yield* wait(this.#fresh(offset + start, offset + end));
    const progress = start === 0 ? { end: 0, crc: 0 } : this.#progress.get(header);
    if (progress?.end !== start) return bytes;
    const crc = this.#checked(header, bytes, end, progress.crc);
    if (end < this.size(header)) this.#progress.set(header, { end, crc });
    else this.#progress.delete(header);
    return bytes;
  }

  *#deflatedRange(header: Header, start: number, end: number): Task<Uint8Array> {
    const size = this.size(header);
    let cursor = this.#cursors.take(header, start);
    if (!cursor && size <= (start > 0 ? MAX_SEEKABLE_BYTES : CHUNK_BYTES / 4)) {
      cursor = new Cursor(header, () => undefined, yield* this.#whole(header, size));
    }
    cursor ??= this.#cursor(header, yield* wait(this.data.start(header)), this.#mayWait);
    const bytes = yield* cursor.read(start, end);
    if (end < size || cursor.position === 0) this.#cursors.keep(cursor);
    return bytes;
  }

  #cursor(header: Header, offset: number, mayWait: boolean): Cursor {
    const size = this.size(header);
    const pieces = inflatePieces(this.data.source, offset, offset + this.directory.packedSize(header), mayWait);
    const seen = { end: 0, crc: 0 };
    return new Cursor(header, () => run(this.#nextPiece(header, size, pieces, seen)));
  }

  *#nextPiece(header: Header, size: number, pieces: Pieces, seen: { end: number; crc: number }): Task<Uint8Array> {
    try {
      const { done, value } = yield* wait(pieces.next());
      seen.end += done ? 0 : value.length;
      if (done || seen.end > size) throw this.#wrongSize(header);
      seen.crc = this.#checked(header, value, seen.end, seen.crc);
      return value;
    } catch (error) {
      throw this.#undecodable(header, error);
    }
  }
}
