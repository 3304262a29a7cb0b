import { isWithin, splitPath } from "@stratafs/contract";
import { checkFitsInMemory, type MemoryFile, NO_BYTES, resizeInMemory, writeInMemory } from "../bytes.js";
import { Refusal } from "../refusal.js";
import type { Entry, OpenMode, StoreFile, WritableStore } from "../store.js";
import { type Answer, after, type Task, wait } from "../task.js";
import type { Context } from "./context.js";
import { keyIn } from "./resolve.js";

const LARGE_FILE = 4 << 20;

/** What a handle or stream holds. */
export interface OpenFile {
  /** Canonical, and kept right through renames. */
  path: string;
  mode: OpenMode;
  /** The entry as it was when opened, if it existed. */
  entry: Entry | undefined;
  /** The file itself, if the store holds it open or it was removed. Otherwise it is reached by `path`. */
  held?: StoreFile | undefined;
  removed?: boolean;
}

function openWithin(fs: Context, path: string): OpenFile[] {
  const key = keyIn(fs.store, path);
  return [...fs.files].filter((file) => !file.removed && isWithin(key, keyIn(fs.store, file.path)));
}

export function followMove(fs: Context, from: string, to: string): void {
  if (fs.files.size === 0) return;
  // By names, not by length: where case is ignored, the two spellings may differ in length.
  const depth = splitPath(from).length;
  for (const file of openWithin(fs, from)) file.path = [to, ...splitPath(file.path).slice(depth)].join("/");
}

/** Reads the open files that are about to lose their path. The result, called once they have, hands them their content. */
export function* keepContent(fs: Context, path: string): Task<(() => void) | undefined> {
  if (fs.files.size === 0) return undefined;
  const files = openWithin(fs, path);
  const copies = new Map<string, StoreFile>();
  for (const file of files) {
    const entry = file.held || copies.has(file.path) ? undefined : yield* wait(fs.store.lookup(file.path));
    if (!entry) continue;
    // By `sync` where possible, because the handle may be a sync one.
    if (entry.size > LARGE_FILE && files.every(({ mode }) => !mode.write)) {
      file.held = yield* wait((fs.store.sync ?? fs.store).hold?.(file.path, entry));
      if (file.held) continue;
    }
    const bytes = yield* wait(readAll(fs.store, file.path, entry));
    const copy = { ...entry, bytes, size: bytes.length };
    copies.set(
      file.path,
      fileInMemory(copy, () => Object.assign(copy, { mtimeMs: Date.now() })),
    );
  }
  return () => {
    for (const file of files) {
      file.removed = true;
      file.held ??= copies.get(file.path);
    }
  };
}

export function readAll(store: WritableStore, path: string, entry: Entry): Answer<Uint8Array> {
  if (entry.type !== "file") return NO_BYTES;
  checkFitsInMemory(entry.size);
  return store.read(path, entry, 0, entry.size);
}

/** An open file over an entry that holds its own bytes. `changed` is called after each write. */
export function fileInMemory(file: Entry & MemoryFile, changed: () => void): StoreFile {
  return {
    read(start, end) {
      if (file.type !== "file") throw new Refusal("EISDIR");
      return file.bytes.slice(start, Math.min(end, file.size));
    },
    write(position, bytes) {
      writeInMemory(file, position ?? file.size, bytes);
      changed();
    },
    truncate(size) {
      resizeInMemory(file, size);
      changed();
    },
    stat: () => file,
  };
}

/** An open file that is looked up afresh for each call. */
export function fileAtPath(store: WritableStore, path: string): StoreFile {
  const withEntry = <T>(use: (entry: Entry) => Answer<T>) =>
    after(store.lookup(path), (entry) => {
      if (!entry) throw new Refusal("ESTALE", "the file is gone");
      return use(entry);
    });
  const rewrite = (entry: Entry, edit: (file: MemoryFile) => void) =>
    after(readAll(store, path, entry), (bytes) => {
      const file = { bytes, size: bytes.length };
      edit(file);
      return store.put(path, { type: "file", mode: entry.mode, bytes: file.bytes.slice(0, file.size) }, entry);
    });
  return {
    read: (start, end) =>
      withEntry((entry) => {
        if (entry.type !== "file") throw new Refusal("EISDIR");
        return start < entry.size ? store.read(path, entry, start, Math.min(end, entry.size)) : new Uint8Array();
      }),
    write: (position, bytes) =>
      withEntry((entry) =>
        store.write
          ? store.write(path, entry, position ?? entry.size, bytes)
          : rewrite(entry, (file) => writeInMemory(file, position ?? file.size, bytes)),
      ),
    truncate: (size) =>
      withEntry((entry) =>
        store.truncate ? store.truncate(path, entry, size) : rewrite(entry, (file) => resizeInMemory(file, size)),
      ),
    stat: () => withEntry((entry) => entry),
  };
}
