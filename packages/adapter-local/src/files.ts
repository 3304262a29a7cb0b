import { constants } from "node:fs";
import { errorCode } from "@stratafs/contract";
import { type Answer, after, type Entry, type OpenMode, run, type StoreFile, type Task, wait } from "@stratafs/engine";
import { takenBySpecialFile, toEntry, typeOf } from "./entries.js";
import type { Io } from "./io.js";
import type { Root } from "./root.js";

const { O_APPEND, O_CREAT, O_EXCL, O_NOFOLLOW, O_NONBLOCK, O_RDONLY, O_RDWR, O_TRUNC, O_WRONLY } = constants;

/** If a link or a FIFO has taken a file's place since its lookup, opening it neither follows nor hangs. */
const GUARDED = O_NOFOLLOW | O_NONBLOCK;
/** Flags that open a file to read it. */
export const READ = O_RDONLY | GUARDED;
/** Flags that open a file to write over it. */
export const OVERWRITE = O_WRONLY | O_TRUNC | GUARDED;
/** Flags that make a file where nothing is. */
export const CREATE = O_WRONLY | O_CREAT | O_EXCL;

/** Node refuses 2 GiB in one call. */
export const MOST_AT_ONCE = 2 ** 30;

/** The system's flags for an open mode, leaving creation to `create`. */
export function flagsOf({ read, write, append, truncate }: OpenMode): number {
  const access = write ? (read ? O_RDWR : O_WRONLY) : O_RDONLY;
  return access | (append ? O_APPEND : 0) | (truncate ? O_TRUNC : 0) | GUARDED;
}

/** Opens a file that a lookup did not find. Something may be there all the same: hidden, or just made by another program. */
export function* create(io: Io, host: string, flags: number, mode: number, exclusive: boolean): Task<number> {
  try {
    return yield* wait(io.open(host, flags | O_CREAT | O_EXCL, mode));
  } catch (error) {
    if (exclusive || errorCode(error) !== "EEXIST") throw error;
    const there = yield* wait(io.lstat(host));
    if (there?.isFile()) return yield* wait(io.open(host, flags));
    throw !there || typeOf(there) ? error : takenBySpecialFile();
  }
}

/** Runs `work` on a file that is being opened, and closes it. */
export function* withFile<T>(io: Io, opening: Answer<number>, work: (fd: number) => Task<T>): Task<T> {
  const fd = yield* wait(opening);
  try {
    return yield* work(fd);
  } finally {
    yield* wait(io.close(fd));
  }
}

/** The bytes from `start` up to `end` or the end of the file. */
export function* readRange(io: Io, fd: number, start: number, end: number): Task<Uint8Array> {
  const bytes = new Uint8Array(Math.max(0, end - start));
  for (let done = 0; done < bytes.length; ) {
    const count = yield* wait(io.read(fd, bytes, done, Math.min(bytes.length - done, MOST_AT_ONCE), start + done));
    if (count === 0) return bytes.slice(0, done);
    done += count;
  }
  return bytes;
}

/** Writes all the bytes. With no position, they go where the last write ended. */
export function* writeAll(io: Io, fd: number, bytes: Uint8Array, position?: number): Task<void> {
  for (let done = 0; done < bytes.length; ) {
    const length = Math.min(bytes.length - done, MOST_AT_ONCE);
    done += yield* wait(io.write(fd, bytes, done, length, position === undefined ? null : position + done));
  }
}

/** A read this short just asks. A longer one first learns the size, so as not to allocate for bytes that are not there. */
const SHORT_READ = 2 ** 20;

/** A file descriptor as the engine's handles need it. */
export function openFile(io: Io, root: Root, fd: number, host: string): StoreFile {
  root.descriptors.add(fd);
  function* read(start: number, end: number): Task<Uint8Array> {
    if (end - start > SHORT_READ) end = Math.min(end, (yield* wait(io.fstat(fd))).size);
    return yield* readRange(io, fd, start, end);
  }
  return {
    read: (start, end) => run(read(start, end)),
    write: (position, bytes) => run(writeAll(io, fd, bytes, position)),
    truncate: (size) => io.ftruncate(fd, size),
    stat: () => after(io.fstat(fd), (stats): Entry => toEntry(root, "file", stats, host)),
    sync: () => io.fsync(fd),
    close() {
      root.descriptors.delete(fd);
      return io.close(fd);
    },
  };
}
