import { Refusal } from "./refusal.js";

/** The most that is held in one array: a file in memory, or the result of `readFile`. */
const MAX_BYTES = 2 ** 31 - 1;

export const NO_BYTES = new Uint8Array();
const encoder = new TextEncoder();

const SLAB = 16 << 10;
let slab = NO_BYTES;
let used = 0;

/** A buffer of its own costs more than copying a small file does, in time and in space. So small files share slabs. */
function intoSlab(bytes: Uint8Array): Uint8Array {
  if (used + bytes.length > slab.length) [slab, used] = [new Uint8Array(SLAB), 0];
  slab.set(bytes, used);
  used += bytes.length;
  return slab.subarray(used - bytes.length, used);
}

/** A private copy of what a caller wants written. If it `staysInMemory`, it may be a window on a larger buffer. */
export function ownBytes(content: unknown, staysInMemory = false): Uint8Array {
  const bytes = typeof content === "string" ? encoder.encode(content) : content;
  if (bytes instanceof Uint8Array && staysInMemory && bytes.length <= SLAB / 8) return intoSlab(bytes);
  if (bytes !== content) return bytes as Uint8Array;
  if (content instanceof Uint8Array) return new Uint8Array(content);
  if (ArrayBuffer.isView(content))
    return new Uint8Array(content.buffer, content.byteOffset, content.byteLength).slice();
  throw new Refusal("EINVAL", "the content must be a Uint8Array or a string");
}

/** The length of a text in UTF-8. */
export function byteLength(text: string): number {
  return encoder.encode(text).length;
}

export function checkFitsInMemory(size: number): void {
  if (size > MAX_BYTES) throw new Refusal("EFBIG", "2 GiB or more do not fit in memory. Use a stream and a disk");
}

/** A file in memory. `bytes` has room to grow, and is all zeros past `size`. */
export interface MemoryFile {
  size: number;
  bytes: Uint8Array;
}

/** Cuts a file in memory, or extends it with zeros. Room doubles, so that many small appends stay cheap. */
export function resizeInMemory(file: MemoryFile, size: number): void {
  checkFitsInMemory(size);
  if (size < file.size) file.bytes = file.bytes.slice(0, size);
  else if (size > file.bytes.length) {
    const larger = new Uint8Array(Math.min(Math.max(size, file.bytes.length * 2), MAX_BYTES));
    larger.set(file.bytes);
    file.bytes = larger;
  }
  file.size = size;
}

/** Writes into a file in memory, filling a gap with zeros. */
export function writeInMemory(file: MemoryFile, position: number, bytes: Uint8Array): void {
  resizeInMemory(file, Math.max(file.size, position + bytes.length));
  file.bytes.set(bytes, position);
}
