import type { ByteSource } from "@stratafs/archive";

const WINDOW_BYTES = 128 << 10;
/** A member this small, and this close behind the last one, is taken as a sign that the archive is being read in order. */
const NEAR_BYTES = WINDOW_BYTES / 16;

/** Reads fresh bytes from a source that never waits. Small members that are read in order share one read of the file. */
export function windowedReads(source: ByteSource): (start: number, end: number) => Uint8Array {
  const read = (start: number, end: number) => source.read(start, end) as Uint8Array;
  let window: Uint8Array = new Uint8Array();
  let windowStart = 0;
  let lastEnd = Number.POSITIVE_INFINITY;
  return (start, end) => {
    const follows = start >= lastEnd && end - lastEnd <= NEAR_BYTES;
    lastEnd = end;
    if (start < windowStart || end > windowStart + window.length) {
      if (!follows) return read(start, end);
      try {
        window = read(start, Math.min(start + WINDOW_BYTES, source.size));
        windowStart = start;
      } catch {
        // The fault may lie beyond what was asked for.
        return read(start, end);
      }
    }
    return window.slice(start - windowStart, end - windowStart);
  };
}
