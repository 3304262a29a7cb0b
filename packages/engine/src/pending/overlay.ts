import { baseName, childPath, errorCode, type Identity, parentPath } from "@stratafs/contract";
import { Refusal } from "../refusal.js";
import type { Entry, Metadata, NewEntry, Store } from "../store.js";
import { type Answer, after, run, type Task, wait } from "../task.js";
import { type ShownEntry, snapshotOf } from "./describe.js";
import { OverlayView } from "./overlay-view.js";
import type { Content } from "./steps.js";
import { trace } from "./trace.js";
import { basePath, isChanged, type Node } from "./tree.js";

/** A store of pending changes over a base store, which it only reads. */
export class Overlay extends OverlayView implements Store<ShownEntry> {
  /** Makes the ids of new entries differ from those of any other overlay. */
  private readonly salt = `${Math.random().toString(36).slice(2, 8)}:`;

  /** Removing or moving an entry needs no right to write it, but it does need a part of the base that can change. */
  private *demandChangeable(path: string, entry: ShownEntry): Task<void> {
    try {
      if (this.authorize && entry.type !== "symlink") yield* wait(this.askBase(path, entry, "write", true));
    } catch (error) {
      if (errorCode(error) === "EROFS") throw error;
    }
  }

  /** Called before the bytes of a file of the base are first replaced or removed. */
  protected beforeLosing?(node: Node, entry: Entry): Answer<void>;

  /**
   * The nodes at some paths, made where they are missing. The tree may change during each wait, so the result is traced
   * afresh at the end, and the caller must use it without waiting again.
   */
  private *anchor(...wanted: [path: string, entry?: ShownEntry, losing?: boolean][]): Task<Node[]> {
    const { tree } = this;
    const prepared = new Set<Node>();
    for (let index = 0; index < wanted.length; index++) {
      const [path, entry, losing] = wanted[index] as (typeof wanted)[number];
      const { node, rest, origin } = trace(tree, path);
      if (rest) {
        if (origin === undefined) throw new Refusal("ENOENT");
        const [name = "", ...beneath] = rest.split("/");
        const known = beneath.length === 0 ? (entry?.inBase ?? entry) : undefined;
        const found = known ?? (yield* wait(this.base.lookup(childPath(basePath(node), name))));
        if (!found) throw new Refusal("ENOENT");
        const again = trace(tree, path);
        if (again.node === node && again.rest === rest && again.origin)
          this.adopt(node, found.path ? baseName(found.path) : name, found);
      } else if (entry && !prepared.has(node)) {
        prepared.add(node);
        const live = entry.inBase ?? (entry.pending ? undefined : entry);
        // So far the node only led to changes, and the base was free to move on.
        if (entry.inBase && !isChanged(node)) node.was = snapshotOf(entry.inBase);
        if (losing && live && node.was && node.type === "file" && !node.content)
          yield* wait(this.beforeLosing?.(node, live));
      } else continue;
      index = -1;
    }
    return wanted.map(([path]) => trace(tree, path).node);
  }

  private adopt(directory: Node, name: string, entry: Entry): void {
    const node = this.tree.create(entry.type);
    node.was = snapshotOf(entry);
    this.tree.show(node, directory, name);
    this.tree.house(node, directory, name);
  }

  /** Notes that a file's bytes or a directory's names have changed, which overrides a time that was set. */
  private written(node: Node): void {
    node.writtenMs = Date.now();
    if (node.set.mtimeMs !== undefined) node.set = { ...node.set, atimeMs: undefined, mtimeMs: undefined };
    this.tree.touch(node);
  }

  put(path: string, entry: NewEntry, existing: ShownEntry | undefined): Answer<void> {
    return after(entry.type === "file" ? this.contents.create(entry.bytes) : undefined, (content) => {
      if (existing) return run(this.setContent(path, existing, content as Content));
      const { node, rest } = trace(this.tree, path);
      if (rest && !rest.includes("/")) return this.add(node, rest, entry, content);
      return after(run(this.anchor([parentPath(path)])), ([directory]) =>
        this.add(directory as Node, baseName(path), entry, content),
      );
    });
  }

