import { Refusal, toFsError } from "../refusal.js";
import { readAll } from "../rules/open-files.js";
import type { Entry, Metadata, NewEntry, Store, WritableStore } from "../store.js";
import { run } from "../task.js";
import { entryAt } from "./transfer.js";

/**
 * A transaction for a store that has none: changes take effect at once, and are undone one by one if `work` fails. What
 * they replace or remove waits in memory meanwhile. Others see the work in progress, and a crash leaves it half done.
 */
export async function withUndo<T>(base: Store, work: (store: Store) => Promise<T>): Promise<T> {
  const store = base as WritableStore;
  const undos: (() => Promise<void>)[] = [];
  const current = (path: string) => run(entryAt(store, path));

  /** Notes how to make a path what it is now. That comes before a change, because one that fails may be half done. */
  async function remember(path: string, entry: Entry | undefined): Promise<void> {
    const was = entry && { ...entry, bytes: await readAll(store, path, entry) };
    undos.push(async () => {
      const now = await store.lookup(path);
      if (!was) return now && store.remove(path, now);
      if (now && (was.type !== "file" || (await holds(path, now, was.bytes)))) return;
      await store.put(path, was as NewEntry, now);
      await restore(path, was);
    });
  }

  async function holds(path: string, entry: Entry, bytes: Uint8Array): Promise<boolean> {
    return entry.size === bytes.length && (await readAll(store, path, entry)).every((byte, i) => byte === bytes[i]);
  }

  async function restore(path: string, was: Entry): Promise<void> {
    const now = await current(path);
    const { permissions, times } = store.capabilities;
    const metadata: Metadata = {};
    if (permissions && (now.uid !== was.uid || now.gid !== was.gid))
      Object.assign(metadata, { uid: was.uid, gid: was.gid });
    if (was.type !== "symlink") {
      if (permissions && now.mode !== was.mode) metadata.mode = was.mode;
      if (times !== false && now.mtimeMs !== was.mtimeMs)
        Object.assign(metadata, { atimeMs: was.atimeMs, mtimeMs: was.mtimeMs });
    }
    await store.setMetadata(path, now, metadata);
  }

  const recording: WritableStore = {
    capabilities: { ...store.capabilities, inMemory: false },
    identity: store.identity,
    lookup: (path) => store.lookup(path),
    list: (path, entry) => store.list(path, entry),
    read: (...range) => store.read(...range),
    authorize: store.authorize?.bind(store),
    pinned: store.pinned?.bind(store),
    reserved: store.reserved?.bind(store),
    writeStream:
      store.writeStream &&
      (async (path, entry, existing) => {
        await remember(path, existing);
        return store.writeStream?.(path, entry, existing) as Promise<WritableStream<Uint8Array>>;
      }),
    async put(path, entry, existing) {
      await remember(path, existing);
      await store.put(path, entry, existing);
    },
    async remove(path, entry) {
      await remember(path, entry);
      await store.remove(path, entry);
    },
    async move(from, to, entry, replaced) {
      if (replaced) await remember(to, replaced);
      await store.move(from, to, entry, replaced);
      undos.push(async () => store.move(to, from, await current(to), undefined));
    },
    async setMetadata(path, entry, metadata) {
      const was = { ...entry };
      undos.push(() => restore(path, was));
      await store.setMetadata(path, entry, metadata);
    },
  };

  try {
    return await work(recording);
  } catch (error) {
    const failures: unknown[] = [];
    for (const undo of undos.reverse()) await undo().catch((failure) => failures.push(failure));
    if (failures.length === 0) throw error;
    const { code, reason } = toFsError(failures[0], { path: "/", syscall: "undo" });
    throw new Refusal(code, `undoing a failure failed too (${reason}), so some changes remain`, error);
  }
}
