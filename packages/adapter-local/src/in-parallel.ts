import { run, type Task, wait } from "@stratafs/engine";

/** Enough to keep the thread pool busy, and few enough to spare file descriptors. */
const WIDTH = 16;

/**
 * Runs a task for each item, several at a time if they wait. After a failure it starts no more, and throws only when
 * those in flight have ended, so that the caller can clean up behind all of them.
 */
export function* inParallel<T>(items: readonly T[], task: (item: T) => Task<unknown>): Task<void> {
  const failures: unknown[] = [];
  let next = 0;
  function* work(): Task<void> {
    try {
      while (next < items.length && failures.length === 0) yield* task(items[next++] as T);
    } catch (error) {
      failures.push(error);
    }
  }
  const workers = Array.from({ length: Math.min(WIDTH, items.length) }, () => run(work()));
  for (const worker of workers) yield* wait(worker);
  if (failures.length > 0) throw failures[0];
}