  private add(directory: Node, name: string, entry: NewEntry, content: Content | undefined): void {
    const { tree } = this;
    // Only a sync call that came between the engine's checks and now can make these fail.
    if (directory.type !== "directory") throw new Refusal("ENOTDIR");
    if (directory.children?.has(tree.key(name))) throw new Refusal("EEXIST");
    const node = tree.create(entry.type);
    if (entry.uid !== undefined) tree.owner = entry as Identity;
    node.set = { mode: entry.mode };
    node.content = content;
    node.shownId = this.salt + node.id;
    if (entry.type === "symlink") node.target = entry.target;
    tree.show(node, directory, name);
    this.written(node);
    this.written(directory);
    if (directory.residents) tree.reunite(node);
  }

  private *setContent(path: string, entry: ShownEntry, content: Content): Task<void> {
    const [node] = (yield* this.anchor([path, entry, true])) as [Node];
    const old = node.content;
    node.content = content;
    this.written(node);
    if (old !== content) yield* wait(this.contents.discard(old));
  }

  private *edit(path: string, entry: ShownEntry, position: number, bytes?: Uint8Array): Task<void> {
    const kept = bytes ? entry.size : Math.min(entry.size, position);
    const content = entry.pending ?? (yield* this.contents.copy([this.base, ...this.inBase(path, entry)], kept));
    yield* this.setContent(path, entry, yield* this.contents.edit(content, position, bytes));
  }

  write(path: string, entry: ShownEntry, position: number, bytes: Uint8Array): Answer<void> {
    return run(this.edit(path, entry, position, bytes));
  }

  truncate(path: string, entry: ShownEntry, size: number): Answer<void> {
    return run(this.edit(path, entry, size));
  }

  /** Takes a node out of the view, and returns the content that it had. */
  private delete(node: Node): Content | undefined {
    const { tree } = this;
    const { content, parent } = node;
    if (node.children?.size) throw new Refusal("ENOTEMPTY");
    tree.show(node, undefined);
    tree.clearEdits(node);
    this.written(parent as Node);
    tree.reunite(tree.usurper(node));
    return content;
  }

  remove(path: string, entry: ShownEntry): Answer<void> {
    return run(this.removeNode(path, entry));
  }

  private *removeNode(path: string, entry: ShownEntry): Task<void> {
    yield* this.demandChangeable(path, entry);
    const [node] = (yield* this.anchor([path, entry, true])) as [Node];
    const { parent } = node;
    const content = this.delete(node);
    this.tree.prune(parent);
    yield* wait(this.contents.discard(content));
  }

  move(from: string, to: string, entry: ShownEntry, replaced: ShownEntry | undefined): Answer<void> {
    return run(this.moveNode(from, to, entry, replaced));
  }

  private *moveNode(from: string, to: string, entry: ShownEntry, replaced: ShownEntry | undefined): Task<void> {
    const { tree } = this;
    yield* this.demandChangeable(from, entry);
    if (replaced) yield* this.demandChangeable(to, replaced);
    const [node, directory] = (yield* this.anchor(
      [from, entry],
      [parentPath(to)],
      replaced ? [to, replaced, true] : [from],
    )) as [Node, Node];
    const parent = node.parent as Node;
    const name = baseName(to);
    const occupant = directory.children?.get(tree.key(name));
    const lost = occupant === node ? undefined : occupant;
    if (lost?.children?.size) throw new Refusal("ENOTEMPTY");
    const content = lost?.content;
    if (lost) {
      tree.show(lost, undefined);
      tree.clearEdits(lost);
    }
    tree.show(node, directory, name);
    this.written(parent);
    this.written(directory);
    tree.reunite(node);
    if (lost) tree.reunite(tree.usurper(lost));
    tree.prune(node);
    tree.prune(parent);
    yield* wait(this.contents.discard(content));
  }

  setMetadata(path: string, entry: ShownEntry, metadata: Metadata): Answer<void> {
    return after(run(this.demandChangeable(path, entry)), () =>
      after(run(this.anchor([path, entry])), ([node]) => {
        this.tree.setMetadata(node as Node, metadata);
        this.tree.prune(node);
      }),
    );
  }

  async transaction<T>(work: (store: Store) => Promise<T>): Promise<T> {
    const before = this.tree.snapshot();
    try {
      return await work(this);
    } catch (error) {
      this.tree.load(before);
      throw error;
    }
  }
}
