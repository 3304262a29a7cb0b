import { ArchiveStore, type ByteSource, damaged, type EntryIndex, type EntryReader } from "@stratafs/archive";
import { type Answer, after } from "@stratafs/engine";
import { windowedReads } from "./read-window.js";
import type { Member } from "./scanner.js";
import { type Region, regionsWithin } from "./sparse.js";

/** The store of an indexed TAR. */
export function tarStore(source: ByteSource, index: EntryIndex<Member>): ArchiveStore<Member> {
  return new ArchiveStore(source, index, memberReader);
}

function memberReader(own: ByteSource): EntryReader<Member> {
  const immediate = own.sync === own;
  const readNear = immediate && !own.inMemory ? windowedReads(own) : undefined;
  return {
    size: ({ size }) => size,
    target: ({ target }) => target,
    details({ size, mode, uid, gid, mtimeMs, offset, source }) {
      return {
        size,
        mode,
        uid,
        gid,
        mtimeMs,
        version: `${source?.stamp ?? source?.size}-${offset}-${size}-${mtimeMs}`,
      };
    },
    read({ name, target, offset, regions, source: stored }, start, end) {
      if (!stored) throw damaged(own, `the entry '${name}' is a hard link to '${target}', which is not there`);
      const source = (immediate && stored.sync) || stored;
      if (regions) return readSparse(source, offset, regionsWithin(regions, start, end), start, end);
      if (readNear && source === own) return readNear(offset + start, offset + end);
      return after(source.read(offset + start, offset + end), (bytes) => (source.inMemory ? bytes.slice() : bytes));
    },
  };
}

/** The stored parts of a range lie side by side, so one read gets them all. */
function readSparse(
  source: ByteSource,
  offset: number,
  parts: Region[],
  start: number,
  end: number,
): Answer<Uint8Array> {
  const bytes = new Uint8Array(end - start);
  const [first, last] = [parts[0], parts.at(-1)];
  if (!first || !last) return bytes;
  const from = first.stored + Math.max(0, start - first.start);
  const to = last.stored + Math.min(end, last.end) - last.start;
  return after(source.read(offset + from, offset + to), (stored) => {
    let at = 0;
    for (const part of parts) {
      const partStart = Math.max(start, part.start);
      const length = Math.min(end, part.end) - partStart;
      bytes.set(stored.subarray(at, at + length), partStart - start);
      at += length;
    }
    return bytes;
  });
}
