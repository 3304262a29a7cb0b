import { constants } from "node:fs";
import { errorCode } from "@stratafs/contract";
import { type Task, wait } from "@stratafs/engine";
import { OVERWRITE, READ, readRange, withFile, writeAll } from "../files.js";
import type { Io } from "../io.js";

/** Windows and some network disks cannot sync a directory, and nobody can sync what they may not open. */
const CANNOT_SYNC = new Set(["EACCES", "EINVAL", "EISDIR", "ENOTSUP", "EPERM"]);

const PIECE = 2 ** 20;

/** Makes an entry's metadata, and a directory's names, outlast a power cut. */
export function* flush(io: Io, host: string): Task<void> {
  try {
    yield* withFile(io, io.open(host, READ), (fd) => wait(io.fsync(fd)));
  } catch (error) {
    if (!CANNOT_SYNC.has(errorCode(error) ?? "")) throw error;
  }
}

/** Durably gives `to` the bytes of `from`. It is cut only at the end, so that undoing this needs no new space. */
export function* copyBytes(io: Io, from: string, to: string, create: boolean): Task<void> {
  const flags = (OVERWRITE & ~constants.O_TRUNC) | (create ? constants.O_CREAT : 0);
  yield* withFile(io, io.open(from, READ), (source) =>
    withFile(io, io.open(to, flags, 0o600), function* (target) {
      let size = 0;
      for (let full = true; full; ) {
        const piece = yield* readRange(io, source, size, size + PIECE);
        yield* writeAll(io, target, piece, size);
        size += piece.length;
        full = piece.length === PIECE;
      }
      yield* wait(io.ftruncate(target, size));
      yield* wait(io.fsync(target));
    }),
  );
}
