import {
  type AdapterCapabilities,
  childPath,
  errorCode,
  FsError,
  foldCase,
  type LookupResult,
  parentPath,
  type StatResult,
  splitPath,
  type WalkEntry,
} from "@stratafs/contract";
import { run, type Task, wait } from "@stratafs/engine";
import { Pool, type Progress } from "./pool.js";
import { STREAMED_SIZE, type Tree } from "./tree.js";

/** An entry that the target cannot hold, and why. */
export interface SkippedEntry {
  path: string;
  error: FsError;
}

/** What a target answers when it has no place for an entry, as opposed to being broken or full. */
const CANNOT_HOLD = new Set(["EINVAL", "ENAMETOOLONG", "ENOTSUP", "ENOTEMPTY"]);
const OWNER_ALL = 0o700;
const OWNER_WRITE = 0o200;

/** Copies chosen entries from one tree to another. It never writes through a link of the target. */
export class Copier {
  readonly skipped: SkippedEntry[] = [];
  readonly #can: AdapterCapabilities;
  readonly #pool: Pool;
  /** The directories that are in place, with the metadata that they get at the end. */
  readonly #directories = new Map<string, StatResult>();
  /** Directories that began empty, so that nothing in them needs looking up. */
  readonly #fresh = new Set<string>();
  /** For a target that ignores case: the first spelling of each path. */
  readonly #spellings = new Map<string, string>();
  /** Whether a new file really gets a mode. A umask may take bits away. */
  readonly #modeHolds = new Map<number, boolean>();

  constructor(
    private readonly from: Tree,
    private readonly to: Tree,
    private readonly options: { signal?: AbortSignal; onProgress?: (progress: Progress) => void },
  ) {
    this.#can = to.adapter.capabilities();
    this.#pool = new Pool([from, to], options.signal);
  }

  /** Copies entries, which are sorted by path and include their directories. `finish` must follow. */
  async copy(entries: WalkEntry[]): Promise<void> {
    if ((await this.to.call("readdir", "/")).length === 0) this.#fresh.add("/");
    if (!this.#can.caseSensitive) {
      for (const { path } of entries.toReversed()) this.#spellings.set(foldCase(path), path);
    }
    const directories = entries.filter(({ type }) => type === "directory").map(({ path }) => path);
    const leaves = entries.filter(({ type }) => type !== "directory").map(({ path }) => path);
    const { onProgress } = this.options;
    let done = 0;
    const report = onProgress && ((path: string) => onProgress({ done: ++done, total: entries.length, path }));
    for (const paths of [...byDepth(directories), leaves]) {
      await this.#pool.each(paths, (path) => run(this.#copyEntry(path)), report);
    }
  }

