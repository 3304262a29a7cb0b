import type { Stats } from "node:fs";
import { dirname } from "node:path";
import { baseName, childPath, errorCode, parentPath } from "@stratafs/contract";
import { type Metadata, type Task, wait } from "@stratafs/engine";
import { versionOf } from "../entries.js";
import type { Io } from "../io.js";
import { lookupInside } from "../lookup.js";
import { setMetadata } from "../metadata.js";
import type { Root } from "../root.js";
import { copyBytes, flush } from "./durable.js";
import type { Folder } from "./folder.js";
import { type Action, type Round, readRounds } from "./rounds.js";

/**
 * Puts the tree back as it was before a folder's rounds. It serves a failed commit and a crashed one alike, and may
 * itself be cut short at any point and run again.
 */
export function* undo(io: Io, root: Root, folder: Folder): Task<void> {
  for (const round of yield* readRounds(io, root.paths, folder.host)) {
    const reversal = new Reversal(io, root, folder, round);
    // One at a time, each checked afresh: in a forged round, one action could lay a link for the next to follow.
    for (const action of round.actions) yield* reversal.reverse(action);
    for (const host of reversal.touched) yield* flush(io, host);
    yield* flush(io, folder.host);
    // Earlier rounds move the same slots, so this one must be gone for good before they are undone.
    yield* wait(io.unlink(round.host));
    yield* flush(io, folder.host);
  }
}

class Reversal {
  /** What must be synced, including what an earlier attempt may have changed and not synced. */
  readonly touched = new Set<string>();

  constructor(
    private readonly io: Io,
    private readonly root: Root,
    private readonly folder: Folder,
    private readonly round: Round,
  ) {}

  *reverse(action: Action): Task<void> {
    const { io, folder } = this;
    const { path } = action;
    const host = this.root.paths.toHost(path);
    const reachable = (yield* lookupInside(io, this.root, parentPath(path)))?.type === "directory";
    const found = reachable ? yield* wait(io.lstat(host)) : undefined;
    if (reachable && path !== "/") this.touched.add(dirname(host));
    if (action.kind === "metadata") return yield* this.#restoreMetadata(path, action.before, action.after);

    const slot = folder.at(action.slot);
    const inSlot = yield* wait(io.lstat(slot));
    switch (action.kind) {
      case "out":
        if (!inSlot) return;
        if (found) yield* this.#setAside(host, path);
        return yield* reachable ? wait(io.rename(slot, host)) : this.#setAside(slot, `/${baseName(path)}`);
      case "back":
      case "new":
        if (inSlot || !found) return;
        if (action.kind === "new" && (yield* this.#holdsOthersWork(host, found)))
          return yield* this.#setAside(host, path);
        return yield* wait(io.rename(host, slot));
      case "swap": {
        const backup = folder.at(action.backup);
        if (inSlot || !(yield* wait(io.lstat(backup)))) return;
        if (found && (!found.isFile() || (yield* this.#holdsOthersWork(host, found))))
          yield* this.#setAside(host, path);
        return yield* reachable ? wait(io.rename(backup, host)) : this.#setAside(backup, `/${baseName(path)}`);
      }
      case "overwrite": {
        const backup = folder.at(action.backup);
        if (!found?.isFile() || versionOf(found) === action.version) return;
        if (!(yield* wait(io.lstat(backup)))?.isFile()) return;
        yield* copyBytes(io, backup, host, false);
        return yield* this.#restoreTimesIfOwner(path, action.before);
      }
    }
  }

  /** Whether somebody has written to a new entry since. What the transaction put in a directory has already left it. */
  *#holdsOthersWork(host: string, found: Stats): Task<boolean> {
    if (found.isDirectory()) return (yield* wait(this.io.readdir(host))).length > 0;
    return found.mtimeMs > this.round.writtenMs + 1;
  }

  /** Keeps what is in the way, or has no place left, under a name beside `path`. */
  *#setAside(host: string, path: string): Task<void> {
    const stem = childPath(parentPath(path), [...baseName(path)].slice(0, 60).join(""));
    for (let number = 1; ; number++) {
      const free = this.root.paths.toHost(`${stem}.recovered-${number}`);
      if (yield* wait(this.io.lstat(free))) continue;
      this.touched.add(dirname(free));
      return yield* wait(this.io.rename(host, free));
    }
  }

  *#restoreMetadata(path: string, before: Metadata, after: Metadata): Task<void> {
    const entry = yield* lookupInside(this.io, this.root, path);
    if (!entry) return;
    // Only what did change: what the system refused to do, it would refuse to undo.
    const restored = (field: "mode" | "uid" | "gid") =>
      after[field] === undefined || entry[field] === before[field] ? undefined : before[field];
    const [uid, gid] = [restored("uid"), restored("gid")];
    // A change of owner clears some mode bits by itself.
    const mode = (after.uid ?? after.gid) === undefined ? restored("mode") : before.mode;
    const timesSet = after.mtimeMs !== undefined && Math.abs(entry.mtimeMs - after.mtimeMs) < 1;
    yield* setMetadata(this.io, entry.host, entry, { uid, gid, mode });
    if (timesSet) yield* this.#restoreTimesIfOwner(path, before);
    if (entry.type !== "symlink") this.touched.add(entry.host);
  }

  *#restoreTimesIfOwner(path: string, { atimeMs, mtimeMs }: Metadata): Task<void> {
    const entry = yield* lookupInside(this.io, this.root, path);
    try {
      if (entry) yield* setMetadata(this.io, entry.host, entry, { atimeMs, mtimeMs });
    } catch (error) {
      if (errorCode(error) !== "EPERM") throw error;
    }
  }
}
