import { type ByteSource, damaged } from "@stratafs/archive";
import { Refusal } from "@stratafs/engine";
import { END_BYTES, END64_BYTES, FULL_16, LOCATOR64_BYTES, SIGNATURE, u16, u32, u64 } from "../format.js";

/** How far from the end to look: past no comment, past the longest, and past a signature or padding. */
const SEARCH_BYTES = [1 << 10, 65 << 10, 4 << 20];
/** Checking a candidate can cost a request, and a hostile file can be full of them. */
const MAX_CANDIDATES = 16;

/** What the end records say. */
export interface DirectoryPlace {
  start: number;
  size: number;
  /** The number of entries. Some writers let it wrap at 65,536. */
  count: number;
  /** What to add to the archive's offsets: the bytes put in front of it afterwards. */
  shift: number;
  comment: Uint8Array;
}

/** Finds the central directory. Anything may come before the archive, and up to 4 MiB after it. */
export async function findDirectory(source: ByteSource): Promise<DirectoryPlace> {
  const startsAsZip = source.size >= 4 && u32(await source.read(0, 4), 0) === SIGNATURE.local;
  let next = source.size - END_BYTES;
  let candidates = 0;
  let endsAsZip = false;
  let empty: DirectoryPlace | undefined;
  for (const reach of SEARCH_BYTES) {
    if (next < 0) break;
    const from = Math.max(0, source.size - reach);
    const tail = await source.read(from, source.size);
    const read = (start: number, end: number) =>
      start >= from ? tail.subarray(start - from, end - from) : source.read(start, end);
    for (; next >= from && candidates < MAX_CANDIDATES; next--) {
      if (u32(tail, next - from) !== SIGNATURE.end) continue;
      candidates++;
      const isLast = next + END_BYTES + u16(tail, next - from + 20) === source.size;
      endsAsZip ||= isLast;
      const place = await readEndRecords(tail.subarray(next - from), next, read);
      if (!place) continue;
      // A ZIP that is stored in a ZIP which was cut short must not pass for the whole.
      if (startsAsZip && place.shift > 0 && !(isLast && place.size > 0)) continue;
      if (place.size > 0 || next === 0) return place;
      // Any 22 bytes of a comment can look like an empty archive, so that is the last resort.
      empty ??= place;
    }
  }
  if (empty) return empty;
  if (endsAsZip) throw damaged(source, "its central directory is not where its end record says");
  if (startsAsZip) throw damaged(source, "it has no valid end record, so it was probably cut short");
  throw new Refusal("EFTYPE", "it is not a ZIP archive");
}

async function readEndRecords(
  end: Uint8Array,
  position: number,
  read: ByteSource["read"],
): Promise<DirectoryPlace | undefined> {
  const signatureAt = async (at: number) => (at >= 0 && at <= position ? u32(await read(at, at + 4), 0) : 0);
  let [disk, count, size, offset] = [u16(end, 4), u16(end, 10), u32(end, 12), u32(end, 16)];
  let directoryEnd = position;

  const locator = position - LOCATOR64_BYTES;
  if ((await signatureAt(locator)) === SIGNATURE.locator64) {
    for (const at of [locator - END64_BYTES, u64(await read(locator, position), 8)]) {
      if (at + END64_BYTES > locator || (await signatureAt(at)) !== SIGNATURE.end64) continue;
      const end64 = await read(at, at + END64_BYTES);
      [disk, count, size, offset] = [u32(end64, 16), u64(end64, 32), u64(end64, 40), u64(end64, 48)];
      directoryEnd = at;
      break;
    }
  }

  for (const start of [directoryEnd - size, offset]) {
    if (start + size > directoryEnd) continue;
    if (size === 0 ? count + offset + disk > 0 && start !== offset : (await signatureAt(start)) !== SIGNATURE.central) {
      continue;
    }
    if (disk !== 0 && disk !== FULL_16) {
      throw new Refusal("ENOTSUP", "it is one part of a split ZIP. Join the parts with `zip -s 0`");
    }
    return { start, size, count, shift: start - offset, comment: end.slice(END_BYTES, END_BYTES + u16(end, 20)) };
  }
  return undefined;
}
