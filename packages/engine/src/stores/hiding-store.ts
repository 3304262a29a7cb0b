import { childPath, type DirentEntry, parentPath } from "@stratafs/contract";
import { Refusal } from "../refusal.js";
import type { Entry, Store, WritableStore } from "../store.js";
import { type Answer, after, run, type Task, wait } from "../task.js";
import { MappedStore } from "./mapped-store.js";

/** Shows another store without the paths that `hidden` picks, and without all that lies beneath them. */
export class HidingStore extends MappedStore {
  constructor(
    private readonly shown: WritableStore,
    private readonly hidden: (path: string) => boolean,
  ) {
    super(shown, "/");
    const { watch } = this;
    this.readPlain = undefined;
    // Entry by entry, so that what is hidden is never removed along with its directory.
    this.removeTree = undefined;
    this.watch =
      watch &&
      ((path, recursive, report) => watch(path, recursive, (event) => this.hides(event.path) || report(event)));
  }

  protected override over(inner: WritableStore): Store {
    return new HidingStore(inner, this.hidden);
  }

  private hides(path: string): boolean {
    return path !== "/" && (this.hidden(path) || this.hides(parentPath(path)));
  }

  override reserved(path: string): string | undefined {
    return this.hides(path) ? "this path is hidden here. Choose another name" : super.reserved(path);
  }

  override lookup(path: string): Answer<Entry | undefined> {
    if (this.hides(path)) return undefined;
    return after(super.lookup(path), (entry) => (entry?.path && this.hides(entry.path) ? undefined : entry));
  }

  override list(path: string, entry: Entry): Answer<DirentEntry[]> {
    return after(super.list(path, entry), (entries) =>
      entries.filter(({ name }) => !this.hidden(childPath(path, name))),
    );
  }

  override move(from: string, to: string, entry: Entry, replaced: Entry | undefined): Answer<void> {
    return after(run(this.refuseHiddenContent(from, to, entry)), () => super.move(from, to, entry, replaced));
  }

  /** A move must neither carry hidden entries along nor hide any. */
  private *refuseHiddenContent(from: string, to: string, entry: Entry | undefined): Task<void> {
    if (entry?.type !== "directory") return;
    for (const { name, type } of yield* wait(this.shown.list(from, entry))) {
      const [source, target] = [childPath(from, name), childPath(to, name)];
      if (this.hidden(source) || this.hidden(target)) throw new Refusal("EBUSY", `'${name}' in it is a hidden name`);
      if (type === "directory") yield* this.refuseHiddenContent(source, target, yield* wait(this.shown.lookup(source)));
    }
  }
}
