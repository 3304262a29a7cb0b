import type { EntryDetails } from "@stratafs/archive";
import { EXTRA, NTFS_TICKS_AT_1970, NTFS_TICKS_PER_MS, u16, u32, u64 } from "../format.js";
import type { Directory, Header } from "./directory.js";

/** An entry's metadata, from the most exact fields that it has. */
export function readDetails(directory: Directory, header: Header): EntryDetails {
  const size = directory.size(header);
  const mode = directory.mode(header);
  const mtimeMs = modified(directory, header);
  const owner = directory.extra(header, EXTRA.unixOwner);
  const uid = owner ? ownerId(owner, 1) : 0;
  const gid = owner ? ownerId(owner, 2 + (owner[1] ?? 0)) : 0;
  // Made of the entry alone, so that it holds when the archive is opened again, or rewritten around the entry.
  return {
    size,
    mode,
    mtimeMs,
    uid,
    gid,
    version: `${directory.crc(header)}-${size}-${mode}-${uid}-${gid}-${mtimeMs}`,
  };
}

function ownerId(field: Uint8Array, at: number): number {
  return u32(field.subarray(at + 1, at + 1 + (field[at] ?? 0)), 0);
}

function modified(directory: Directory, header: Header): number {
  const ntfs = directory.extra(header, EXTRA.ntfsTimes);
  if (ntfs && ntfs.length >= 16 && u16(ntfs, 4) === 1 && u64(ntfs, 8) > 0) {
    // Ticks of 100 ns pass 2^53.
    const ticks = (BigInt(u32(ntfs, 12)) << 32n) + BigInt(u32(ntfs, 8));
    return Number(ticks - NTFS_TICKS_AT_1970) / NTFS_TICKS_PER_MS;
  }
  const dos = directory.dosTime(header);
  const year = 1980 + (dos >>> 25);
  const seconds = unixSeconds(directory, header);
  // The Unix field is signed, but writers run it past 2038. The DOS year tells which is meant.
  if (seconds !== undefined) return (year >= 2038 ? seconds : seconds | 0) * 1000;
  const [month, day] = [(dos >> 21) & 15 || 1, (dos >> 16) & 31 || 1];
  return new Date(year, month - 1, day, (dos >> 11) & 31, (dos >> 5) & 63, (dos & 31) * 2).getTime();
}

function unixSeconds(directory: Directory, header: Header): number | undefined {
  const times = directory.extra(header, EXTRA.unixTimes);
  if (times && times.length >= 5 && (times[0] as number) & 1) return u32(times, 1);
  const old = directory.extra(header, EXTRA.oldUnix);
  return old && old.length >= 8 ? u32(old, 4) : undefined;
}
