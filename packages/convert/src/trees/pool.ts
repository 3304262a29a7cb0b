import type { Answer } from "@stratafs/engine";
import type { Tree } from "./tree.js";

const CONCURRENCY = 16;
const SLICE_MS = 10;

/** How far long work has come, counted in entries. */
export interface Progress {
  done: number;
  total: number;
  /** The entry that was just dealt with. */
  path: string;
}

/** Runs work on many entries, a bounded number at a time, and lets the event loop turn between slices of `sync` calls. */
export class Pool {
  readonly #width: number;
  readonly #signal: AbortSignal | undefined;
  #sliceEnd = Date.now() + SLICE_MS;

  constructor(
    private readonly trees: [Tree, Tree],
    signal: AbortSignal | undefined,
  ) {
    // A stream in flight would make the other workers' `sync` calls wait, so there overlapping only costs time.
    this.#width = trees.every((tree) => tree.adapter.sync) ? 1 : CONCURRENCY;
    this.#signal = signal;
  }

  /**
   * Stops at the first failure, and rejects with it once no work is still running. Work that answers at once runs in
   * batches. `onDone` runs outside them, because it is a user's code and may change the files.
   */
  async each<T>(items: readonly T[], work: (item: T) => Answer<void>, onDone?: (item: T) => void): Promise<void> {
    const [first, second] = this.trees;
    const failures: unknown[] = [];
    let next = 0;
    const slice = () => {
      for (;;) {
        this.#signal?.throwIfAborted();
        const pending = work(items[next++] as T);
        if (pending || onDone || next === items.length || Date.now() > this.#sliceEnd) return pending;
      }
    };
    const worker = async () => {
      while (next < items.length && failures.length === 0) {
        const item = items[next] as T;
        await first.batch(() => second.batch(slice));
        onDone?.(item);
        if (Date.now() > this.#sliceEnd) await this.#pause();
      }
    };
    await Promise.all(Array.from({ length: this.#width }, () => worker().catch((error) => failures.push(error))));
    if (failures.length > 0) throw failures[0];
  }

  async #pause(): Promise<void> {
    await new Promise((resume) => (globalThis.setImmediate ?? setTimeout)(resume));
    this.#sliceEnd = Date.now() + SLICE_MS;
  }
}
