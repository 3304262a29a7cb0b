import type { Stats } from "node:fs";
import { childPath, type DirentEntry, splitPath } from "@stratafs/contract";
import {
  Adapter,
  type Answer,
  type Entry,
  isMissing,
  type Metadata,
  type NewEntry,
  run,
  type Store,
  type Task,
  wait,
} from "@stratafs/engine";
import { type Foreign, foreignForms } from "./foreign-fs.js";

/** An object with the callback functions of `node:fs`, or with its `promises`. */
export type NodeFsLike = { lstat: unknown } | { promises: { lstat: unknown } };

/** Options of `fromNodeFs`. */
export interface FromNodeFsOptions {
  /** The directory of `fs` that becomes the adapter's root. It must exist. The default is `/`. */
  root?: string;
}

/** memfs, ZenFS or any other object like `node:fs` as an adapter. It has `sync` if the object has the `Sync` functions. */
export function fromNodeFs(fs: NodeFsLike, { root = "/" }: FromNodeFsOptions = {}): Adapter {
  const { waiting, immediate } = foreignForms(fs);
  return new Adapter(new ForeignStore(waiting, root, immediate && new ForeignStore(immediate, root, undefined)));
}

class ForeignStore implements Store {
  readonly capabilities: Store["capabilities"];
  readonly #fs: Foreign;
  readonly #root: string;

  constructor(
    fs: Foreign,
    root: string,
    readonly sync: Store | undefined,
  ) {
    this.#fs = fs;
    this.#root = root.replace(/\/+$/, "");
    this.capabilities = {
      caseSensitive: true,
      permissions: fs.has("chmod") && fs.has("lchown"),
      symlinks: fs.has("symlink"),
      times: fs.has("utimes"),
    };
  }

  lookup(path: string): Answer<Entry | undefined> {
    return run(this.#lookup(path));
  }

  list(path: string): Answer<DirentEntry[]> {
    return run(this.#list(path));
  }

  read(path: string, entry: Entry, start: number, end: number): Answer<Uint8Array> {
    return run(this.#fs.readRange(this.#host(path), entry.size, start, end));
  }

  put(path: string, entry: NewEntry): Answer<void> {
    const host = this.#host(path);
    if (entry.type === "symlink") return this.#fs.call("symlink", entry.target, host);
    if (entry.type === "directory") return this.#fs.call("mkdir", host, { mode: entry.mode });
    return this.#fs.call("writeFile", host, entry.bytes, { mode: entry.mode });
  }

  write(path: string, _entry: Entry, position: number, bytes: Uint8Array): Answer<void> {
    return run(this.#fs.writeRange(this.#host(path), position, bytes));
  }

  truncate(path: string, _entry: Entry, size: number): Answer<void> {
    return run(this.#fs.resize(this.#host(path), size));
  }

  remove(path: string, entry: Entry): Answer<void> {
    return this.#fs.call(entry.type === "directory" ? "rmdir" : "unlink", this.#host(path));
  }

  move(from: string, to: string, entry: Entry, replaced: Entry | undefined): Answer<void> {
    if (entry.type === "symlink") return run(this.#moveLink(this.#host(from), this.#host(to), entry, replaced));
    return this.#fs.call("rename", this.#host(from), this.#host(to));
  }

  setMetadata(path: string, entry: Entry, metadata: Metadata): Answer<void> {
    return run(this.#setMetadata(this.#host(path), entry, metadata));
  }

  #host(path: string): string {
    return path === "/" ? this.#root || "/" : this.#root + path;
  }

  /** Name by name, because `lstat` would pass through a link in the prefix, and so perhaps out of the root. */
  *#lookup(path: string): Task<Entry | undefined> {
    if (path === "/") return toEntry(yield* wait(this.#fs.call<Stats>("stat", this.#host(path))));
    let entry: Entry | undefined;
    let reached = "/";
    for (const name of splitPath(path)) {
      if (reached !== "/" && entry?.type !== "directory") return undefined;
      reached = childPath(reached, name);
      entry = yield* this.#lstat(reached);
    }
    if (entry?.type !== "symlink") return entry;
    const target = String(yield* wait(this.#fs.call("readlink", this.#host(path))));
    return { ...entry, target, size: Buffer.byteLength(target) };
  }

  /** Makes the link anew, because memfs's `rename` moves what a link leads to, even from outside the root. */
  *#moveLink(from: string, to: string, { target }: Entry, replaced: Entry | undefined): Task<void> {
    if (replaced) yield* wait(this.#fs.call("unlink", to));
    yield* wait(this.#fs.call("symlink", target, to));
    yield* wait(this.#fs.call("unlink", from));
  }

  *#lstat(path: string): Task<Entry | undefined> {
    try {
      return toEntry(yield* wait(this.#fs.call<Stats>("lstat", this.#host(path))));
    } catch (error) {
      if (isMissing(error)) return undefined;
      throw error;
    }
  }

  *#list(path: string): Task<DirentEntry[]> {
    const found = yield* wait(this.#fs.call<Listed[]>("readdir", this.#host(path), { withFileTypes: true }));
    const entries: DirentEntry[] = [];
    for (const listed of found) {
      // Some implementations ignore `withFileTypes`.
      const name = typeof listed === "string" ? listed : String(listed.name);
      const type = typeof listed === "string" ? (yield* this.#lstat(childPath(path, name)))?.type : typeOf(listed);
      if (type) entries.push({ name, type });
    }
    return entries;
  }

  *#setMetadata(host: string, entry: Entry, { mode, uid, gid, atimeMs, mtimeMs }: Metadata): Task<void> {
    if ((uid ?? gid) !== undefined) yield* wait(this.#fs.call("lchown", host, uid ?? entry.uid, gid ?? entry.gid));
    // `chmod` and `utimes` would follow a link.
    if (entry.type === "symlink") return;
    if (mode !== undefined) yield* wait(this.#fs.call("chmod", host, mode));
    if ((atimeMs ?? mtimeMs) === undefined) return;
    const times = [atimeMs ?? entry.atimeMs ?? entry.mtimeMs, mtimeMs ?? entry.mtimeMs];
    yield* wait(this.#fs.call("utimes", host, ...times.map((time) => new Date(time))));
  }
}

type Typed = Pick<Stats, "isFile" | "isDirectory" | "isSymbolicLink">;
type Listed = string | (Typed & { name: string | Buffer });

/** Sockets, FIFOs and devices have none, and are not shown. */
function typeOf(entry: Typed): Entry["type"] | undefined {
  if (entry.isSymbolicLink()) return "symlink";
  return entry.isDirectory() ? "directory" : entry.isFile() ? "file" : undefined;
}

function toEntry(stats: Stats): Entry | undefined {
  const type = typeOf(stats);
  const { size, mode, uid, gid, ino, atimeMs, mtimeMs, ctimeMs, birthtimeMs } = stats;
  // No `version`: these clocks tick too slowly to tell two changes apart, so callers must compare content.
  return (
    type && { type, size, mode: mode & 0o7777, uid, gid, id: ino || undefined, atimeMs, mtimeMs, ctimeMs, birthtimeMs }
  );
}
