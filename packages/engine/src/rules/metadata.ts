import { Refusal } from "../refusal.js";
import type { Metadata } from "../store.js";
import { type Task, wait } from "../task.js";
import type { Context } from "./context.js";
import { demandWritable, identityOf, inGroup, owns, permissionBits, wholeNumber } from "./permissions.js";
import { type Found, find } from "./resolve.js";

const SETUID = 0o4000;
const SETGID = 0o2000;

function* findChangeable(fs: Context, path: string, follow: boolean, ability: "permissions" | "times"): Task<Found> {
  const found = yield* wait(find(fs, path, follow));
  demandWritable(fs);
  if (fs.store.capabilities[ability] === false) throw new Refusal("ENOTSUP", `this adapter cannot set ${ability}`);
  return found;
}

function* set(fs: Context, { path, entry }: Found, metadata: Metadata): Task<void> {
  if (!owns(identityOf(fs), entry)) throw new Refusal("EPERM", "it belongs to another user");
  yield* wait(fs.store.setMetadata(path, entry, metadata));
  fs.events?.push({ type: "update", path });
}

export function* chmod(fs: Context, path: string, mode: number): Task<void> {
  const metadata = { mode: permissionBits(mode) };
  yield* set(fs, yield* findChangeable(fs, path, true, "permissions"), metadata);
}

function* changeOwner(fs: Context, path: string, follow: boolean, ...ids: [number, number]): Task<void> {
  const [uid, gid] = ids.map((id) => (wholeNumber(id, "id", -1) < 0 ? undefined : id));
  const found = yield* findChangeable(fs, path, follow, "permissions");
  if (uid === undefined && gid === undefined) return;
  const { entry } = found;
  const user = identityOf(fs);
  if (
    user?.uid &&
    ((uid ?? user.uid) !== user.uid || (gid !== undefined && gid !== entry.gid && !inGroup(user, gid)))
  ) {
    throw new Refusal("EPERM", "only root can give a file away");
  }
  // A program that changes hands no longer runs as its owner.
  const dropped = entry.type === "file" ? entry.mode & (entry.mode & 0o010 ? SETUID | SETGID : SETUID) : 0;
  yield* set(fs, found, { uid, gid, mode: dropped ? entry.mode & ~dropped : undefined });
}

export function chown(fs: Context, path: string, uid: number, gid: number): Task<void> {
  return changeOwner(fs, path, true, uid, gid);
}

export function lchown(fs: Context, path: string, uid: number, gid: number): Task<void> {
  return changeOwner(fs, path, false, uid, gid);
}

export function* utimes(fs: Context, path: string, atime: Date | number, mtime: Date | number): Task<void> {
  const [atimeMs, mtimeMs] = [atime, mtime].map((time) => {
    const ms = typeof time === "number" ? time * 1000 : time?.getTime?.();
    if (Number.isNaN(+new Date(ms))) throw new Refusal("EINVAL", "a time is a valid Date or a number of seconds");
    return ms;
  });
  yield* set(fs, yield* findChangeable(fs, path, true, "times"), { atimeMs, mtimeMs });
}
