import { constants, type Stats } from "node:fs";
import { errorCode, parentPath } from "@stratafs/contract";
import { Refusal, type Step, type Task, wait } from "@stratafs/engine";
import { type DiskEntry, idOf, takenBySpecialFile, typeOf } from "../entries.js";
import { inParallel } from "../in-parallel.js";
import type { Io } from "../io.js";
import { lookupInside } from "../lookup.js";
import { setMetadata } from "../metadata.js";
import type { Root } from "../root.js";
import { atPath } from "./at-path.js";
import { copyBytes, flush } from "./durable.js";
import type { Folder } from "./folder.js";
import { changedMeanwhile, checkUnchanged } from "./outside-changes.js";
import { planRounds } from "./plan.js";
import { takeTurn } from "./recovery.js";
import { type Action, writeRound } from "./rounds.js";
import { inheritGroup, type Put, stage } from "./staging.js";

/** Carries out a transaction's steps so that `undo` can take them back from any point. */
export class Commit {
  readonly #slots = new Map<Step, number>();
  /** Replacements that must keep the old file: a new one could not be given its owner, or a handle has it open. */
  readonly #inPlace = new Set<Step>();
  readonly #openIds = new Set<string>();
  #nextSlot = 0;

  constructor(
    private readonly io: Io,
    private readonly root: Root,
    private readonly folder: Folder,
    private readonly steps: readonly Step[],
  ) {}

