import { childPath, isWhiteout, OPAQUE_WHITEOUT, parentPath, whiteoutPath } from "@stratafs/contract";
import { type Entry, type Store, type Task, type WritableStore, wait } from "@stratafs/engine";
import { entryAt } from "@stratafs/engine/internal";
import { ifItFits, lookUp } from "./long-names.js";

/** What a mount does to the entries that lower mounts have in a directory: it lacks the directory, merges with it, or hides them. */
export type Cover = "absent" | "open" | "sealed";

export function* coverOf(store: Store, directory: string): Task<Cover> {
  if (directory !== "/") {
    const above = yield* coverOf(store, parentPath(directory));
    if (above !== "open") return above;
    if (yield* ifItFits(store, whiteoutPath(directory))) return "sealed";
    const entry = yield* wait(lookUp(store, directory));
    if (entry?.type !== "directory") return entry ? "sealed" : "absent";
  }
  return (yield* ifItFits(store, childPath(directory, OPAQUE_WHITEOUT))) ? "sealed" : "open";
}

/** Whether a mount hides what lower mounts have at a path, other than by an entry of its own there. */
export function* hides(store: Store, path: string): Task<boolean> {
  if (path === "/") return false;
  const cover = yield* coverOf(store, parentPath(path));
  return cover === "sealed" || (cover === "open" && !!(yield* ifItFits(store, whiteoutPath(path))));
}

/** Runs bookkeeping in a directory whose mode may forbid even its owner to change it. */
export function* unlocked(store: WritableStore, directory: string, work: Task<void>): Task<void> {
  const entry = store.identity?.uid ? yield* entryAt(store, directory) : undefined;
  if (!entry || (entry.mode & 0o700) === 0o700 || entry.uid !== store.identity?.uid) return yield* work;
  yield* wait(store.setMetadata(directory, entry, { mode: entry.mode | 0o700 }));
  try {
    yield* work;
  } finally {
    yield* wait(store.setMetadata(directory, entry, { mode: entry.mode }));
  }
}

function* putMarker(store: WritableStore, path: string): Task<boolean> {
  if (yield* wait(store.lookup(path))) return false;
  const put = function* () {
    yield* wait(store.put(path, { type: "file", mode: 0o644, bytes: new Uint8Array() }, undefined));
  };
  yield* unlocked(store, parentPath(path), put());
  return true;
}

function* removeMarker(store: WritableStore, path: string): Task<void> {
  const entry = yield* ifItFits(store, path);
  const remove = function* (found: Entry) {
    yield* wait(store.remove(path, found));
  };
  if (entry) yield* unlocked(store, parentPath(path), remove(entry));
}

/** Hides what lower mounts have at a path. The mount's own entry there still shows. False if it was hidden already. */
export function addWhiteout(store: WritableStore, path: string): Task<boolean> {
  return putMarker(store, whiteoutPath(path));
}

export function removeWhiteout(store: WritableStore, path: string): Task<void> {
  return removeMarker(store, whiteoutPath(path));
}

/** Retires the whiteout of a path that has an entry again. A directory over a lower one takes over by being opaque. */
export function* retireWhiteout(store: WritableStore, path: string, needsOpaque: () => Task<boolean>): Task<void> {
  if (!(yield* ifItFits(store, whiteoutPath(path)))) return;
  if (yield* needsOpaque()) yield* putMarker(store, childPath(path, OPAQUE_WHITEOUT));
  yield* removeWhiteout(store, path);
}

/** Removes the whiteouts inside a directory that has one itself, which makes them needless. */
export function* removeInnerWhiteouts(store: WritableStore, directory: string): Task<void> {
  const entry = yield* wait(store.lookup(directory));
  for (const { name, type } of entry?.type === "directory" ? yield* wait(store.list(directory, entry)) : []) {
    if (isWhiteout(name)) yield* removeMarker(store, childPath(directory, name));
    else if (type === "directory") yield* removeInnerWhiteouts(store, childPath(directory, name));
  }
}
