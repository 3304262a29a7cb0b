import {
  type AdapterCapabilities,
  childPath,
  type DirentEntry,
  type Identity,
  isWithin,
  type PermissionOp,
  rebasePath,
  splitPath,
} from "@stratafs/contract";
import type { Entry, Metadata, NewEntry, Store, WritableStore } from "../store.js";
import { type Answer, after } from "../task.js";

/** Optional methods whose first argument is a path, and that need nothing else translated. */
const BY_PATH = ["readPlain", "removeTree", "write", "truncate", "hold", "readStream", "writeStream"] as const;

/** Shows the directory `from` of another store at `at`. Every path that it is given must be within `at`. */
export class MappedStore implements Store {
  private immediate: Store | undefined;
  declare readPlain?: Store["readPlain"];
  declare removeTree?: Store["removeTree"];
  declare write?: Store["write"];
  declare truncate?: Store["truncate"];
  declare hold?: Store["hold"];
  declare readStream?: Store["readStream"];
  declare writeStream?: Store["writeStream"];
  declare watch?: Store["watch"];

  constructor(
    private readonly inner: WritableStore,
    private readonly from: string,
    private readonly at = "/",
  ) {
    for (const name of BY_PATH) {
      const method = inner[name] as ((path: string, ...rest: unknown[]) => never) | undefined;
      if (method) this[name] = (path: string, ...rest: unknown[]) => method.call(inner, this.inward(path), ...rest);
    }
    if (!inner.watch) return;
    this.watch = (path, recursive, report) =>
      inner.watch?.(this.inward(path), recursive, (event) => {
        report({ type: event.type, path: this.outward(event.path) });
      }) as Answer<() => void>;
  }

  private inward(path: string): string {
    return `/${[...splitPath(this.from), ...splitPath(path).slice(splitPath(this.at).length)].join("/")}`;
  }

  private outward(path: string): string {
    return splitPath(path).slice(splitPath(this.from).length).reduce(childPath, this.at);
  }

  get capabilities(): AdapterCapabilities {
    return this.inner.capabilities;
  }

  get identity(): Identity | undefined {
    return this.inner.identity;
  }

  /** The same view over another form of the inner store. */
  protected over(inner: WritableStore): Store {
    return new MappedStore(inner, this.from, this.at);
  }

  get sync(): Store | undefined {
    const { sync } = this.inner;
    if (sync === this.inner) return this;
    if (sync) this.immediate ??= this.over(sync as WritableStore);
    return sync && this.immediate;
  }

  pinned(path: string): { code: string; reason: string } | undefined {
    return this.inner.pinned?.(this.inward(path));
  }

  reserved(path: string): string | undefined {
    return this.inner.reserved?.(this.inward(path));
  }

  lookup(path: string): Answer<Entry | undefined> {
    return after(this.inner.lookup(this.inward(path)), (entry) => {
      if (!entry?.path && !entry?.leadsTo) return entry;
      const { leadsTo } = entry;
      return {
        ...entry,
        path: entry.path && this.outward(entry.path),
        // A link that leaves `from` has only its text to go by, and that cannot leave this store.
        leadsTo: leadsTo && isWithin(this.from, leadsTo) ? rebasePath(leadsTo, this.from, this.at) : undefined,
      };
    });
  }

  list(path: string, entry: Entry): Answer<DirentEntry[]> {
    return this.inner.list(this.inward(path), entry);
  }

  read(path: string, entry: Entry, start: number, end: number): Answer<Uint8Array> {
    return this.inner.read(this.inward(path), entry, start, end);
  }

  put(path: string, entry: NewEntry, existing: Entry | undefined): Answer<void> {
    return this.inner.put(this.inward(path), entry, existing);
  }

  remove(path: string, entry: Entry): Answer<void> {
    return this.inner.remove(this.inward(path), entry);
  }

  move(from: string, to: string, entry: Entry, replaced: Entry | undefined): Answer<void> {
    return this.inner.move(this.inward(from), this.inward(to), entry, replaced);
  }

  setMetadata(path: string, entry: Entry, metadata: Metadata): Answer<void> {
    return this.inner.setMetadata(this.inward(path), entry, metadata);
  }

  authorize(path: string, entry: Entry, op: PermissionOp, onlyAsking: boolean): Answer<void> {
    return this.inner.authorize?.(this.inward(path), entry, op, onlyAsking);
  }

  transaction<T>(work: (store: Store) => Promise<T>): Promise<T> {
    return this.inner.transaction?.((store) => work(this.over(store as WritableStore))) as Promise<T>;
  }

  flush(): Answer<void> {
    return this.inner.flush?.();
  }
}
