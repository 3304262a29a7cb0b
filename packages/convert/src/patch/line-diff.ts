import { diffArrays } from "diff";

/** The search takes time in the square of the edits, and at worst in edits times lines. Both are bounded. */
const MAX_EDITS = 2000;
const MAX_STEPS = 50_000_000;

/** A run of old lines that a run of new lines replaces. Ends are exclusive. */
export interface Edit {
  oldStart: number;
  oldEnd: number;
  newStart: number;
  newEnd: number;
}

/** The edits that turn one list of lines into another. Where the shortest would take too long to find, a longer one. */
export function diffLines(older: string[], newer: string[]): Edit[] {
  const shorter = Math.min(older.length, newer.length);
  let head = 0;
  while (head < shorter && older[head] === newer[head]) head++;
  let tail = 0;
  while (head + tail < shorter && older.at(-1 - tail) === newer.at(-1 - tail)) tail++;

  const edits: Edit[] = [];
  let [oldStart, newStart] = [head, head];
  const keep = (oldEnd: number, newEnd: number) => {
    if (oldEnd > oldStart || newEnd > newStart) edits.push({ oldStart, oldEnd, newStart, newEnd });
    [oldStart, newStart] = [oldEnd + 1, newEnd + 1];
  };
  const [oldEnd, newEnd] = [older.length - tail, newer.length - tail];
  matchLines(older.slice(head, oldEnd), newer.slice(head, newEnd), (a, b) => keep(head + a, head + b));
  keep(oldEnd, newEnd);
  return edits;
}

/** Reports the positions of the lines that stay, in order. */
function matchLines(older: string[], newer: string[], report: (oldIndex: number, newIndex: number) => void): void {
  // A line that only one side has can match nothing. Leaving those out makes a rewritten file the easiest case.
  const oldShared = sharedPositions(older, newer);
  const newShared = sharedPositions(newer, older);
  const runs = diffArrays(
    oldShared.map((index) => older[index]),
    newShared.map((index) => newer[index]),
    { maxEditLength: Math.min(MAX_EDITS, MAX_STEPS / (oldShared.length + newShared.length)) },
  );
  let [a, b] = [0, 0];
  for (const { added, removed, count } of runs ?? []) {
    if (added) b += count;
    else if (removed) a += count;
    else for (let left = count; left > 0; left--) report(oldShared[a++] as number, newShared[b++] as number);
  }
}

function sharedPositions(lines: string[], others: string[]): number[] {
  const known = new Set(others);
  return Array.from(lines.keys()).filter((index) => known.has(lines[index] as string));
}
