import { type DirentEntry, isWithin, splitPath } from "@stratafs/contract";
import type { Answer, Entry, Store, WritableStore } from "@stratafs/engine";
import { MappedStore } from "@stratafs/engine/internal";

/** A store at its mount point, with directories that lead there and nothing anywhere else. */
export class PlacedStore extends MappedStore {
  private readonly since = Date.now();

  constructor(
    placed: WritableStore,
    private readonly point: string,
    private readonly key: (path: string) => string,
  ) {
    super(placed, "/", point);
  }

  protected override over(inner: WritableStore): Store {
    return new PlacedStore(inner, this.point, this.key);
  }

  override lookup(path: string): Answer<Entry | undefined> {
    const [point, asked] = [this.key(this.point), this.key(path)];
    if (isWithin(point, asked)) return super.lookup(path);
    if (!isWithin(asked, point)) return undefined;
    const spelled = `/${splitPath(this.point).slice(0, splitPath(path).length).join("/")}`;
    return {
      type: "directory",
      size: 0,
      mode: 0o755,
      mtimeMs: this.since,
      id: spelled,
      path: spelled,
      implied: true,
    } as Entry;
  }

  override list(path: string, entry: Entry): Answer<DirentEntry[]> {
    const name = splitPath(this.point)[splitPath(path).length];
    return name === undefined ? super.list(path, entry) : [{ name, type: "directory" }];
  }
}