  /** Gives directories their modes and times. Last and deepest first, since filling one needs access and moves its time. */
  async finish(): Promise<void> {
    for (const paths of byDepth([...this.#directories.keys()]).reverse()) {
      await this.#pool.each(paths, (path) => run(this.#finishDirectory(path)));
    }
  }

  *#finishDirectory(path: string): Task<void> {
    const source = this.#directories.get(path) as StatResult;
    yield* this.#setTimes(path, source);
    if (this.#can.permissions) yield* wait(this.to.call("chmod", path, source.mode));
  }

  *#copyEntry(path: string): Task<void> {
    const parent = parentPath(path);
    const first = this.#can.caseSensitive ? path : this.#spellings.get(foldCase(path));
    if (first !== path) return this.#skip(path, "EEXIST", `the target ignores case, and '${first}' has that name`);
    if (parent !== "/" && !this.#directories.has(parent))
      return this.#skip(path, "ENOENT", "its directory was skipped");

    const source = yield* wait(this.from.call("lstat", path));
    if (source.type === "symlink" && !this.#can.symlinks) {
      return this.#skip(path, "ENOTSUP", "the target cannot hold symbolic links");
    }
    // Reading comes first, so that what is caught below is the target's.
    const link = source.type === "symlink" ? yield* wait(this.from.call("readlink", path)) : undefined;
    const small = source.type === "file" && source.size <= STREAMED_SIZE;
    const bytes = small ? yield* wait(this.from.call("readFile", path)) : undefined;
    const stream = source.type === "file" && !small ? this.from.adapter.createReadStream(path) : undefined;
    try {
      const existing = this.#fresh.has(parent) ? undefined : yield* this.#makeRoom(path, source);
      if (link !== undefined) yield* wait(this.to.call("symlink", link, path));
      else if (source.type === "directory") yield* this.#makeDirectory(path, source, existing);
      else {
        const { mode, mtime, atime = mtime } = source;
        const times = this.#can.times === false ? undefined : { atime, mtime };
        if (bytes) yield* wait(this.to.call("writeFile", path, bytes, { mode, times }));
        if (stream) yield* wait(this.#writeStream(path, stream, source, existing));
        yield* this.#setFileMode(path, mode, existing);
        if (stream) yield* this.#setTimes(path, source);
      }
    } catch (error) {
      // This rejects if the failure was the source's.
      yield* wait(stream?.cancel());
      if (!CANNOT_HOLD.has(errorCode(error) ?? "")) throw error;
      this.skipped.push({ path, error: error as FsError });
    }
  }

  /** Removes what is in the way, but never a directory with content. Returns the entry if it can be used as it is. */
  *#makeRoom(path: string, source: StatResult): Task<LookupResult | undefined> {
    const existing = yield* wait(this.to.call("lookup", path));
    if (!existing) return undefined;
    if (existing.type !== source.type || existing.type === "symlink") {
      yield* wait(this.to.call(existing.type === "directory" ? "rmdir" : "rm", path));
      return undefined;
    }
    const mode = existing.mode | (existing.type === "directory" ? OWNER_ALL : OWNER_WRITE);
    if (mode !== existing.mode && this.#can.permissions) yield* wait(this.to.call("chmod", path, mode));
    return existing;
  }

  *#makeDirectory(path: string, source: StatResult, existing: StatResult | undefined): Task<void> {
    if (!existing) {
      yield* wait(this.to.call("mkdir", path, { mode: source.mode | OWNER_ALL }));
      this.#fresh.add(path);
    }
    this.#directories.set(path, source);
  }

  /** A failure leaves the old file, or none. */
  async #writeStream(path: string, stream: ReadableStream<Uint8Array>, { mode }: StatResult, existing?: StatResult) {
    const { adapter } = this.to;
    const aside = existing && this.#can.atomicRename !== false;
    const written = aside ? childPath(parentPath(path), `.copy-${Math.random().toString(36).slice(2)}`) : path;
    try {
      const options = { signal: this.options.signal, preventCancel: true };
      await stream.pipeTo(adapter.createWriteStream(written, { mode }), options);
      if (aside) await adapter.rename(written, path);
    } catch (error) {
      // The first error is the one that explains.
      if (aside || !existing) await adapter.rm(written, { force: true }).catch(() => {});
      throw error;
    }
  }

  *#setFileMode(path: string, mode: number, existing: StatResult | undefined): Task<void> {
    if (!this.#can.permissions) return;
    if (!existing && !this.#modeHolds.has(mode)) {
      this.#modeHolds.set(mode, (yield* wait(this.to.call("lstat", path))).mode === mode);
    }
    if (existing || !this.#modeHolds.get(mode)) yield* wait(this.to.call("chmod", path, mode));
  }

  *#setTimes(path: string, { mtime, atime = mtime }: StatResult): Task<void> {
    if (this.#can.times !== false) yield* wait(this.to.call("utimes", path, atime, mtime));
  }

  #skip(path: string, code: string, reason: string): void {
    this.skipped.push({ path, error: new FsError(code, { path, syscall: "copy", reason }) });
  }
}

/** Groups paths by depth, shallowest first. No path in a group depends on another. */
function byDepth(paths: string[]): string[][] {
  const levels: string[][] = [];
  for (const path of paths) {
    const depth = splitPath(path).length - 1;
    levels[depth] ??= [];
    levels[depth].push(path);
  }
  return levels;
}
