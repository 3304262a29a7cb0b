import { type ArchiveOptions, type ByteSource, checkLimit, damaged, decodeUtf8, nameDecoder } from "@stratafs/archive";
import { Refusal } from "@stratafs/engine";
import { BLOCK, FIELD, hasText, isBlank, isHeader, numberField, padded, textField } from "../format.js";
import { decimal, milliseconds, type PaxRecords, readPax } from "./pax.js";
import { type Region, readGnuMap, readLineMap, toRegions } from "./sparse.js";
import { checkStart } from "./unpack.js";

/** Headers of small files lie close together, so one read serves many. The window widens for as long as they do. */
const WINDOW_BYTES = 128 << 10;
const WIDEST_WINDOW_BYTES = 1 << 20;
const MAX_TIME_MS = 8.64e15;
/** Links, devices, directories and FIFOs have no data, whatever their size field says. */
const WITHOUT_DATA = "123456";

/** One member of an archive, with all its extended headers applied. */
export interface Member {
  name: string;
  /** The type flag. */
  flag: string;
  /** What a link or hard link points to. */
  target: string;
  size: number;
  mode: number;
  uid: number;
  gid: number;
  mtimeMs: number;
  /** Where the data is. A hard link that leads nowhere has none. */
  source: ByteSource | undefined;
  offset: number;
  regions: Region[] | undefined;
}

/** Goes through the headers of a plain TAR, and skips the data between them. */
export class Scanner {
  /** Whether the blocks of zeros that mark the end were found. */
  sawEnd = false;
  #position = 0;
  #window: Uint8Array = new Uint8Array();
  #windowStart = 0;
  #lastName: string | undefined;
  readonly #globals: PaxRecords = new Map();
  readonly #decode: (bytes: Uint8Array) => string;

  /** An archive that is `verified` by a digest is known to be whole, even if its writer left off the last padding. */
  constructor(
    private readonly source: ByteSource,
    private readonly options: ArchiveOptions,
    private readonly verified: boolean,
  ) {
    const legacy = options.encoding === undefined ? undefined : nameDecoder(options.encoding);
    this.#decode = (bytes) => decodeUtf8(bytes) ?? legacy?.(bytes) ?? latin1(bytes);
  }

