import { BLOCK, numberField } from "../format.js";
import { decimal } from "./pax.js";

/** A part of a sparse file that is stored. All else is zeros. */
export interface Region {
  /** Where it lies in the file. */
  start: number;
  end: number;
  /** Where its bytes are, from the start of the member's data. */
  stored: number;
}

/** Gives the next block of a map that runs over several. */
type NextBlock = () => Promise<Uint8Array>;

/** The map of GNU's own format: four pairs in the header, and 21 in each block that follows. */
export async function readGnuMap(header: Uint8Array, next: NextBlock): Promise<number[]> {
  const map: number[] = [];
  for (let [block, at, end] = [header, 386, 482]; ; [block, at, end] = [await next(), 0, 504]) {
    for (; at < end && block[at]; at += 24) map.push(numberField(block, [at, 12]), numberField(block, [at + 12, 12]));
    if (!block[end]) return map;
  }
}

/** The map of PAX format 1.0, in front of the data: a count, then that many pairs, a number on each line. */
export async function readLineMap(next: NextBlock): Promise<number[]> {
  const numbers: number[] = [];
  let partial = "";
  for (;;) {
    const lines = (partial + String.fromCharCode(...(await next()))).split("\n");
    partial = lines.pop() as string;
    numbers.push(...lines.map(decimal));
    const wanted = 2 * (numbers[0] ?? Number.NaN);
    if (numbers.length > wanted) return numbers.slice(1, 1 + wanted);
    if (Number.isNaN(wanted) || partial.length >= BLOCK) return [Number.NaN];
  }
}

/** The regions of a map of (start, length) pairs, or `undefined` if they are out of order or do not fit. */
export function toRegions(map: number[], size: number, storedSize: number): Region[] | undefined {
  const regions: Region[] = [];
  let end = 0;
  let stored = 0;
  for (let at = 0; at < map.length; at += 2) {
    const [start, length] = [map[at] as number, map[at + 1] as number];
    if (!(start >= end && length >= 0 && start + length <= size)) return undefined;
    end = start + length;
    if (length > 0) regions.push({ start, end, stored });
    stored += length;
  }
  return size >= 0 && stored <= storedSize ? regions : undefined;
}

/** The regions that a range touches. */
export function regionsWithin(regions: Region[], start: number, end: number): Region[] {
  let low = 0;
  let high = regions.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((regions[middle] as Region).end > start) high = middle;
    else low = middle + 1;
  }
  while (high < regions.length && (regions[high] as Region).start < end) high++;
  return regions.slice(low, high);
}
