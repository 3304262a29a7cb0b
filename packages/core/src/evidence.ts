import { type Entry, type Store, type Task, wait } from "@stratafs/engine";
import type { Snapshot } from "@stratafs/engine/internal";

const PIECE = 4 << 20;
/** The coarsest clock of a common disk is FAT's, which counts two seconds. */
const CLOCK_TICK_MS = 2500;

/** A 64-bit digest that notices edits. It is no defence against forgery, but unlike Web Crypto it answers at once. */
export function* digestOf(store: Store, path: string, entry: Entry): Task<string> {
  let low = 1;
  let high = entry.size;
  for (let start = 0; start < entry.size; start += PIECE) {
    const bytes = yield* wait(store.read(path, entry, start, Math.min(entry.size, start + PIECE)));
    [low, high] = mix(bytes, low, high);
  }
  return `${low}:${high}`;
}

function mix(bytes: Uint8Array, low: number, high: number): [number, number] {
  for (let index = 0; index < bytes.length; index++) {
    low = Math.imul(low ^ (bytes[index] as number), 0x9e3779b1);
    low ^= low >>> 15;
    high = (Math.imul(high, 0x85ebca6b) + low) | 0;
  }
  return [low, high];
}

/** Whether an edit could leave a file's version as it is: it has none, or its clock may not have ticked since the last one. */
export function needsDigest(store: Store, { version, mtimeMs, ctimeMs }: Entry): boolean {
  return (
    version === undefined || (!store.capabilities.exactVersions && Date.now() - (ctimeMs ?? mtimeMs) < CLOCK_TICK_MS)
  );
}

/** Whether an entry shows no sign of being another than `was`, going by neither version nor time. */
export function* resembles(store: Store, path: string, was: Snapshot, live: Entry | undefined): Task<boolean> {
  if (live?.type !== was.type || live.target !== was.target) return false;
  if (live.type !== "file") return true;
  return live.size === was.size && (!was.digest || was.digest === (yield* digestOf(store, path, live)));
}

/** Like `resembles`, and going by the time too where that survives being moved or put back. */
export function* looksUntouched(store: Store, path: string, was: Snapshot, live: Entry | undefined): Task<boolean> {
  const timed = was.type === "file" && store.capabilities.times !== false;
  return (!timed || live?.mtimeMs === was.mtimeMs) && (yield* resembles(store, path, was, live));
}
