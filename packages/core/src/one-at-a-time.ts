const queues = new Map<unknown, Promise<unknown>>();

/** Runs `work` when all earlier work with the same key is over. */
export function oneAtATime<T>(key: unknown, work: () => Promise<T>): Promise<T> {
  const result = queues.get(key)?.then(work) ?? work();
  const over: Promise<unknown> = Promise.allSettled([result]).then(
    () => queues.get(key) === over && queues.delete(key),
  );
  queues.set(key, over);
  return result;
}
