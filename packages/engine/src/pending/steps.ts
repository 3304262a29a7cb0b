import type { Entry, Metadata, NewEntry } from "../store.js";

/** A pending file's bytes: in memory, or at a path in the adapter that takes what is too large for that. */
export interface Content {
  size: number;
  /** May be longer than `size`. */
  bytes?: Uint8Array;
  file?: string;
  /** A checkpoint refers to it, so it must be neither edited nor discarded. */
  kept?: boolean;
  /** It was found in a stage, where others may be reading it, so it must not be edited. */
  shared?: boolean;
}

/**
 * One primitive change on the way from an old tree to a new one. Each path is right at the time of its step, and the
 * steps come in four runs:
 *
 * 1. `unlock` gives the owner access to read-only entries that the later steps must get at, parents first.
 * 2. `remove` and `park` take entries out, children first, so their paths are those of the old tree.
 * 3. `unpark`, `move` and `put` bring entries in, parents first, so their paths are those of the new tree.
 * 4. `metadata` sets modes, owners and times and locks again what was unlocked, children first.
 *
 * `was` is what the entry looked like when the change was first made.
 */
export type Step =
  | { kind: "unlock" | "metadata"; path: string; metadata: Metadata }
  /** Removes an entry with all that it still holds. */
  | { kind: "remove"; path: string; was: Entry }
  /** Moves an entry aside to `at`, a free path, until the `unpark` with the same `slot`. */
  | { kind: "park"; path: string; slot: number; at: string; was: Entry }
  | { kind: "unpark"; path: string; slot: number; at: string }
  /** Only a layer's apply has these. A buffered transaction parks everything that moves. */
  | { kind: "move"; path: string; from: string }
  /** Creates an entry; or, with `was`, replaces a file's bytes. A file's bytes are `content`, not `entry.bytes`. */
  | { kind: "put"; path: string; entry: NewEntry; content?: Content | undefined; was?: Entry | undefined };
