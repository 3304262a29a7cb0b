import { errorCode } from "@stratafs/contract";
import { buffer, Refusal, run, type Step, type Store, type Task } from "@stratafs/engine";
import { asyncIo as io, syncIo } from "../io.js";
import { setTimes } from "../metadata.js";
import type { Root } from "../root.js";
import { atPath } from "./at-path.js";
import { Commit } from "./commit.js";
import { Folder } from "./folder.js";
import { SPILL } from "./names.js";
import { prepareRoot } from "./recovery.js";
import { undo } from "./undo.js";

/**
 * Runs `work` on a buffer over `store`, and then commits what it changed through the journal. `storeAt` gives a store
 * over another folder of the host.
 */
export async function transaction<T>(
  root: Root,
  store: Store,
  storeAt: (host: string) => Store,
  work: (store: Store) => Promise<T>,
): Promise<T> {
  await run(atPath("/", prepareRoot(io, root)));
  const startedMs = Date.now();
  let folder: Folder | undefined;
  const spill = () => {
    folder ??= run(Folder.create(syncIo, root.paths.root)) as Folder;
    return storeAt(folder.at(SPILL));
  };
  let buffered: { result: T; steps: Step[] };
  try {
    buffered = await buffer(store, work, { spill });
    if (buffered.steps.length === 0) return buffered.result;
    folder ??= await run(atPath("/", Folder.create(io, root.paths.root)));
    await run(atPath("/", commit(root, folder, buffered.steps, startedMs)));
  } finally {
    // What cannot be finished here is finished by the next call, as after a crash.
    if (folder?.applying) await run(folder.release(io));
    if (folder && (folder.applying || !(await run(folder.discard(io))))) root.ready = false;
  }
  await run(restoreRootTimes(root, buffered.steps));
  return buffered.result;
}

function* commit(root: Root, folder: Folder, steps: Step[], startedMs: number): Task<void> {
  const commit = new Commit(io, root, folder, steps);
  try {
    yield* commit.prepare();
    yield* commit.apply(startedMs);
  } catch (error) {
    if (folder.applying) yield* takeBack(root, folder, error);
    throw error;
  }
}

function* takeBack(root: Root, folder: Folder, failure: unknown): Task<void> {
  try {
    yield* undo(io, root, folder);
    yield* folder.setApplying(io, false);
  } catch (error) {
    const reason = "it failed, and so did undoing it. The next call on this folder tries to undo it again";
    const cause = new AggregateError([failure, error]);
    throw new Refusal(errorCode(failure) ?? "EIO", reason, cause);
  }
}

/** Removing the journal sets the root's mtime, after the transaction may have. */
function* restoreRootTimes(root: Root, steps: Step[]): Task<void> {
  for (const step of steps) {
    if (step.kind !== "metadata" || step.path !== "/" || step.metadata.mtimeMs === undefined) continue;
    const { mtimeMs, atimeMs = mtimeMs } = step.metadata;
    yield* setTimes(io, root.paths.root, atimeMs, mtimeMs);
  }
}
