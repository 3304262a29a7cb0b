import type { Dirent } from "node:fs";
import { sep } from "node:path";
import { errorCode } from "@stratafs/contract";
import { type Answer, type Task, wait } from "@stratafs/engine";
import { inParallel } from "./in-parallel.js";
import type { Io } from "./io.js";

const SEPARATOR = Buffer.from(sep);

/**
 * Removes a directory with all that it holds, hidden entries included, and follows no link. Names stay bytes, because
 * they need not be UTF-8. With `unlock`, the owner's read-only directories go too.
 */
export function* removeTree(io: Io, host: string, unlock = false): Task<void> {
  const levels: Buffer[][] = [];
  for (let level = [Buffer.from(host)]; level.length > 0; ) {
    levels.push(level);
    const below: Buffer<ArrayBuffer>[] = [];
    const files: Buffer[] = [];
    yield* inParallel(level, function* (directory) {
      if (unlock) yield* unless("EPERM", () => io.chmod(directory, 0o700));
      for (const entry of yield* entriesOf(io, directory)) {
        (entry.isDirectory() ? below : files).push(Buffer.concat([directory, SEPARATOR, entry.name]));
      }
    });
    yield* inParallel(files, (file) => unless("ENOENT", () => io.unlink(file)));
    level = below;
  }
  for (const level of levels.reverse())
    yield* inParallel(level, (directory) => unless("ENOENT", () => io.rmdir(directory)));
}

function* entriesOf(io: Io, directory: Buffer): Task<Dirent<Buffer>[]> {
  try {
    return yield* wait(io.readdir(directory, { withFileTypes: true, encoding: "buffer" }));
  } catch (error) {
    if (errorCode(error) !== "EACCES") throw error;
    // A directory that cannot be read can still be removed if it is empty.
    try {
      yield* wait(io.rmdir(directory));
      return [];
    } catch {
      throw error;
    }
  }
}

function* unless(harmless: string, call: () => Answer<void>): Task<void> {
  try {
    yield* wait(call());
  } catch (error) {
    if (errorCode(error) !== harmless) throw error;
  }
}
