import { type Identity, type PermissionOp, parentPath } from "@stratafs/contract";
import { Refusal } from "../refusal.js";
import type { Entry } from "../store.js";
import { type Answer, after } from "../task.js";
import type { Context } from "./context.js";
import type { Place } from "./resolve.js";

const BITS = { read: 4, write: 2, execute: 1 };
const STICKY = 0o1000;

export function identityOf(fs: Context): Identity | undefined {
  return fs.identity ?? fs.store.identity;
}

/** Whether the engine itself must check the mode of each directory that a call passes through. */
export function checksModes(fs: Context): boolean {
  return !fs.store.authorize && !!identityOf(fs)?.uid;
}

/** Whether the store may leave a refusal to its back end, which then needs asking where no operation follows. */
export function defersChecks(fs: Context): boolean {
  return !!fs.store.authorize && !!identityOf(fs)?.uid;
}

export function inGroup(user: Identity, gid: number | undefined): boolean {
  return gid === user.gid || !!user.groups?.includes(gid as number);
}

/** Root owns everything, and an entry with no recorded owner belongs to whoever asks. */
export function owns(user: Identity | undefined, entry: Entry): boolean {
  return !user?.uid || (entry.uid ?? user.uid) === user.uid;
}

/** Throws `EACCES` unless an entry's mode bits allow the user an operation. With no user, they allow everything. */
export function checkMode(user: Identity | undefined, entry: Entry, op: PermissionOp): void {
  if (!user) return;
  const allowed =
    user.uid === 0
      ? op !== "execute" || entry.type === "directory" || entry.mode & 0o111
      : (entry.mode >> (owns(user, entry) ? 6 : inGroup(user, entry.gid) ? 3 : 0)) & BITS[op];
  if (!allowed) throw new Refusal("EACCES");
}

export function demandWritable(fs: Context): void {
  if (fs.readOnly || fs.store.capabilities.readOnly || !fs.store.put) throw new Refusal("EROFS");
}

export function demand(fs: Context, path: string, entry: Entry, op: PermissionOp, onlyAsking = false): Answer<void> {
  if (op === "write") demandWritable(fs);
  return fs.store.authorize ? fs.store.authorize(path, entry, op, onlyAsking) : checkMode(identityOf(fs), entry, op);
}

/** Demands the right to add the name at a place to its directory, or to take away the entry that is there. */
export function demandNameChange(fs: Context, { path, entry, parent }: Place, onlyAsking = false): Answer<void> {
  demandWritable(fs);
  const reason = !entry && fs.store.reserved?.(path);
  if (reason) throw new Refusal("EINVAL", reason);
  const pin = entry && fs.store.pinned?.(path);
  if (pin) throw new Refusal(pin.code, pin.reason);
  const user = identityOf(fs);
  if (!user && !fs.store.authorize) return;
  const directory = parentPath(path);
  return after(parent ?? fs.store.lookup(directory), (holder) => {
    if (!holder) throw new Refusal("ENOENT");
    return after(demand(fs, directory, holder, "write", onlyAsking), () => {
      if (entry && holder.mode & STICKY && !owns(user, holder) && !owns(user, entry)) throw new Refusal("EPERM");
    });
  });
}

/** The mode and owner of an entry that the caller creates. */
export function ownership(fs: Context, type: Entry["type"], requested?: number) {
  const user = identityOf(fs);
  const usual = type === "file" ? 0o666 : 0o777;
  const umask = type === "symlink" ? 0 : (user?.umask ?? (requested === undefined ? 0o022 : 0));
  return { mode: permissionBits(requested ?? usual) & ~umask, uid: user?.uid, gid: user?.gid };
}

export function permissionBits(mode: number): number {
  return wholeNumber(mode, "mode") & 0o7777;
}

export function wholeNumber(value: number, name: string, least = 0): number {
  if (Number.isSafeInteger(value) && value >= least) return value;
  throw new Refusal("EINVAL", `the ${name} must be a whole number, not ${String(value)}`);
}
