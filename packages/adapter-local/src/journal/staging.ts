import { constants, type Stats } from "node:fs";
import { errorCode } from "@stratafs/contract";
import { type Entry, type NewEntry, type Step, type Task, wait } from "@stratafs/engine";
import { CREATE, withFile, writeAll } from "../files.js";
import type { Io } from "../io.js";
import type { Folder } from "./folder.js";
import { SPILL } from "./names.js";

/** The step that creates an entry or replaces a file. */
export type Put = Extract<Step, { kind: "put" }>;

const SET_GROUP_ID = 0o2000;

/**
 * Durably makes a new entry in its slot, complete, so that one rename can put it in place. Returns false if it replaces a
 * file whose owner it could not be given. `maker` has the owner and group that files made in the folder get.
 */
export function* stage(
  io: Io,
  folder: Folder,
  slot: number,
  { entry, content, was }: Put,
  maker: Stats,
): Task<boolean> {
  const host = folder.at(slot);
  if (entry.type !== "file") {
    yield* wait(entry.type === "directory" ? io.mkdir(host, entry.mode) : io.symlink(entry.target, host));
    return true;
  }
  const spilled = content?.file;
  if (spilled) yield* wait(io.rename(folder.at(SPILL + spilled), host));
  const opening = spilled ? io.open(host, constants.O_WRONLY) : io.open(host, CREATE, was ? 0o600 : entry.mode);
  return yield* withFile(io, opening, function* (fd) {
    if (spilled) yield* wait(io.ftruncate(fd, content.size));
    else if (content?.bytes) yield* writeAll(io, fd, content.bytes.subarray(0, content.size));
    const owned = !was || (was.uid === maker.uid && was.gid === maker.gid) || (yield* tryToGive(io, fd, was));
    // A file that is only to be copied from stays readable.
    if (owned && (was || spilled)) yield* wait(io.fchmod(fd, (was ?? entry).mode));
    yield* wait(io.fsync(fd));
    return owned;
  });
}

function* tryToGive(io: Io, fd: number, { uid = -1, gid = -1 }: Entry): Task<boolean> {
  try {
    yield* wait(io.fchown(fd, uid, gid));
    return true;
  } catch (error) {
    // EINVAL: the owner is not one that this container knows.
    if (["EPERM", "EINVAL", "ENOSYS", "ENOTSUP"].includes(errorCode(error) ?? "")) return false;
    throw error;
  }
}

/** Gives a new entry what the system would have, had it been made in its set-group-ID directory and not in the journal. */
export function* inheritGroup(io: Io, host: string, entry: NewEntry, parent: Entry): Task<void> {
  if (!(parent.mode & SET_GROUP_ID) || parent.gid === undefined) return;
  try {
    yield* wait(io.lchown(host, -1, parent.gid));
    if (entry.type === "directory") yield* wait(io.chmod(host, entry.mode | SET_GROUP_ID));
  } catch (error) {
    if (errorCode(error) !== "EPERM") throw error;
  }
}
