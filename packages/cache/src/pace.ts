import { setImmediate } from "node:timers/promises";

const SLICE = 10;

/**
 * Calls `work` for each item. The work uses blocking file calls, which are several times quicker than the thread pool,
 * so the event loop gets a turn every few milliseconds. Items that are added to an array meanwhile are visited too.
 */
export async function paced<T>(items: Iterable<T>, work: (item: T) => unknown): Promise<void> {
  let deadline = performance.now() + SLICE;
  for (const item of items) {
    const pending = work(item);
    if (pending instanceof Promise) await pending;
    if (performance.now() < deadline) continue;
    await setImmediate();
    deadline = performance.now() + SLICE;
  }
}
