import { constants } from "node:fs";
import { baseName, childPath, normalizePath, parentPath, type StatResult } from "@stratafs/contract";
import { type Answer, Refusal, type Task, wait } from "@stratafs/engine";
import { toId, toInteger, toMode, toTime } from "../arguments.js";
import { type Call, unless } from "../call.js";
import { type Stats, toStats, withPrecision } from "../stats.js";

const PERMISSIONS = [
  [constants.R_OK, "read"],
  [constants.W_OK, "write"],
  [constants.X_OK, "execute"],
] as const;

/** What tells an entry from every other: its id, or failing that its real path. */
export function* identify({ files }: Call, path: string, entry: StatResult): Task<string> {
  if (entry.id !== undefined) return entry.id;
  if (entry.type !== "symlink") return yield* wait(files.realpath(path));
  const link = normalizePath(path);
  return childPath(yield* wait(files.realpath(parentPath(link))), baseName(link));
}

function* describe(call: Call, syscall: "stat" | "lstat", given: unknown, options: unknown): Task<Stats | undefined> {
  const missIsFine = call.form === "sync" && Object(options).throwIfNoEntry === false;
  let path = "";
  const entry = yield* unless(missIsFine ? ["ENOENT", "ENOTDIR"] : [], () => {
    path = call.begin(syscall, given);
    return call.files[syscall](path);
  });
  return entry && withPrecision(toStats(entry, yield* identify(call, path, entry)), options);
}

export function stat(call: Call, path: unknown, options?: unknown): Task<Stats | undefined> {
  return describe(call, "stat", path, options);
}

export function lstat(call: Call, path: unknown, options?: unknown): Task<Stats | undefined> {
  return describe(call, "lstat", path, options);
}

export function* fstat(call: Call, fd: unknown, options?: unknown): Task<Stats> {
  const descriptor = call.volume.descriptors.get(fd);
  const entry = yield* descriptor.stat(call);
  const stats = toStats(entry, entry.id);
  if (descriptor.path === undefined) stats.nlink = 0;
  return withPrecision(stats, options);
}

export function* access(call: Call, given: unknown, mode?: unknown): Task<void> {
  const wanted = toInteger(mode ?? constants.F_OK, "mode", 0, 7);
  const path = call.begin("access", given);
  if (wanted === constants.F_OK) yield* wait(call.files.stat(path));
  for (const [bit, op] of PERMISSIONS) if (wanted & bit) yield* wait(call.files.checkPermission(path, op));
}

/** Whatever is wrong with the path, the answer is no. Only an adapter that cannot answer at all fails. */
export function* exists(call: Call, given: unknown): Task<boolean> {
  let path: string;
  try {
    path = call.begin("access", given);
  } catch {
    return false;
  }
  return (yield* unless(["EACCES", "ELOOP", "ENAMETOOLONG"], () => call.files.exists(path))) ?? false;
}

export function* chmod(call: Call, given: unknown, mode: unknown): Task<void> {
  const bits = toMode(mode);
  const path = call.begin("chmod", given);
  yield* wait(call.files.chmod(path, bits));
}

export function* chown(call: Call, given: unknown, uid: unknown, gid: unknown): Task<void> {
  const owner = [toId(uid, "uid"), toId(gid, "gid")] as const;
  const path = call.begin("chown", given);
  yield* wait(call.files.chown(path, ...owner));
}

export function* lchown(call: Call, given: unknown, uid: unknown, gid: unknown): Task<void> {
  const owner = [toId(uid, "uid"), toId(gid, "gid")] as const;
  const path = call.begin("lchown", given);
  yield* wait(call.files.lchown(path, ...owner));
}

export function* utimes(call: Call, given: unknown, atime: unknown, mtime: unknown): Task<void> {
  const times = [toTime(atime), toTime(mtime)] as const;
  const path = call.begin("utime", given);
  yield* wait(call.files.utimes(path, ...times));
}

export function* lchmod(call: Call, given: unknown, mode: unknown): Task<void> {
  const bits = toMode(mode);
  const path = yield* unlessLink(call, "lchmod", given);
  yield* wait(call.files.chmod(path, bits));
}

export function* lutimes(call: Call, given: unknown, atime: unknown, mtime: unknown): Task<void> {
  const times = [toTime(atime), toTime(mtime)] as const;
  const path = yield* unlessLink(call, "lutime", given);
  yield* wait(call.files.utimes(path, ...times));
}

function* unlessLink(call: Call, syscall: string, given: unknown): Task<string> {
  const path = call.begin(syscall, given);
  const { type } = yield* wait(call.files.lstat(path));
  if (type === "symlink") throw new Refusal("ENOTSUP", "a link's own mode and times cannot be set");
  return path;
}

export function fchmod(call: Call, fd: unknown, mode: unknown): Task<void> {
  const bits = toMode(mode);
  return changeOpenFile(call, fd, { mode: bits }, (path) => call.files.chmod(path, bits));
}

export function fchown(call: Call, fd: unknown, user: unknown, group: unknown): Task<void> {
  const [uid, gid] = [toId(user, "uid"), toId(group, "gid")];
  const fields = { ...(uid !== -1 && { uid }), ...(gid !== -1 && { gid }) };
  return changeOpenFile(call, fd, fields, (path) => call.files.chown(path, uid, gid));
}

export function futimes(call: Call, fd: unknown, accessed: unknown, modified: unknown): Task<void> {
  const [atime, mtime] = [toTime(accessed), toTime(modified)];
  call.blame("futime");
  return changeOpenFile(call, fd, { atime, mtime }, (path) => call.files.utimes(path, atime, mtime));
}

function* changeOpenFile(call: Call, fd: unknown, fields: Partial<StatResult>, change: (path: string) => Answer<void>) {
  const descriptor = call.volume.descriptors.get(fd);
  const path = yield* descriptor.locate(call);
  if (path === undefined) Object.assign(descriptor.orphaned, fields);
  else yield* wait(change(path));
}
