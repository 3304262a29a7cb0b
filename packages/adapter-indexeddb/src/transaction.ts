import { buffer, Refusal, replay, type Store } from "@stratafs/engine";
import type { CommitQueue } from "./commit-queue.js";
import type { Connection } from "./connection.js";
import { Reader } from "./reader.js";

/** How many milliseconds a transaction waits for another tab's, which may be frozen, before it goes ahead. */
const PATIENCE = 10_000;

/**
 * An IndexedDB transaction cannot wait for the caller's `work`. So the changes are buffered, and then committed together
 * provided that all that `work` saw is still true.
 */
export async function transaction<T>(
  connection: Connection,
  queue: CommitQueue,
  work: (store: Store) => Promise<T>,
): Promise<T> {
  const endTurn = await takeTurn(connection.name);
  try {
    const reader = new Reader((request) => connection.transact("readonly", (ask) => ask(request)));
    const { result, steps } = await buffer(reader, work);
    await queue.add(steps.length > 0, async (tree) => {
      await confirm(reader, tree);
      await replay(tree, steps);
    });
    return result;
  } finally {
    endTurn?.();
  }
}

/** Queues behind other tabs' transactions where there are Web Locks. That only avoids conflicts: `confirm` catches them. */
function takeTurn(name: string): Promise<(() => void) | undefined> {
  return new Promise<() => void>((resolve, reject) => {
    const signal = AbortSignal.timeout(PATIENCE);
    navigator.locks
      .request(`stratafs:${name}`, { signal }, () => new Promise<void>((end) => resolve(end)))
      .catch(reject);
  }).catch(() => undefined);
}

/** Throws if an entry that was seen earlier differs now. A directory that was only passed through may gain or lose others. */
function confirm(earlier: Reader, now: Reader): Promise<unknown> {
  return Promise.all(
    [...earlier.seen].map(async ([key, answer]) => {
      const was = await answer;
      const is = await now.get(key);
      const passedThrough = was?.type === "directory" && !earlier.listed.has(was);
      const fields = passedThrough ? (["id", "mode", "uid", "gid"] as const) : (["version"] as const);
      if (fields.some((field) => is?.[field] !== was?.[field])) {
        throw new Refusal("EBUSY", "another tab changed what this transaction used. Nothing was kept: try again");
      }
    }),
  );
}
