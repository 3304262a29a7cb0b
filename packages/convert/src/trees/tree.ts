import {
  childPath,
  compareNames,
  type EntryType,
  errorCode,
  type FsAdapter,
  type OptionalMethods,
  type SyncFsAdapter,
  type WalkEntry,
} from "@stratafs/contract";
import { type Answer, complete } from "@stratafs/engine";

/** Chooses entries. A directory that is turned down is left out with all that it holds. */
export type TreeFilter = (path: string, type: EntryType) => boolean;

/** Files above this size are streamed. */
export const STREAMED_SIZE = 1024 * 1024;

type Method = Exclude<keyof SyncFsAdapter, "batch" | "capabilities" | "open" | "watch">;

/** An adapter as work on whole trees uses it. */
export class Tree {
  readonly adapter: FsAdapter & OptionalMethods;

  constructor(adapter: FsAdapter) {
    this.adapter = complete(adapter);
  }

  /** Calls a method by `sync` where that can answer, which on a disk is several times faster for small files. */
  call<M extends Method>(method: M, ...args: Parameters<SyncFsAdapter[M]>): Answer<ReturnType<SyncFsAdapter[M]>> {
    const { sync } = this.adapter;
    try {
      if (sync) return Reflect.apply(sync[method], sync, args);
    } catch (error) {
      if (errorCode(error) !== "EBUSY") throw error;
    }
    return Reflect.apply(this.adapter[method], this.adapter, args);
  }

  /** Runs `work`, whose `sync` calls the adapter may treat as one. */
  batch<T>(work: () => T): T {
    const { sync } = this.adapter;
    return sync?.batch ? sync.batch(work) : work();
  }

  /** Everything that the filter chooses, sorted by path. */
  async list({ filter, signal }: { filter?: TreeFilter; signal?: AbortSignal }): Promise<WalkEntry[]> {
    if (!filter) return this.call("walk", "/");
    const entries: WalkEntry[] = [];
    const directories = ["/"];
    for (const directory of directories) {
      signal?.throwIfAborted();
      for (const { name, type } of await this.call("readdir", directory)) {
        const path = childPath(directory, name);
        if (!filter(path, type)) continue;
        entries.push({ path, type });
        if (type === "directory") directories.push(path);
      }
    }
    return entries.sort((a, b) => compareNames(a.path, b.path));
  }
}