  /** Puts all new content in the folder. A full disk most often shows here, with the tree untouched. */
  *prepare(): Task<void> {
    const parked = new Map<number, number>();
    for (const step of this.steps) {
      const slot = (step.kind === "unpark" ? parked.get(step.slot) : undefined) ?? this.#nextSlot++;
      if (step.kind === "park") parked.set(step.slot, slot);
      this.#slots.set(step, slot);
    }
    for (const fd of this.root.descriptors) this.#openIds.add(idOf(this.root, yield* wait(this.io.fstat(fd))));
    const maker = yield* wait(this.io.stat(this.folder.host));
    yield* inParallel(this.steps, (step) => atPath(step.path, this.#stage(step, maker)));
  }

  /** Changes the tree. If it throws while the folder is `applying`, the caller must undo. */
  *apply(startedMs: number): Task<void> {
    const { io, root, folder } = this;
    yield* takeTurn(io, root, folder);
    yield* flush(io, folder.journal);
    yield* flush(io, root.paths.root);
    yield* checkUnchanged(io, root, this.steps, startedMs);
    for (const [number, round] of planRounds(this.steps).entries()) yield* this.#runRound(number, round);
    // The commit itself: under its plain name, the folder is only something to clear away.
    yield* folder.setApplying(io, false);
    try {
      yield* flush(io, folder.journal);
    } catch (error) {
      // Not known to be durable, so it is taken back like any other failure.
      yield* takeTurn(io, root, folder);
      yield* flush(io, folder.journal);
      throw error;
    }
  }

  *#stage(step: Step, maker: Stats): Task<void> {
    if (step.path === "/" && "metadata" in step && this.root.identity?.uid && ~(step.metadata.mode ?? 0o700) & 0o700) {
      throw new Refusal(
        "EACCES",
        "a transaction must stay able to use its journal in the root. Set this mode afterwards",
      );
    }
    if (step.kind !== "put") return;
    const owned = yield* stage(this.io, this.folder, this.#slotOf(step), step, maker);
    if (!owned || this.#openIds.has(String(step.was?.id))) this.#inPlace.add(step);
  }

  *#runRound(number: number, steps: Step[]): Task<void> {
    const { io, root, folder } = this;
    const parents = new Map<string, Parent>();
    const someChild = new Map(steps.map((step) => [parentPath(step.path), step.path]));
    yield* inParallel([...someChild], function* ([path, child]) {
      parents.set(path, yield* atPath(child, inspectParent(io, root, path)));
    });
    const actions: Action[] = [];
    const describe = (step: Step) => this.#describe(step, parents.get(parentPath(step.path)) as Parent);
    yield* inParallel(steps, function* (step) {
      actions.push(yield* atPath(step.path, describe(step)));
    });
    yield* writeRound(io, folder, number, actions);
    yield* inParallel(actions, (action) => atPath(action.path, this.#perform(action)));
    yield* inParallel([...parents.values()], ({ host }) => flush(io, host));
    yield* flush(io, folder.host);
  }

  /** The action for a step, with all that undoing it would need. */
  *#describe(step: Step, parent: Parent): Task<Action> {
    const { io, folder } = this;
    const { path } = step;
    const slot = this.#slotOf(step);
    switch (step.kind) {
      case "remove":
      case "park":
        return { kind: "out", path, slot };
      case "unlock":
      case "metadata": {
        const { mode, uid, gid, atimeMs, mtimeMs } = yield* this.#existing(path);
        return { kind: "metadata", path, before: { mode, uid, gid, atimeMs, mtimeMs }, after: step.metadata };
      }
      default: {
        if (step.kind === "put" && step.was) return yield* this.#describeReplacement(step, parent);
        // A rename would silently replace what is there. Undoing it would mistake that for its own work.
        const there = yield* wait(io.lstat(this.root.paths.toHost(path)));
        if (there) throw typeOf(there) ? changedMeanwhile() : takenBySpecialFile();
        if (step.kind !== "put") return { kind: "back", path, slot };
        yield* inheritGroup(io, folder.at(slot), step.entry, parent);
        return { kind: "new", path, slot };
      }
    }
  }

  *#describeReplacement(step: Put, parent: Parent): Task<Action> {
    const { io, folder } = this;
    const { path } = step;
    const [host, slot, backup] = [this.root.paths.toHost(path), this.#slotOf(step), this.#nextSlot++];
    if (parent.writable && !this.#inPlace.has(step) && (yield* tryToLink(io, host, folder.at(backup)))) {
      return { kind: "swap", path, slot, backup };
    }
    const { version, atimeMs, mtimeMs } = yield* this.#existing(path);
    yield* copyBytes(io, host, folder.at(backup), true);
    return { kind: "overwrite", path, slot, backup, version: String(version), before: { atimeMs, mtimeMs } };
  }

  *#perform(action: Action): Task<void> {
    const { io, folder } = this;
    const host = this.root.paths.toHost(action.path);
    switch (action.kind) {
      case "out":
        return yield* wait(io.rename(host, folder.at(action.slot)));
      case "overwrite":
        return yield* copyBytes(io, folder.at(action.slot), host, false);
      case "metadata": {
        const entry = yield* this.#existing(action.path);
        yield* setMetadata(io, host, entry, action.after);
        return entry.type === "symlink" ? undefined : yield* flush(io, host);
      }
      default:
        return yield* wait(io.rename(folder.at(action.slot), host));
    }
  }

  *#existing(path: string): Task<DiskEntry> {
    const entry = yield* lookupInside(this.io, this.root, path);
    if (!entry) throw changedMeanwhile();
    return entry;
  }

  #slotOf(step: Step): number {
    return this.#slots.get(step) as number;
  }
}

interface Parent extends DiskEntry {
  writable: boolean;
}

function* inspectParent(io: Io, root: Root, path: string): Task<Parent> {
  const entry = yield* lookupInside(io, root, path);
  if (entry?.type !== "directory") throw changedMeanwhile();
  try {
    yield* wait(io.access(entry.host, constants.W_OK));
    return { ...entry, writable: true };
  } catch (error) {
    if (errorCode(error) !== "EACCES") throw error;
    return { ...entry, writable: false };
  }
}

/** False on a disk without hard links, and for a file that this user may not link to. */
function* tryToLink(io: Io, host: string, backup: string): Task<boolean> {
  try {
    yield* wait(io.link(host, backup));
    return true;
  } catch (error) {
    if (["EPERM", "EMLINK", "ENOSYS", "ENOTSUP", "EISDIR"].includes(errorCode(error) ?? "")) return false;
    throw error;
  }
}
