import {
  type AdapterCapabilities,
  baseName,
  childPath,
  type DirentEntry,
  foldCase,
  type Identity,
  parentPath,
  splitPath,
} from "@stratafs/contract";
import { type Answer, after, type Entry, run, type Store, type Task, type WritableStore, wait } from "@stratafs/engine";
import { amending, entryAt, removeTree } from "@stratafs/engine/internal";

const FORWARDED = [
  "read",
  "put",
  "setMetadata",
  "write",
  "truncate",
  "hold",
  "readStream",
  "writeStream",
  "authorize",
  "watch",
] as const;
const MAX_CACHED_NAMES = 500_000;
/** A directory that changed more recently than this may change again under the same version. */
const CLOCK_TICK_MS = 2500;

export interface FoldedStore extends Pick<WritableStore, (typeof FORWARDED)[number]> {}

/**
 * Makes a case-sensitive store ignore case. A path may then have several spellings in it: directories merge, and otherwise
 * the first in sort order wins.
 */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the interface declares the methods that the constructor forwards.
export class FoldedStore implements Store {
  private readonly listings = new Map<string, { version: Entry["version"]; names: Map<string, string[]> }>();
  private cachedNames = 0;
  private readonly declared = amending(() => ({ caseSensitive: false }));
  private immediate: FoldedStore | undefined;

  constructor(private readonly inner: WritableStore) {
    for (const name of FORWARDED) {
      const method = inner[name] as ((path: string, ...rest: unknown[]) => never) | undefined;
      const forward = (path: string, ...rest: unknown[]) =>
        after(run(this.spelling(path)), (real) => method?.call(inner, real, ...rest));
      if (method) this[name] = forward as never;
    }
  }

  get capabilities(): AdapterCapabilities {
    return this.declared(this.inner.capabilities);
  }

  get identity(): Identity | undefined {
    return this.inner.identity;
  }

  get sync(): FoldedStore | undefined {
    const { sync } = this.inner;
    if (sync === this.inner) return this;
    if (sync) this.immediate ??= new FoldedStore(sync as WritableStore);
    return sync && this.immediate;
  }

  reserved(path: string): string | undefined {
    return this.inner.reserved?.(path);
  }

  private *namesIn(path: string, entry: Entry): Task<Map<string, string[]>> {
    const cached = this.listings.get(path);
    if (cached && cached.version === entry.version) return cached.names;
    const names = new Map<string, string[]>();
    for (const name of (yield* wait(this.inner.list(path, entry))).map((each) => each.name).sort()) {
      names.set(foldCase(name), [...(names.get(foldCase(name)) ?? []), name]);
    }
    const { immutable, exactVersions } = this.inner.capabilities;
    const settled = exactVersions || Date.now() - (entry.ctimeMs ?? entry.mtimeMs) > CLOCK_TICK_MS;
    if (immutable || (entry.version !== undefined && settled)) {
      this.cachedNames += names.size + 1;
      if (this.cachedNames > MAX_CACHED_NAMES) [this.cachedNames] = [names.size, this.listings.clear()];
      this.listings.set(path, { version: entry.version, names });
    }
    return names;
  }

  /** Every entry that a path matches, the winner first. */
  private *matches(path: string): Task<[string, Entry][]> {
    let found: [string, Entry][] = [["/", yield* entryAt(this.inner, "/")]];
    for (const name of splitPath(path)) {
      const directories =
        found[0]?.[1].type === "directory" ? found.filter(([, entry]) => entry.type === "directory") : [];
      found = [];
      for (const [directory, entry] of directories) {
        for (const spelled of (yield* this.namesIn(directory, entry)).get(foldCase(name)) ?? []) {
          const child = yield* wait(this.inner.lookup(childPath(directory, spelled)));
          if (child) found.push([childPath(directory, spelled), child]);
        }
      }
    }
    return found;
  }

  /** The path of the winner, or of a new entry in the winning directory. */
  private *spelling(path: string): Task<string> {
    return (yield* this.matches(path))[0]?.[0] ?? childPath(yield* this.spelling(parentPath(path)), baseName(path));
  }

  lookup(path: string): Answer<Entry | undefined> {
    return after(run(this.matches(path)), ([winner]) => winner && Object.assign(winner[1], { path: winner[0] }));
  }

  list(path: string): Answer<DirentEntry[]> {
    return run(this.listAll(path));
  }

  private *listAll(path: string): Task<DirentEntry[]> {
    const merged = new Map<string, DirentEntry>();
    for (const [directory, entry] of yield* this.matches(path)) {
      for (const each of entry.type === "directory" ? yield* wait(this.inner.list(directory, entry)) : []) {
        if (!merged.has(foldCase(each.name))) merged.set(foldCase(each.name), each);
      }
    }
    return [...merged.values()];
  }

  remove(path: string): Answer<void> {
    return this.removeTree(path);
  }

  removeTree(path: string): Answer<void> {
    return after(run(this.matches(path)), (found) => run(this.removeAll(found)));
  }

  private *removeAll(found: [string, Entry][]): Task<void> {
    for (const [path, entry] of found.reverse()) yield* removeTree(this.inner, path, entry);
  }

  move(from: string, to: string): Answer<void> {
    return run(this.moveAll(from, to));
  }

  private *moveAll(from: string, to: string): Task<void> {
    const [[source, entry], ...others] = (yield* this.matches(from)) as [[string, Entry], ...[string, Entry][]];
    const target = childPath(yield* this.spelling(parentPath(to)), baseName(to));
    const replaced = foldCase(from) === foldCase(to) ? [] : yield* this.matches(to);
    yield* wait(this.inner.move(source, target, entry, undefined));
    yield* this.removeAll(replaced.filter(([path]) => path !== target));
    for (const [path, other] of others) if (path !== target) yield* this.merge(path, other, target);
  }

  /** Another spelling of a moved entry follows it, losing only what it never showed. */
  private *merge(from: string, entry: Entry, to: string): Task<void> {
    const [winner] = yield* this.matches(to);
    if (!winner) return yield* wait(this.inner.move(from, yield* this.spelling(to), entry, undefined));
    for (const { name } of entry.type === "directory" && winner[1].type === "directory"
      ? yield* wait(this.inner.list(from, entry))
      : []) {
      yield* this.merge(childPath(from, name), yield* entryAt(this.inner, childPath(from, name)), childPath(to, name));
    }
    yield* removeTree(this.inner, from, entry);
  }

  transaction<T>(work: (store: Store) => Promise<T>): Promise<T> {
    return this.inner.transaction?.((store) => work(new FoldedStore(store as WritableStore))) as Promise<T>;
  }
}