  /** The next member, or `undefined` at the end. */
  async next(): Promise<Member | undefined> {
    const pax: PaxRecords = new Map();
    const long: PaxRecords = new Map();
    for (let total = 0; ; ) {
      const block = this.#atHand(BLOCK) ?? (await this.#read(BLOCK));
      if (!isHeader(block)) return this.#end(block, pax.size + long.size > 0);
      this.#position += BLOCK;
      const flag = String.fromCharCode(block[FIELD.type[0]] || 0x30);
      if (!"xXgLK".includes(flag)) {
        return this.#member(
          block,
          flag,
          (key) => (pax.get(key) ?? long.get(key) ?? this.#globals.get(key)) || undefined,
        );
      }
      const size = numberField(block, FIELD.size);
      if (!(size >= 0)) throw this.#fault("has an extended header without a size");
      total += size;
      const body = await this.#headerData(size, total);
      if (flag === "L" || flag === "K") {
        long.set(flag === "L" ? "path" : "linkpath", this.#decode(textField(body, [0, size])));
      } else if (!readPax(body, this.#decode, flag === "g" ? this.#globals : pax)) {
        throw this.#fault("has a malformed extended header");
      }
      // A map describes one file, and a global one could grow without end.
      this.#globals.delete("GNU.sparse.map");
    }
  }

  async #member(block: Uint8Array, flag: string, extended: (key: string) => string | undefined): Promise<Member> {
    const number = (key: "size" | "uid" | "gid") => {
      const text = extended(key);
      return text === undefined ? numberField(block, FIELD[key]) : decimal(text);
    };
    const name = extended("GNU.sparse.name") ?? extended("path") ?? this.#plainName(block);
    if (flag === "M") throw new Refusal("ENOTSUP", `'${name}' continues from another volume. Join the volumes first`);
    const stored = WITHOUT_DATA.includes(flag) ? 0 : number("size");
    if (!(stored >= 0)) throw damaged(this.source, `the entry '${name}' has no valid size`);
    const time = extended("mtime");
    const mtimeMs = time === undefined ? numberField(block, FIELD.mtime) * 1000 : milliseconds(time);
    // Old writers leave rubbish in the fields that do not locate data, and every tar reads past it.
    const member: Member = {
      name,
      flag,
      target:
        flag === "1" || flag === "2" ? (extended("linkpath") ?? this.#decode(textField(block, FIELD.linkpath))) : "",
      size: stored,
      mode: numberField(block, FIELD.mode) & 0o7777,
      uid: number("uid") >>> 0,
      gid: number("gid") >>> 0,
      mtimeMs: Math.abs(mtimeMs) <= MAX_TIME_MS ? mtimeMs : 0,
      source: this.source,
      offset: this.#position,
      regions: undefined,
    };

    let end = this.#position + stored;
    const sparseSize = extended("GNU.sparse.realsize") ?? extended("GNU.sparse.size");
    if (flag === "S" || sparseSize !== undefined) {
      const mapStart = this.#position;
      const next = () => this.#headerData(BLOCK, this.#position + BLOCK - mapStart);
      let map: number[];
      if (flag === "S") map = await readGnuMap(block, next);
      else if (extended("GNU.sparse.major") === "1") map = await readLineMap(next);
      else map = extended("GNU.sparse.map")?.split(",").map(decimal) ?? [];
      if (flag === "S") end = this.#position + stored;
      member.size = flag === "S" ? numberField(block, FIELD.sparseSize) : decimal(sparseSize);
      member.offset = this.#position;
      member.regions = toRegions(map, member.size, end - this.#position);
      if (!member.regions) throw damaged(this.source, `the sparse entry '${name}' has an impossible map`);
    }
    this.#position = padded(end);
    if ((this.verified ? end : this.#position) > this.source.size) {
      throw damaged(this.source, `it is cut short in the entry '${name}'`);
    }
    this.#lastName = name;
    return member;
  }

  #plainName(block: Uint8Array): string {
    const name = this.#decode(textField(block, FIELD.name));
    // GNU tar, whose magic differs, keeps times where ustar has its prefix.
    const hasPrefix = block[FIELD.prefix[0]] && hasText(block, FIELD.magic[0], "ustar\0");
    return hasPrefix ? `${this.#decode(textField(block, FIELD.prefix))}/${name}` : name;
  }

  /** Checks that a block which is no header is the archive's end. */
  async #end(block: Uint8Array, expectsMember: boolean): Promise<undefined> {
    // Disk images start with zeros too, so an archive is empty only if all that was read is blank.
    if (this.#position === 0 && !(this.verified && block.length === 0)) checkStart(this.#window);
    if (!isBlank(block)) throw this.#fault(block.length < BLOCK ? "is cut short" : "fails its header checksum");
    if (expectsMember) throw this.#fault("is missing after its extended header");
    if (!isBlank(await this.#read(2 * BLOCK))) throw this.#fault("has a blank header");
    this.sawEnd = block.length > 0;
    return undefined;
  }

  /** Takes data that describes a member, of which `total` bytes have now been asked for. */
  async #headerData(size: number, total: number): Promise<Uint8Array> {
    if (this.#position + size > this.source.size) throw this.#fault("is cut short");
    checkLimit(total, this.options.limits, "headerBytes", 8 << 20);
    const bytes = await this.#read(size);
    this.#position += padded(size);
    return bytes;
  }

  /** `length` bytes at the position, if they need no reading. */
  #atHand(length: number): Uint8Array | undefined {
    const start = this.#position - this.#windowStart;
    return start + length <= this.#window.length ? this.#window.subarray(start, start + length) : undefined;
  }

  /** Up to `length` bytes at the position. */
  async #read(length: number): Promise<Uint8Array> {
    const { size } = this.source;
    const start = Math.min(this.#position, size);
    const end = Math.min(start + length, size);
    if (end > this.#windowStart + this.#window.length) {
      const dense = start < this.#windowStart + this.#window.length + WINDOW_BYTES / 8;
      const span = dense
        ? Math.min(Math.max(2 * this.#window.length, WINDOW_BYTES), WIDEST_WINDOW_BYTES)
        : WINDOW_BYTES;
      this.#window = await this.source.read(start, Math.min(Math.max(end, start + span), size));
      this.#windowStart = start;
    }
    return this.#window.subarray(start - this.#windowStart, end - this.#windowStart);
  }

  #fault(what: string): Refusal {
    const entry = this.#lastName === undefined ? "its first entry" : `the entry after '${this.#lastName}'`;
    return damaged(this.source, `${entry} ${what}`);
  }
}

/** Not by `TextDecoder`, whose "latin1" is Windows-1252. */
function latin1(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
}
