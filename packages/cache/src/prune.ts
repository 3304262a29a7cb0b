import { keyPath, layerPath, type Shelf, type ShelfFile } from "./shelf.js";

/** What `prune` keeps. With neither limit, it removes only what is damaged or left over. */
export interface PruneOptions {
  /** The most bytes of layers to keep. The steps that were used longest ago go first. */
  maxBytes?: number | undefined;
  /** The most milliseconds since a step was last used. */
  maxAge?: number | undefined;
}

/** What `prune` removed. */
export interface PruneResult {
  steps: number;
  layers: number;
  /** The size of those layers. */
  bytes: number;
}

/** A file that no step refers to may belong to a commit in progress until it is this old. */
const GRACE = 3_600_000;

/** Removes steps, and then the files that no remaining step needs. At worst, a race costs somebody a miss. */
export async function prune(shelf: Shelf, options: PruneOptions): Promise<PruneResult> {
  const maxBytes = limit("maxBytes", options.maxBytes);
  const maxAge = limit("maxAge", options.maxAge);
  const now = Date.now();
  const removed: PruneResult = { steps: 0, layers: 0, bytes: 0 };
  /** Leaves a file that has been used or rewritten since `time`. */
  const remove = async ({ path }: ShelfFile, time: number) => {
    const unused = ((await shelf.look(path))?.time ?? Number.POSITIVE_INFINITY) <= time;
    if (unused) await shelf.fs.rm(path, { recursive: true, force: true });
    return unused;
  };

  const steps = await shelf.steps();
  const layers = await shelf.list("layers");
  const sizes = new Map(layers.map(({ path, size }) => [path, size]));
  const counted = new Set<string>();
  const needed = new Set<string>();
  // A commit writes its step last. So a file that is no newer than a removed step is part of no commit in progress.
  const released = new Map<string, number>();
  let total = 0;
  for (const step of steps) {
    const { record } = step;
    const layer = record ? layerPath(record.digest) : "";
    if (!counted.has(layer)) total += sizes.get(layer) ?? 0;
    counted.add(layer);
    const fits = (total <= maxBytes || needed.has(layer)) && Math.max(1, now - step.time) <= maxAge;
    const gone = !(fits && sizes.has(layer)) && (await remove(step, step.time));
    if (gone) removed.steps++;
    for (const path of record ? [layer, keyPath(record.key)] : []) {
      if (!gone) needed.add(path);
      else if (!released.has(path)) released.set(path, step.time);
    }
  }

  for (const file of [...layers, ...(await shelf.list("keys")), ...(await shelf.list("partial"))]) {
    const time = Math.max(released.get(file.path) ?? 0, now - GRACE);
    if (needed.has(file.path) || !(await remove(file, time)) || !sizes.has(file.path)) continue;
    removed.layers++;
    removed.bytes += file.size;
  }
  return removed;
}

function limit(name: string, value: number = Number.POSITIVE_INFINITY): number {
  if (typeof value === "number" && value >= 0) return value;
  throw new RangeError(
    `${name} must be a number, 0 or more, but is ${typeof value === "string" ? `'${value}'` : value}`,
  );
}
