import { errorCode } from "@stratafs/contract";
import { type Answer, type Entry, run, type Store, type Task, wait } from "@stratafs/engine";
import { hasLongName } from "@stratafs/engine/internal";

/** The entry at a path that may be too long for the mount, as the whiteout of a name that only just fits is. */
export function* ifItFits(store: Store, path: string): Task<Entry | undefined> {
  try {
    return yield* wait(store.lookup(path));
  } catch (error) {
    if (errorCode(error) !== "ENAMETOOLONG") throw error;
    return undefined;
  }
}

/** A mount's entry at a path. A name that the mount could not hold is absent there, since another mount may have it. */
export function lookUp(store: Store, path: string): Answer<Entry | undefined> {
  return hasLongName(path) ? run(ifItFits(store, path)) : store.lookup(path);
}
