import { baseName, childPath, errorCode, isWithin, parentPath, type RmOptions } from "@stratafs/contract";
import { Refusal } from "../refusal.js";
import { type Task, wait } from "../task.js";
import type { Context } from "./context.js";
import { followMove, keepContent } from "./open-files.js";
import { checksModes, demand, demandNameChange, demandWritable } from "./permissions.js";
import { cleanPath, existing, type Found, find, keyIn, locate, type Place } from "./resolve.js";

function refuseRoot(place: Place): void {
  if (place.path === "/") throw new Refusal("EBUSY", "it is the root");
}

function* demandEmpty(fs: Context, { path, entry }: Found): Task<void> {
  if (entry.type !== "directory" || fs.store.checksEmptiness) return;
  if ((yield* wait(fs.store.list(path, entry))).length > 0) throw new Refusal("ENOTEMPTY");
}

function* removeOne(fs: Context, { path, entry }: Found, whole = false): Task<void> {
  const orphan = yield* keepContent(fs, path);
  yield* wait(whole ? fs.store.removeTree?.(path, entry) : fs.store.remove(path, entry));
  orphan?.();
  fs.events?.push({ type: "delete", path });
}

function* removeAll(fs: Context, found: Found): Task<void> {
  const { path, entry } = found;
  yield* wait(demandNameChange(fs, found));
  if (entry.type === "directory" && fs.store.removeTree && !checksModes(fs)) return yield* removeOne(fs, found, true);
  const entries = entry.type === "directory" ? yield* wait(fs.store.list(path, entry)) : [];
  if (entries.length > 0) {
    yield* wait(demand(fs, path, entry, "read"));
    yield* wait(demand(fs, path, entry, "execute"));
  }
  for (const { name } of entries) {
    const inner = childPath(path, name);
    const child = yield* wait(fs.store.lookup(inner));
    if (child) yield* removeAll(fs, { ...found, path: inner, entry: child, parent: entry });
  }
  yield* removeOne(fs, found);
}

export function* rm(fs: Context, path: string, options?: RmOptions): Task<void> {
  let found: Found;
  try {
    found = yield* wait(find(fs, path, false));
  } catch (error) {
    if (options?.force && errorCode(error) === "ENOENT") return;
    throw error;
  }
  if (found.entry.type === "directory" && !options?.recursive) {
    throw new Refusal("EISDIR", "it is a directory. Remove it recursively");
  }
  demandWritable(fs);
  refuseRoot(found);
  // A trailing slash looks through a link, but removes nothing through one.
  if (found.slash) found = existing(yield* wait(locate(fs, path, false)));
  yield* removeAll(fs, found);
}

export function* rmdir(fs: Context, path: string): Task<void> {
  const place = yield* wait(locate(fs, path, false));
  refuseRoot(place);
  demandWritable(fs);
  const found = existing(place);
  const misfit = found.entry.type !== "directory";
  yield* wait(demandNameChange(fs, found, misfit));
  if (misfit) throw new Refusal("ENOTDIR");
  yield* demandEmpty(fs, found);
  yield* removeOne(fs, found);
}

/** The checks come in the kernel's order, which decides the error when several apply. */
export function* rename(fs: Context, from: string, to: string): Task<void> {
  const origin = yield* wait(locate(fs, from, false));
  const target = yield* wait(locate(fs, to, false));
  refuseRoot(origin);
  refuseRoot(target);
  demandWritable(fs);
  const source = existing({ ...origin, slash: origin.slash || target.slash });
  const isDirectory = source.entry.type === "directory";
  // Where case is ignored, the new name is spelled as the caller spells it.
  const path = childPath(parentPath(target.path), baseName(cleanPath(to)));
  const sourceKey = keyIn(fs.store, source.path);
  const targetKey = keyIn(fs.store, path);
  if (source.path === path) return;
  const replaced = sourceKey === targetKey ? undefined : target.entry;
  if (sourceKey !== targetKey) {
    if (isWithin(sourceKey, targetKey)) throw new Refusal("EINVAL", "a directory cannot move into itself");
    if (isWithin(targetKey, sourceKey)) throw new Refusal("ENOTEMPTY");
  }

  const misfit = !!replaced && isDirectory !== (replaced.type === "directory");
  yield* wait(demandNameChange(fs, source, misfit));
  yield* wait(demandNameChange(fs, target, misfit));
  if (misfit) throw new Refusal(isDirectory ? "ENOTDIR" : "EISDIR");
  // Linux rewrites the `..` of a directory that changes parents.
  if (isDirectory && parentPath(sourceKey) !== parentPath(targetKey)) {
    yield* wait(demand(fs, source.path, source.entry, "write"));
  }
  if (replaced) yield* demandEmpty(fs, target as Found);

  const orphan = replaced && (yield* keepContent(fs, path));
  yield* wait(fs.store.move(source.path, path, source.entry, replaced));
  orphan?.();
  followMove(fs, source.path, path);
  fs.events?.push(
    { type: "delete", path: source.path },
    { type: replaced && !isDirectory ? "update" : "create", path },
  );
}
