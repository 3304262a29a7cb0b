import {
  childPath,
  compareNames,
  type DirentEntry,
  type LookupResult,
  normalizePath,
  type PermissionOp,
  rebasePath,
  type StatResult,
  type WalkEntry,
} from "@stratafs/contract";
import { checkFitsInMemory } from "../bytes.js";
import { isMissing, Refusal } from "../refusal.js";
import type { Entry } from "../store.js";
import { type Answer, after, run, type Task, wait } from "../task.js";
import type { Context } from "./context.js";
import { checksModes, demand } from "./permissions.js";
import { cleanPath, type Found, find, locate } from "./resolve.js";

/** The nearest millisecond, but never one of the next second: tar, zip and git go by the second. */
function toDate(ms: number | undefined): Date | undefined {
  return ms === undefined ? ms : new Date(Math.min(Math.round(ms), Math.floor(ms / 1000) * 1000 + 999));
}

export function toStat(entry: Entry): StatResult {
  return {
    type: entry.type,
    size: entry.size,
    mode: entry.mode,
    mtime: toDate(entry.mtimeMs) as Date,
    atime: toDate(entry.atimeMs),
    ctime: toDate(entry.ctimeMs),
    birthtime: toDate(entry.birthtimeMs),
    uid: entry.uid,
    gid: entry.gid,
    version: entry.version?.toString(),
    id: entry.id?.toString(),
  };
}

const statOf = (found: Found) => toStat(found.entry);

export function stat(fs: Context, path: string): Answer<StatResult> {
  return after(find(fs, path, true), statOf);
}

export function lstat(fs: Context, path: string): Answer<StatResult> {
  return after(find(fs, path, false), statOf);
}

export function realpath(fs: Context, path: string): Answer<string> {
  return after(find(fs, path, true), (found) => found.path);
}

export function* canonical(fs: Context, path: string): Task<string | undefined> {
  try {
    return (yield* wait(find(fs, path, false))).path;
  } catch (error) {
    if (isMissing(error)) return undefined;
    throw error;
  }
}

export function readlink(fs: Context, path: string): Answer<string> {
  return after(find(fs, path, false), ({ entry }) => {
    if (entry.type !== "symlink") throw new Refusal("EINVAL", "it is not a link");
    return entry.target as string;
  });
}

export function lookup(fs: Context, given: string): Answer<LookupResult | undefined> {
  const path = cleanPath(given);
  const found = checksModes(fs) ? run(lookUpWithSearch(fs, path)) : fs.store.lookup(path);
  return after(found, toLookup);
}

function toLookup(entry: Entry | undefined): LookupResult | undefined {
  if (!entry) return entry;
  const { target, leadsTo, path } = entry;
  return target === undefined && path === undefined
    ? toStat(entry)
    : Object.assign(toStat(entry), { target, leadsTo, path });
}

function* lookUpWithSearch(fs: Context, path: string): Task<Entry | undefined> {
  for (let end = 0; end >= 0 && path !== "/"; end = path.indexOf("/", end + 1)) {
    const prefix = path.slice(0, end) || "/";
    const directory = yield* wait(fs.store.lookup(prefix));
    if (directory?.type !== "directory") return undefined;
    yield* wait(demand(fs, prefix, directory, "execute"));
  }
  return yield* wait(fs.store.lookup(path));
}

export function* exists(fs: Context, path: string): Task<boolean> {
  try {
    const { entry, slash } = yield* wait(locate(fs, path, true));
    return !!entry && (!slash || entry.type === "directory");
  } catch (error) {
    // A path that can lead nowhere does not exist. A failing device or a closed door is no such answer.
    if (isMissing(error) || /^(ELOOP|ENAMETOOLONG|EINVAL)$/.test((error as Refusal).code)) return false;
    throw error;
  }
}

export function* checkPermission(fs: Context, given: string, op: PermissionOp): Task<void> {
  if (!/^(read|write|execute)$/.test(op)) throw new Refusal("EINVAL", "ask for read, write or execute");
  const { path, entry } = yield* wait(find(fs, given, true));
  yield* wait(demand(fs, path, entry, op, true));
}

export function readPlain(fs: Context, given: string): Answer<Uint8Array | undefined> {
  const path = cleanPath(given);
  return checksModes(fs) || given.endsWith("/") ? undefined : fs.store.readPlain?.(path);
}

export function readFile(fs: Context, path: string): Answer<Uint8Array> {
  return after(readPlain(fs, path), (bytes) => bytes ?? run(resolveAndRead(fs, path)));
}

function* resolveAndRead(fs: Context, given: string): Task<Uint8Array> {
  const { path, entry } = yield* wait(find(fs, given, true));
  yield* wait(demand(fs, path, entry, "read", entry.type === "directory"));
  if (entry.type === "directory") throw new Refusal("EISDIR");
  checkFitsInMemory(entry.size);
  return yield* wait(fs.store.read(path, entry, 0, entry.size));
}

function* openDirectory(fs: Context, given: string): Task<Found> {
  const found = yield* wait(find(fs, given, true));
  if (found.entry.type !== "directory") throw new Refusal("ENOTDIR");
  yield* wait(demand(fs, found.path, found.entry, "read"));
  return found;
}

export function* readdir(fs: Context, given: string): Task<DirentEntry[]> {
  const { path, entry } = yield* openDirectory(fs, given);
  return (yield* wait(fs.store.list(path, entry))).sort((a, b) => compareNames(a.name, b.name));
}

export function* walk(fs: Context, given: string): Task<WalkEntry[]> {
  const { path, entry } = yield* openDirectory(fs, given);
  const entries = yield* fs.store.walk && !checksModes(fs) ? wait(fs.store.walk(path, entry)) : listAll(fs, path);
  const asked = normalizePath(given);
  if (asked !== path) for (const each of entries) each.path = rebasePath(each.path, path, asked);
  return entries.sort((a, b) => compareNames(a.path, b.path));
}

function* listAll(fs: Context, top: string): Task<WalkEntry[]> {
  const entries: WalkEntry[] = [];
  const directories = [top];
  for (const directory of directories) {
    const entry = yield* checksModes(fs) ? lookUpWithSearch(fs, directory) : wait(fs.store.lookup(directory));
    if (entry?.type !== "directory") continue;
    yield* wait(demand(fs, directory, entry, "read"));
    for (const { name, type } of yield* wait(fs.store.list(directory, entry))) {
      const path = childPath(directory, name);
      entries.push({ path, type });
      if (type === "directory") directories.push(path);
    }
  }
  return entries;
}
