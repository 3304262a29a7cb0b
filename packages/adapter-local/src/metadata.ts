import { type Entry, type Metadata, type Task, wait } from "@stratafs/engine";
import type { Io } from "./io.js";

/** As text, because Node takes a negative number to mean the present. The added half microsecond survives its rounding down. */
export function seconds(milliseconds: number): string {
  return String((milliseconds + 0.0005) / 1000);
}

/** Sets both times, without following a link. */
export function setTimes(io: Io, host: string, atimeMs: number, mtimeMs: number): Task<void> {
  return wait(io.lutimes(host, seconds(atimeMs), seconds(mtimeMs)));
}

/** Sets the fields that are given, without following a link. */
export function* setMetadata(io: Io, host: string, entry: Entry, metadata: Metadata): Task<void> {
  const { mode, uid, gid, atimeMs, mtimeMs } = metadata;
  if (atimeMs !== undefined || mtimeMs !== undefined) {
    yield* setTimes(io, host, atimeMs ?? entry.atimeMs ?? entry.mtimeMs, mtimeMs ?? entry.mtimeMs);
  }
  // Owner before mode: a change of owner clears the set-user-ID bit.
  if (uid !== undefined || gid !== undefined) yield* wait(io.lchown(host, uid ?? -1, gid ?? -1));
  if (mode !== undefined && entry.type !== "symlink") yield* wait(io.chmod(host, mode));
}
