import {
  baseName,
  type DatedWriteOptions,
  errorCode,
  type MkdirOptions,
  parentPath,
  type WriteOptions,
} from "@stratafs/contract";
import { Refusal } from "../refusal.js";
import type { NewEntry } from "../store.js";
import { type Answer, after, run, type Task, wait } from "../task.js";
import { type Context, RUN_ALONE } from "./context.js";
import { utimes } from "./metadata.js";
import { demand, demandNameChange, demandWritable, identityOf, ownership, owns } from "./permissions.js";
import { checkText, cleanPath, find, hasLongName, locate, type Place } from "./resolve.js";

const MAX_LINK_BYTES = 4095;

export function newFile(fs: Context, bytes: Uint8Array, options: WriteOptions | undefined): NewEntry {
  const { mode, uid, gid } = ownership(fs, "file", options?.mode);
  return { type: "file", bytes, mode, uid, gid };
}

/** Demands that a file can be written at a place, whether or not one is there. */
export function demandFileWrite(fs: Context, place: Place): Answer<void> {
  const { path, entry } = place;
  if (place.slash || entry?.type === "directory") throw new Refusal("EISDIR");
  return entry ? demand(fs, path, entry, "write") : demandNameChange(fs, place);
}

export function put(fs: Context, { path, entry }: Place, fresh: NewEntry): Answer<void> {
  const done = fs.store.put(path, fresh, entry);
  return fs.events ? after(done, () => void fs.events?.push({ type: entry ? "update" : "create", path })) : done;
}

export function writeFile(fs: Context, path: string, bytes: Uint8Array, options?: DatedWriteOptions): Answer<void> {
  if (options?.times) return run(writeDated(fs, path, bytes, options, options.times));
  const fresh = newFile(fs, bytes, options);
  return after(locate(fs, path, "to write"), (place) => {
    if (place.aliased && fs.overlapping) throw RUN_ALONE;
    return after(demandFileWrite(fs, place), () => put(fs, place, fresh));
  });
}

type Times = NonNullable<DatedWriteOptions["times"]>;

function* writeDated(fs: Context, path: string, bytes: Uint8Array, options: WriteOptions, times: Times): Task<void> {
  const fresh = newFile(fs, bytes, options);
  const [atimeMs, mtimeMs] = [times.atime?.getTime?.(), times.mtime?.getTime?.()];
  if (Number.isNaN(atimeMs + mtimeMs)) throw new Refusal("EINVAL", "atime and mtime must be valid Dates");
  demandWritable(fs);
  if (fs.store.capabilities.times === false) throw new Refusal("ENOTSUP", "this adapter cannot set times");
  const plain = fs.store.createPlain && !fs.events && cleanPath(path) === path && !hasLongName(path);
  if (plain && (yield* wait(fs.store.createPlain?.(path, bytes, fresh.mode, atimeMs, mtimeMs)))) return;

  const place = yield* wait(locate(fs, path, "to write"));
  if (place.aliased && fs.overlapping) throw RUN_ALONE;
  yield* wait(demandFileWrite(fs, place));
  if (place.entry && !owns(identityOf(fs), place.entry)) throw new Refusal("EPERM", "it belongs to another user");
  yield* wait(put(fs, place, fresh));
  yield* utimes(fs, place.path, times.atime, times.mtime);
}

function* create(fs: Context, place: Place, fresh: NewEntry): Task<void> {
  if (place.entry) throw new Refusal("EEXIST");
  if (place.slash && fresh.type !== "directory") throw new Refusal("ENOENT");
  yield* wait(demandNameChange(fs, place));
  yield* wait(put(fs, place, fresh));
}

export function* symlink(fs: Context, path: string, target: string): Task<void> {
  checkText(target, MAX_LINK_BYTES);
  if (!target) throw new Refusal("ENOENT", "a link's text cannot be empty");
  if (!fs.store.capabilities.symlinks) {
    demandWritable(fs);
    throw new Refusal("ENOTSUP", "this adapter cannot hold links");
  }
  yield* create(fs, yield* wait(locate(fs, path, false)), { type: "symlink", target, ...ownership(fs, "symlink") });
}

export function* mkdir(fs: Context, path: string, options?: MkdirOptions): Task<void> {
  const fresh: NewEntry = { type: "directory", ...ownership(fs, "directory", options?.mode) };
  if (!options?.recursive) return yield* create(fs, yield* wait(locate(fs, path, false)), fresh);

  // Climbs to the deepest name whose directory exists, then makes the rest on the way down.
  const missing = [cleanPath(path)];
  while (missing.length > 0) {
    const next = missing.at(-1) as string;
    const place = yield* locateIfReachable(fs, next, false);
    if (!place) {
      if (hasLongName(baseName(next))) throw new Refusal("ENAMETOOLONG");
      missing.push(parentPath(next));
      continue;
    }
    missing.pop();
    if (!place.entry) yield* createOrAccept(fs, place, fresh);
    else if (place.entry.type !== "directory") yield* demandDirectory(fs, next, missing.length === 0);
  }
}

function* locateIfReachable(fs: Context, path: string, follow: boolean): Task<Place | undefined> {
  try {
    return yield* wait(locate(fs, path, follow));
  } catch (error) {
    if (errorCode(error) !== "ENOENT" || path === "/") throw error;
    return undefined;
  }
}

/** Another process may make the same directory first, which is as good. */
function* createOrAccept(fs: Context, place: Place, fresh: NewEntry): Task<void> {
  try {
    yield* create(fs, place, fresh);
  } catch (error) {
    if (errorCode(error) !== "EEXIST") throw error;
    yield* demandDirectory(fs, place.path, true);
  }
}

/** A link to a directory will do for a recursive `mkdir`. */
function* demandDirectory(fs: Context, path: string, last: boolean): Task<void> {
  const place = last ? yield* wait(find(fs, path, true)) : yield* locateIfReachable(fs, path, true);
  if (place?.entry?.type !== "directory") throw new Refusal(last ? "EEXIST" : "ENOTDIR");
}
