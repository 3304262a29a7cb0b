import { baseName, isWhiteout, parentPath, WHITEOUT_PREFIX } from "@stratafs/contract";
import { type Answer, after, run, type Task, wait } from "@stratafs/engine";
import type { Mounted, Reach } from "./mount.js";
import { coverOf } from "./whiteouts.js";

/** With fewer, asking each costs no more than the index would. */
const LEAST_INDEXED = 3;
const MAX_NAMES = 1_000_000;

interface Directory {
  /** For each name that an indexed mount has or whites out: every mount that matters to it, highest first. */
  byName: Map<string, Mounted[]>;
  /** The mounts that matter to any name: those that are not indexed, and those that hide the whole directory. */
  rest: Mounted[];
}

/**
 * Narrows the mounts down to those that can matter to a path, so that a lookup under a hundred archives asks one. It lists
 * a directory in each steady mount when first needed. A mount is steady if it is immutable, or has a `revision` that has
 * not moved since.
 */
export class MountIndex {
  private readonly directories = new Map<string, Directory>();
  private readonly steady: Set<Mounted>;
  private revisions: [Mounted, number | undefined][];
  private names = 0;

  constructor(
    private readonly mounts: Mounted[],
    private readonly key: (name: string) => string,
  ) {
    this.steady = new Set(mounts.filter(({ adapter }) => adapter.revision || adapter.capabilities().immutable));
    this.revisions = mounts.filter(({ adapter }) => adapter.revision).map((mount) => [mount, undefined]);
  }

  candidates(path: string, reach: Reach): Answer<Mounted[]> {
    if (this.steady.size < LEAST_INDEXED || path === "/") return this.mounts;
    this.dropChanged();
    const key = this.key(path);
    const directory = this.directories.get(parentPath(key)) ?? run(this.build(parentPath(path), reach));
    return after(directory, ({ byName, rest }) => byName.get(baseName(key)) ?? rest);
  }

  private dropChanged(): void {
    for (const seen of this.revisions) {
      const now = seen[0].adapter.revision?.();
      seen[1] ??= now;
      if (now === seen[1]) continue;
      this.steady.delete(seen[0]);
      this.revisions = this.revisions.filter((each) => each !== seen);
      this.clear();
    }
  }

  private clear(): void {
    this.directories.clear();
    this.names = 0;
  }

  private *build(path: string, reach: Reach): Task<Directory> {
    const steadyBefore = this.steady.size;
    const directory: Directory = { byName: new Map(), rest: [] };
    const { byName, rest } = directory;
    for (const mount of yield* wait(this.candidates(path, reach))) {
      const names = this.steady.has(mount) ? yield* this.namesIn(mount, path, reach) : undefined;
      for (const name of names ?? []) {
        const having = byName.get(name) ?? [...rest];
        if (having.at(-1) !== mount) having.push(mount);
        byName.set(name, having);
      }
      if (names) continue;
      rest.push(mount);
      for (const having of byName.values()) having.push(mount);
    }
    if (this.names + byName.size > MAX_NAMES) this.clear();
    this.names += byName.size + 1;
    if (this.steady.size === steadyBefore) this.directories.set(this.key(path), directory);
    return directory;
  }

  /** The only names in a directory that a mount matters to, or `undefined` if it must be asked about all. */
  private *namesIn(mount: Mounted, path: string, reach: Reach): Task<string[] | undefined> {
    const store = reach(mount);
    try {
      if ((yield* coverOf(store, path)) === "sealed") return undefined;
      const entry = yield* wait(store.lookup(path));
      const names = entry ? (yield* wait(store.list(path, entry))).map(({ name }) => this.key(name)) : [];
      return names.map((name) => (isWhiteout(name) ? name.slice(WHITEOUT_PREFIX.length) : name));
    } catch {
      // The plain lookup meets the error again, if the error concerns it.
      return undefined;
    }
  }
}
