import fs, { type Stats } from "node:fs";
import { hostname } from "node:os";
import { errorCode } from "@stratafs/contract";
import { isMissing, type Task, wait } from "@stratafs/engine";
import type { Io } from "../io.js";
import type { FolderName } from "./names.js";

/** How often an owner touches its folder, for those who cannot see its process. */
export const HEARTBEAT = 2_000;

/** After this long without a touch, they take the owner for dead. */
const SILENCE = 30_000;

let place: string | undefined;

/** Twelve hex digits that stand for this machine and its set of process ids. */
export function thisPlace(): string {
  if (place === undefined) {
    let hash = 0n;
    for (const byte of Buffer.from(hostname() + linkText("/proc/self/ns/pid"))) {
      hash = BigInt.asUintN(48, hash * 65_599n + BigInt(byte));
    }
    place = hash.toString(16).padStart(12, "0");
  }
  return place;
}

/**
 * Whether the transaction that owns a folder is still running. An owner holds its folder open, which Linux shows. That
 * is exact where a process id is not: after the id is reused, a worker thread is ended, or the folder is copied.
 */
export function* isAtWork(io: Io, host: string, owner: FolderName): Task<boolean> {
  const folder = yield* wait(io.lstat(host));
  // Somebody has just renamed or removed it, and may give it this name again.
  if (!folder) return true;
  if (owner.place === thisPlace()) {
    if (!isRunning(owner.pid)) return false;
    const held = yield* isHeldOpen(io, folder, owner.pid);
    if (held !== undefined) return held;
  }
  return Math.abs(Date.now() - folder.mtimeMs) < SILENCE;
}

function isRunning(pid: number): boolean {
  try {
    return pid > 0 && process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === "EPERM";
  }
}

/** `undefined` where it cannot be told. */
function* isHeldOpen(io: Io, folder: Stats, pid: number): Task<boolean | undefined> {
  if (linkText("/proc/self") !== String(process.pid)) return undefined;
  try {
    for (const fd of yield* wait(io.readdir(`/proc/${pid}/fd`))) {
      const held = yield* statIfOpen(io, `/proc/${pid}/fd/${fd}`);
      if (held?.dev === folder.dev && held.ino === folder.ino) return true;
    }
    return false;
  } catch {
    return undefined;
  }
}

function* statIfOpen(io: Io, descriptor: string): Task<Stats | undefined> {
  try {
    return yield* wait(io.stat(descriptor));
  } catch (error) {
    if (isMissing(error)) return undefined;
    throw error;
  }
}

function linkText(host: string): string {
  try {
    return fs.readlinkSync(host);
  } catch {
    return "";
  }
}
