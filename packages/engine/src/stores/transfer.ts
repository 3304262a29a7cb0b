import { childPath } from "@stratafs/contract";
import { checkFitsInMemory } from "../bytes.js";
import { Refusal } from "../refusal.js";
import { parseFlags } from "../rules/handles.js";
import { fileAtPath } from "../rules/open-files.js";
import type { Entry, NewEntry, Store, WritableStore } from "../store.js";
import { type Task, wait } from "../task.js";

/** Content larger than this moves in pieces. */
const PIECE = 4 << 20;

/** A file in a store. */
export type StoredFile = readonly [store: Store, path: string, entry: Entry];

/** The entry that must be at a path. */
export function* entryAt(store: Store, path: string): Task<Entry> {
  const entry = yield* wait(store.lookup(path));
  if (!entry) throw new Refusal("ENOENT");
  return entry;
}

/** Puts a file whose bytes come from another store, never holding a large one whole if the target can help it. */
export function* copyFile(
  [from, origin, source]: StoredFile,
  to: WritableStore,
  path: string,
  { mode, uid, gid }: Pick<NewEntry, "mode" | "uid" | "gid">,
  existing?: Entry,
  size = source.size,
): Task<void> {
  const file = (bytes: Uint8Array): NewEntry => ({ type: "file", mode, uid, gid, bytes });
  const empty = file(new Uint8Array());
  const pieces = function* (write: (position: number, bytes: Uint8Array) => unknown): Task<void> {
    for (let start = 0; start < size; start += PIECE) {
      yield* wait(write(start, yield* wait(from.read(origin, source, start, Math.min(size, start + PIECE)))));
    }
  };

  if (size <= PIECE || !(to.writeStream || to.open || to.write)) {
    checkFitsInMemory(size);
    yield* wait(to.put(path, file(yield* wait(from.read(origin, source, 0, size))), existing));
  } else if (to.writeStream) {
    const sink = yield* wait(to.writeStream(path, empty, existing));
    const stream = yield* wait(from.readStream?.(origin, source, 0, size));
    if (stream) return yield* wait(stream.pipeTo(sink));
    const writer = sink.getWriter();
    try {
      yield* pieces((_, bytes) => writer.write(bytes));
    } catch (error) {
      yield* wait(writer.abort(error));
      throw error;
    }
    yield* wait(writer.close());
  } else {
    const target = yield* openFile(to, path, existing, empty);
    try {
      yield* pieces((position, bytes) => target.write(position, bytes));
    } finally {
      yield* wait(target.close?.());
    }
  }
}

/** Opens a file to write in whichever way the store has. Given `fresh`, it is created or emptied first. */
export function* openFile(store: WritableStore, path: string, existing: Entry | undefined, fresh?: NewEntry) {
  const blank = fresh ?? { type: "file", mode: 0o600, bytes: new Uint8Array() };
  if (store.open) return yield* wait(store.open(path, existing, parseFlags(fresh ? "w" : "r+"), blank));
  if (fresh) yield* wait(store.put(path, fresh, existing));
  return fileAtPath(store, path);
}

/** Removes an entry with all that it holds. */
export function* removeTree(store: WritableStore, path: string, entry: Entry): Task<void> {
  if (entry.type === "directory") {
    if (store.removeTree) return yield* wait(store.removeTree(path, entry));
    for (const { name } of yield* wait(store.list(path, entry))) {
      const inner = childPath(path, name);
      const child = yield* wait(store.lookup(inner));
      if (child) yield* removeTree(store, inner, child);
    }
  }
  yield* wait(store.remove(path, entry));
}
