import { setTimeout as sleep } from "node:timers/promises";
import { type Answer, Refusal } from "@stratafs/engine";
import { explain, isLocked } from "./errors.js";

/** How a caller passes some milliseconds while another connection holds a lock. */
export type Pause = (milliseconds: number) => Answer<void>;

/** Waits and lets the event loop run. */
export const yielding: Pause = (milliseconds) => sleep(milliseconds);

/** Stops the thread. */
export const blocking: Pause = (milliseconds) => {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
};

/** What an attempt throws to be made again, where SQLite reports a lock by a result and not by an error. */
export const LOCKED = { code: "SQLITE_BUSY" };

const LONGEST_PAUSE = 16;

/**
 * Makes an attempt until no other connection is in its way. SQLite's own busy handler is never used, because it stops
 * the thread, and the lock may belong to a transaction that is waiting for this very thread.
 */
export function persist<T>(attempt: () => T, pause: Pause, timeout: number): Answer<T> {
  let deadline: number | undefined;
  let longest = 1;
  const again = (): Answer<T> => {
    for (;;) {
      try {
        return attempt();
      } catch (error) {
        if (!isLocked(error)) throw explain(error);
        deadline ??= performance.now() + timeout;
        if (performance.now() >= deadline) {
          const reason = `another connection kept the database locked for ${timeout} ms. Try again, or raise lockTimeout`;
          throw new Refusal("EBUSY", reason, error);
        }
      }
      longest = Math.min(longest * 2, LONGEST_PAUSE);
      // At random, so that waiters do not keep colliding.
      const paused = pause(Math.random() * longest);
      if (paused) return paused.then(again);
    }
  };
  return again();
}
