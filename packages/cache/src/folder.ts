import { setTimeout } from "node:timers/promises";
import { LocalAdapter } from "@stratafs/adapter-local";
import { childPath, FsError, isWithin, type LookupResult, parentPath } from "@stratafs/contract";
import { digestStream, sha256 } from "./digests.js";
import type { Globs, Reach } from "./globs.js";
import { paced } from "./pace.js";

/** A restore unpacks its layer into a directory whose name starts with this, at the top of the folder. */
export const UNPACKING = ".stratafs-restore-";

/** Entries by path. */
export type Listing = Map<string, LookupResult>;

/** What globs select. */
export interface Selection {
  entries: Listing;
  /** The directories that also hold something that is not selected. */
  mixed: Set<string>;
}

/** What a path holds, without its times. */
export interface Content {
  type: LookupResult["type"];
  mode: number;
  /** A file's digest, or a link's text. */
  value: string;
}

const SMALL_FILE = 2 ** 20;

/** The working directory: what it holds, and the digests of the files that have been read. */
export class Folder {
  readonly fs: LocalAdapter;
  readonly #digests = new Map<string, { version: string | undefined; digest: string }>();

  constructor(
    readonly host: string,
    /** Paths that no step may see or touch. */
    private readonly reserved: string[],
    /** What steps do not see, unless one of their globs starts inside it. */
    readonly ignored: Globs,
  ) {
    this.fs = new LocalAdapter({ root: host });
  }

  /** Finds what the globs cover, and lists no directory in which they could match nothing. */
  async select(globs: Globs): Promise<Selection> {
    const selection: Selection = { entries: new Map(), mixed: new Set() };
    const leaveOut = (path: string) => {
      for (let at = path; at !== "/"; at = parentPath(at)) selection.mixed.add(parentPath(at));
    };
    for (const reach of globs.reaches) {
      this.#refuseLinks(reach);
      const named = this.ignored.covers(reach.base);
      const queue = [{ path: reach.base, depth: reach.depth, inside: false }];
      await paced(queue, ({ path, depth, inside }) => {
        if (this.#isReserved(path) || globs.excludes(path)) return leaveOut(path);
        if (!named && !this.ignored.isEmpty && this.ignored.covers(path)) return leaveOut(path);
        const selected = inside || globs.covers(path);
        const entry = selected || depth > 0 ? this.fs.sync.lookup(path) : undefined;
        if (entry && selected) selection.entries.set(path, entry);
        if (entry?.type !== "directory") return;
        for (const { name } of this.fs.sync.readdir(path)) {
          queue.push({ path: childPath(path, name), depth: depth - 1, inside: selected });
        }
      });
    }
    return selection;
  }

  /** The content of each entry. A file is read only if it has changed since it was last read. */
  async contents(entries: Listing): Promise<Map<string, Content>> {
    const unread = [...entries].filter(
      ([path, { type, version }]) => type === "file" && this.#digests.get(path)?.version !== version,
    );
    // A second edit within one tick of the file clock would keep the version, so reading waits for the tick to end.
    const settled = unread.reduce((latest, [, entry]) => Math.max(latest, settlesAt(entry)), 0);
    const wait = Math.min(settled - Date.now(), COARSE_TICK);
    if (wait > 0) await setTimeout(wait + 2);
    await paced(unread, async ([path, entry]) => {
      const version = settlesAt(entry) <= Date.now() ? entry.version : undefined;
      const digest =
        entry.size <= SMALL_FILE
          ? `sha256:${sha256(this.fs.sync.readFile(path))}`
          : (await digestStream(this.fs.createReadStream(path))).digest;
      this.#digests.set(path, { version, digest });
    });
    const contents = new Map<string, Content>();
    for (const [path, { type, mode, target = "" }] of entries) {
      const value = type === "file" ? (this.#digests.get(path)?.digest as string) : target;
      contents.set(path, { type, mode: type === "symlink" ? 0 : mode, value });
    }
    return contents;
  }

  #isReserved(path: string): boolean {
    return path.startsWith(`/${UNPACKING}`) || this.reserved.some((reserved) => isWithin(reserved, path));
  }

  /** Links are never followed, so a glob that starts behind one would silently match nothing. */
  #refuseLinks({ base, depth }: Reach): void {
    for (let path = depth > 0 ? base : parentPath(base); path !== "/"; path = parentPath(path)) {
      if (this.fs.sync.lookup(path)?.type !== "symlink") continue;
      const reason = "it is a link, and globs do not follow links. Name the directory that it leads to.";
      throw new FsError("ENOTDIR", { path, syscall: "scandir", action: "search", reason });
    }
  }
}

const FINE_TICK = 20;
const COARSE_TICK = 2000;

/** The time from which any edit must change an entry's version. Whole seconds are the mark of a coarse clock. */
function settlesAt({ ctime, mtime }: LookupResult): number {
  const changed = (ctime ?? mtime).getTime();
  return changed + (changed % 1000 === 0 && mtime.getTime() % 1000 === 0 ? COARSE_TICK : FINE_TICK);
}
