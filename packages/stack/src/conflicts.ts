import { childPath, compareNames } from "@stratafs/contract";
import { run } from "@stratafs/engine";
import type { MergedView } from "./merged-view.js";
import type { MountedEntry } from "./mount.js";

const PIECE = 4 << 20;

/** A path that more than one mount provides. Directories that merge are no conflict. */
export interface MountConflict {
  path: string;
  /** The mount whose entry shows. */
  winner: string;
  /** The lower mounts that have the path too, highest first. */
  shadowed: string[];
  /** Whether any of them differs from the winner in type, bytes or link text. */
  differs: boolean;
}

export async function* conflictsUnder(view: MergedView, directory: string): AsyncGenerator<MountConflict> {
  for (const { name, type } of (await run(view.list(directory))).sort((a, b) => compareNames(a.name, b.name))) {
    const path = childPath(directory, name);
    const [winner, ...others] = await run(view.providers(path));
    if (winner && others.some((other) => other.type !== "directory" || type !== "directory")) {
      let differs = false;
      for (const other of others) differs ||= !(await sameContent(path, winner, other));
      yield { path, winner: winner.mount.name, shadowed: others.map(({ mount }) => mount.name), differs };
    }
    if (type === "directory") yield* conflictsUnder(view, path);
  }
}

async function sameContent(path: string, a: MountedEntry, b: MountedEntry): Promise<boolean> {
  if (a.type !== "file" || b.type !== "file") return a.type === b.type && a.target === b.target;
  if (a.size !== b.size) return false;
  for (let start = 0; start < a.size; start += PIECE) {
    const read = (entry: MountedEntry) => entry.mount.store.read(path, entry, start, Math.min(a.size, start + PIECE));
    const [ours, theirs] = await Promise.all([read(a), read(b)]);
    for (let index = 0; index < ours.length; index++) if (ours[index] !== theirs[index]) return false;
  }
  return true;
}
