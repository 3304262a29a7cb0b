import { FsError } from "@stratafs/contract";
import { Refusal, toFsError } from "../refusal.js";
import type { Store } from "../store.js";
import type { Engine } from "./engine.js";

/** How many times the idle timer ticks within `busyTimeout`. */
const TICKS = 4;

/**
 * Runs `work` on an engine of its own, over the store that `begin` supplies. What `work` throws comes back unchanged.
 */
export async function runTransaction<T>(
  outer: Engine,
  begin: (work: (store: Store) => Promise<T>) => Promise<T>,
  open: (store: Store) => { engine: Engine; work: () => T | Promise<T> },
): Promise<T> {
  const { files } = outer.context;
  let failure: { error: unknown } | undefined;
  let inner: Engine | undefined;

  async function transact(store: Store): Promise<T> {
    const { engine, work } = open(store);
    inner = engine;
    engine.context.files = files;
    engine.route = outer.route && refuseRouted(outer);
    if (outer.watched) engine.deferred = [];
    const timer = expelWhenIdle(outer, engine);
    try {
      return await work();
    } catch (error) {
      failure = { error };
      throw error;
    } finally {
      clearInterval(timer);
      // Calls that `work` did not await still belong to it. Later ones do not.
      await engine.exclusively(() => {
        engine.ended = new Refusal("EBADF", "its transaction is over");
      });
    }
  }

  try {
    return await outer.exclusively(async () => {
      if (outer.ended) throw outer.ended;
      const before = new Set(files);
      const backToOpen = outer.markOpen();
      try {
        const result = await begin(async (store) => {
          try {
            return await transact(store);
          } finally {
            for (const file of files) if (!before.has(file) && files.delete(file)) await file.held?.close?.();
          }
        });
        outer.publish(inner?.deferred ?? []);
        return result;
      } catch (error) {
        // Open files followed renames and removals that now never happened.
        backToOpen();
        throw error;
      }
    });
  } catch (error) {
    throw error instanceof FsError || (failure && error === failure.error) ? error : toFsError(error, TRANSACTION);
  }
}

const TRANSACTION = { path: "/", syscall: "transaction", action: "complete a transaction on" };

/** Another engine's calls would be no part of the transaction. */
function refuseRouted(outer: Engine): Engine["route"] {
  return (path, writes) => {
    if (outer.route?.(path, writes))
      throw new Refusal("ENOTSUP", "a transaction works on the merged tree, not on one mount");
    return undefined;
  };
}

/** A transaction that does nothing while other calls wait is most likely awaiting one of them. */
function expelWhenIdle(outer: Engine, inner: Engine) {
  let calls = inner.calls;
  let idleTicks = 0;
  return setInterval(
    () => {
      idleTicks = outer.lock.contended && inner.lock.idle && inner.calls === calls ? idleTicks + 1 : 0;
      calls = inner.calls;
      if (idleTicks < TICKS) return;
      outer.lock.expel(new Refusal("EBUSY", "a transaction is running. Inside it, use the `fs` that it gives you"));
    },
    (outer.options.busyTimeout ?? 4000) / TICKS,
  );
}
