import { concatBytes } from "@stratafs/archive";
import type { Entry } from "@stratafs/engine";
import {
  EXTRA,
  FULL_16,
  FULL_32,
  HAS_DESCRIPTOR,
  NTFS_TICKS_AT_1970,
  NTFS_TICKS_PER_MS,
  SIGNATURE,
  TYPE_BITS,
  UTF8_NAME,
} from "../format.js";

/** Unix, and version 4.5 of the format. */
const MADE_BY = 0x032d;
const DOS_DIRECTORY = 0x10;
const NONE = new Uint8Array();

/** How an entry's content is stored. */
export interface Packing {
  method: number;
  flags: number;
  crc: number;
  size: number;
  packedSize: number;
  /** Set for an encrypted entry, whose password check may depend on it. */
  dosTime?: number | undefined;
  /** An extra field that the method needs. */
  extra?: Uint8Array | undefined;
  comment?: Uint8Array | undefined;
}

/** Little-endian numbers of the widths that `layout` gives in bytes, followed by `tails`. */
function record(layout: string, values: number[], ...tails: Uint8Array[]): Uint8Array {
  const bytes: number[] = [];
  values.forEach((value, n) => {
    for (let left = Number(layout[n]); left > 0; left--, value = Math.floor(value / 256)) bytes.push(value & 255);
  });
  return concatBytes([new Uint8Array(bytes), ...tails]);
}

/** An extra field. */
export function extraField(tag: number, data: Uint8Array): Uint8Array {
  return record("22", [tag, data.length], data);
}

/** The records of one entry. */
export class EntryRecords {
  readonly #name: Uint8Array;
  readonly #extras: Uint8Array;
  /** Decided before the content is packed, with room for deflate to grow it. */
  readonly #large: boolean;

  constructor(
    path: string,
    private readonly entry: Entry,
  ) {
    this.#name = new TextEncoder().encode(entry.type === "directory" ? `${path.slice(1)}/` : path.slice(1));
    this.#large = entry.size >= 0xff000000;
    const { uid = 0, gid = 0 } = entry;
    this.#extras = concatBytes([
      timeFields(entry.mtimeMs),
      uid || gid ? extraField(EXTRA.unixOwner, record("11414", [1, 4, uid, 4, gid])) : NONE,
      path.includes("\\") ? extraField(EXTRA.literalName, NONE) : NONE,
    ]);
  }

  local(packing: Packing): Uint8Array {
    const { crc, packedSize, size } = packing.flags & HAS_DESCRIPTOR ? { crc: 0, packedSize: 0, size: 0 } : packing;
    const extras = this.#allExtras(packing, this.#large ? [size, packedSize] : []);
    const sizes = this.#large ? [FULL_32, FULL_32] : [packedSize, size];
    const fields = [SIGNATURE.local, ...this.#common(packing, this.#large), crc, ...sizes];
    return record("4222444422", [...fields, this.#name.length, extras.length], this.#name, extras);
  }

  /** What follows the data, if the local header could not tell its size. */
  descriptor({ flags, crc, packedSize, size }: Packing): Uint8Array {
    if (!(flags & HAS_DESCRIPTOR)) return NONE;
    return record(this.#large ? "4488" : "4444", [SIGNATURE.descriptor, crc, packedSize, size]);
  }

  central(packing: Packing, offset: number): Uint8Array {
    const { crc, size, packedSize, comment = NONE } = packing;
    const { type, mode } = this.entry;
    const wide = this.#large || offset >= FULL_32;
    const extras = this.#allExtras(packing, wide ? [size, packedSize, offset] : []);
    const fields = [SIGNATURE.central, MADE_BY, ...this.#common(packing, wide), crc];
    fields.push(wide ? FULL_32 : packedSize, wide ? FULL_32 : size, this.#name.length, extras.length, comment.length);
    fields.push(0, type === "directory" ? DOS_DIRECTORY : 0, TYPE_BITS[type] | mode, wide ? FULL_32 : offset);
    return record("4222244442224224", fields, this.#name, extras, comment);
  }

  /** The version needed, the flags, the method and the time. */
  #common({ flags, method, dosTime = toDosTime(this.entry.mtimeMs) }: Packing, wide: boolean): number[] {
    return [wide ? 45 : 20, flags | UTF8_NAME, method, dosTime];
  }

  #allExtras({ extra = NONE }: Packing, zip64: number[]): Uint8Array {
    return concatBytes([zip64.length > 0 ? extraField(EXTRA.zip64, record("888", zip64)) : NONE, this.#extras, extra]);
  }
}

/** Local time in steps of two seconds, from 1980 to 2107. */
function toDosTime(ms: number): number {
  const date = new Date(ms);
  const years = date.getFullYear() - 1980;
  if (years < 0 || years > 127) return years < 0 ? 0x00210000 : 0xff9fbf7d;
  const day = (years << 9) | ((date.getMonth() + 1) << 5) | date.getDate();
  return day * 0x10000 + ((date.getHours() << 11) | (date.getMinutes() << 5) | (date.getSeconds() >> 1));
}

/** The Unix field, which unzip reads, and the NTFS field if that alone can hold the time exactly. */
function timeFields(ms: number): Uint8Array {
  const seconds = Math.floor(ms / 1000);
  const unix = (seconds | 0) === seconds ? extraField(EXTRA.unixTimes, record("14", [1, seconds])) : NONE;
  if (unix !== NONE && ms % 1000 === 0) return unix;
  const since1601 = BigInt(Math.floor(ms * NTFS_TICKS_PER_MS)) + NTFS_TICKS_AT_1970;
  const ticks = since1601 > 0n ? since1601 : 0n;
  const time = record("44", [Number(ticks & 0xffffffffn), Number(ticks >> 32n)]);
  return concatBytes([unix, extraField(EXTRA.ntfsTimes, record("422", [0, 1, 24], time, time, time))]);
}

/** A stored central header, pointed at its entry's new place. */
export function relocated(central: Uint8Array, offset: number): Uint8Array {
  const copy = central.slice();
  copy.set(record("4", [offset]), 42);
  return copy;
}

/** What follows the central directory, in ZIP64 form too if a number needs it. */
export function endRecords(count: number, start: number, size: number, comment: Uint8Array = NONE): Uint8Array {
  const [few, near, small] = [Math.min(count, FULL_16), Math.min(start, FULL_32), Math.min(size, FULL_32)];
  const end = record("4422442", [SIGNATURE.end, 0, few, few, small, near, comment.length], comment);
  if (few < FULL_16 && near < FULL_32 && small < FULL_32) return end;
  const locator = record("4484", [SIGNATURE.locator64, 0, start + size, 1]);
  return record("482288888", [SIGNATURE.end64, 44, MADE_BY, 45, 0, count, count, size, start], locator, end);
}
