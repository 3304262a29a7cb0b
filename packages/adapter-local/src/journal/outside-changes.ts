import { childPath, errorCode, parentPath, rebasePath } from "@stratafs/contract";
import { type Entry, Refusal, type Step, type Task, wait } from "@stratafs/engine";
import { versionOf } from "../entries.js";
import { inParallel } from "../in-parallel.js";
import type { Io } from "../io.js";
import type { Root } from "../root.js";
import { atPath } from "./at-path.js";

/** The refusal to overwrite what somebody else did while the transaction ran. */
export function changedMeanwhile(): Refusal {
  return new Refusal("ESTALE", "something else changed it during the transaction, so nothing was applied. Try again");
}

/** Throws if an entry that the steps replace, move or remove is no longer what the transaction saw. */
export function* checkUnchanged(io: Io, root: Root, steps: readonly Step[], startedMs: number): Task<void> {
  const parked = new Map(steps.flatMap((step) => (step.kind === "park" ? [[step.slot, step.path]] : [])));
  const origins = new Map(
    steps.flatMap((step) => (step.kind === "unpark" ? [[step.path, parked.get(step.slot)]] : [])),
  );

  function oldPath(path: string): string {
    for (let above = path; origins.size > 0 && above !== "/"; above = parentPath(above)) {
      const origin = origins.get(above);
      if (origin) return rebasePath(path, above, origin);
    }
    return path;
  }

  function* check(step: Step, was: Entry): Task<void> {
    const stats = yield* wait(io.lstat(root.paths.toHost(step.kind === "put" ? oldPath(step.path) : step.path)));
    // What has come into a directory that only moves, moves with it.
    const moves = step.kind === "park" && was.type === "directory";
    if (!stats || (moves ? !stats.isDirectory() : versionOf(stats) !== was.version)) throw changedMeanwhile();
    if (step.kind === "remove" && stats.isDirectory()) yield* checkContents(step.path);
  }

  /** Nobody noted the versions of all that a removed directory holds, so the clock has to tell. */
  function* checkContents(top: string): Task<void> {
    const directories = [top];
    for (const directory of directories) {
      yield* inParallel(yield* namesIn(directory), function* (name) {
        const path = childPath(directory, name);
        const stats = yield* wait(io.lstat(root.paths.toHost(path)));
        if (stats && stats.ctimeMs >= startedMs + 1) throw changedMeanwhile();
        if (stats?.isDirectory()) directories.push(path);
      });
    }
  }

  /** A directory that cannot be read could only be removed if it was empty. */
  function* namesIn(directory: string): Task<string[]> {
    try {
      return yield* wait(io.readdir(root.paths.toHost(directory)));
    } catch (error) {
      if (errorCode(error) === "EACCES") return [];
      throw error;
    }
  }

  yield* inParallel(steps, function* (step) {
    if ("was" in step && step.was) yield* atPath(step.path, check(step, step.was));
  });
}
