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

  constructor(trees: Tree[], signal: AbortSignal | undefined) {
    // A stream in flight would make the other workers' `sync` calls wait, so there overlapping only costs time.
    this.#width = trees.every((tree) => tree.adapter.sync) ? 1 : CONCURRENCY;
    this.#signal = signal;
  }

  /** Stops at the first failure, and rejects with it once no work is still running. */
  async each<T>(items: readonly T[], work: (item: T) => Promise<void>): Promise<void> {
    let next = 0;
    const failures: unknown[] = [];
    const worker = async () => {
      while (next < items.length && failures.length === 0) {
        this.#signal?.throwIfAborted();
        await work(items[next++] as T);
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
