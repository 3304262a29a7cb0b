import fs, { type FSWatcher } from "node:fs";
import { childPath, type EntryType, errorCode, isWithin, splitPath, type WatchListener } from "@stratafs/contract";
import { isMissing, Refusal, run, type Task } from "@stratafs/engine";
import type { DiskEntry } from "./entries.js";
import { asyncIo, type Io } from "./io.js";
import { list, lookup } from "./lookup.js";
import type { Root } from "./root.js";

interface WatchedDirectory {
  watcher: FSWatcher;
  /** What it held when last seen, which tells a creation from an update. */
  names: Map<string, EntryType>;
}

/**
 * Reports changes on disk, with one system watcher for each directory. Node's own recursive watcher follows links and,
 * on Linux, misses changes. The directories above the path are watched too, so that it can go and come back.
 */
export class DiskWatch {
  readonly #directories = new Map<string, WatchedDirectory>();
  /** The names that the system has mentioned, by directory. */
  readonly #mentioned = new Map<string, Set<string>>();
  /** Only one task looks at the disk at a time, starting with `start`. */
  #busy = true;
  #closed = false;

  constructor(
    private readonly root: Root,
    private readonly path: string,
    private readonly recursive: boolean,
    private readonly report: WatchListener,
  ) {}

  /** Starts watching, and returns how to stop. */
  *start(io: Io): Task<() => void> {
    try {
      yield* this.#attach(io, "/", () => {});
    } catch (error) {
      this.#close();
      if (errorCode(error) !== "ENOSPC") throw error;
      throw new Refusal("ENOSPC", "the system has no watchers left. Raise fs.inotify.max_user_watches", error);
    }
    run(this.#catchUp());
    return () => this.#close();
  }

  #close(): void {
    this.#closed = true;
    this.#mentioned.clear();
    for (const { watcher } of this.#directories.values()) watcher.close();
    this.#directories.clear();
  }

  #descendsInto(path: string): boolean {
    return isWithin(path, this.path) || (this.recursive && isWithin(this.path, path));
  }

  /** For a directory above the watched path, the only one of its names that matters. */
  #nameOnTheWay(directory: string): string | undefined {
    return isWithin(this.path, directory) ? undefined : splitPath(this.path)[splitPath(directory).length];
  }

  /** Watches a directory, anew if it was watched, and reports how its entries differ from those last seen. */
  *#attach(io: Io, directory: string, report: WatchListener): Task<void> {
    if (this.#closed) return;
    const host = this.root.paths.toHost(directory);
    const only = this.#nameOnTheWay(directory);
    const previous = this.#directories.get(directory);
    const names = previous?.names ?? new Map<string, EntryType>();
    try {
      // Watching comes before listing, so that nothing falls between the two.
      const watcher = fs.watch(host, (_event, name) => {
        if (name === null) this.#lostTrack();
        else if (only === undefined || name === only) this.#mention(directory, name);
      });
      watcher.on("error", () => this.#lostTrack());
      previous?.watcher.close();
      this.#directories.set(directory, { watcher, names });
    } catch (error) {
      if (!isUnreachable(error)) throw error;
      // A directory on the way may be searchable without being readable.
      if (only !== undefined) yield* this.#enter(io, childPath(directory, only), report);
      return;
    }
    const now = only === undefined ? yield* this.#list(io, directory) : yield* this.#find(io, directory, only);
    for (const name of new Set([...names.keys(), ...now.keys()])) {
      if (names.get(name) !== now.get(name)) yield* this.#record(io, directory, name, now.get(name), report);
    }
  }

  /** Watches a path if it is a real directory inside the root. */
  *#enter(io: Io, path: string, report: WatchListener): Task<void> {
    const entry = yield* this.#lookup(io, path);
    if (entry?.type === "directory" && !entry.external) yield* this.#attach(io, path, report);
  }

  #detach(top: string): void {
    const paths = [top];
    for (const path of paths) {
      const directory = this.#directories.get(path);
      directory?.watcher.close();
      this.#directories.delete(path);
      for (const [name, type] of directory?.names ?? []) if (type === "directory") paths.push(childPath(path, name));
    }
  }

  /** Notes what a name now is, and reports it. */
  *#record(io: Io, directory: string, name: string, type: EntryType | undefined, report: WatchListener): Task<void> {
    const names = this.#directories.get(directory)?.names;
    if (!names) return;
    const path = childPath(directory, name);
    const before = names.get(name);
    if (type) names.set(name, type);
    else names.delete(name);
    if (before === "directory" && type !== before) this.#detach(path);
    const watched = isWithin(this.path, path);
    if (before && type !== before) report({ type: "delete", path: watched ? path : this.path });
    if (type && watched) report({ type: type === before ? "update" : "create", path });
    // A directory that was there before is watched anew too: it may be another of the same name.
    if (type === "directory" && this.#descendsInto(path)) yield* this.#enter(io, path, report);
  }

  #mention(directory: string, name: string): void {
    const names = this.#mentioned.get(directory) ?? new Set<string>();
    this.#mentioned.set(directory, names.add(name));
    if (!this.#busy) run(this.#catchUp());
  }

  *#catchUp(): Task<void> {
    this.#busy = true;
    for (const [directory, names] of this.#mentioned) {
      this.#mentioned.delete(directory);
      for (const name of names) {
        try {
          const entry = yield* this.#lookup(asyncIo, childPath(directory, name));
          yield* this.#record(asyncIo, directory, name, entry?.type, this.report);
        } catch {
          this.#lostTrack();
        }
      }
    }
    this.#busy = false;
  }

  #lostTrack(): void {
    if (!this.#closed) this.report({ type: "rescan", path: this.path });
  }

  *#lookup(io: Io, path: string): Task<DiskEntry | undefined> {
    return yield* ifReachable(lookup(io, this.root, path));
  }

  *#find(io: Io, directory: string, name: string): Task<Map<string, EntryType>> {
    const entry = yield* this.#lookup(io, childPath(directory, name));
    return new Map(entry && [[name, entry.type]]);
  }

  *#list(io: Io, directory: string): Task<Map<string, EntryType>> {
    const entries = yield* ifReachable(list(io, this.root, directory, this.root.paths.toHost(directory), false));
    return new Map(entries?.map(({ name, type }) => [name, type]));
  }
}

function isUnreachable(error: unknown): boolean {
  return isMissing(error) || errorCode(error) === "EACCES";
}

function* ifReachable<T>(task: Task<T>): Task<T | undefined> {
  try {
    return yield* task;
  } catch (error) {
    if (isUnreachable(error)) return undefined;
    throw error;
  }
}
