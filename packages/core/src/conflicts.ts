import { childPath } from "@stratafs/contract";
import { type Entry, type Step, type Store, type Task, wait } from "@stratafs/engine";
import {
  basePath,
  isChanged,
  isMoved,
  isShown,
  type Node,
  type PendingTree,
  type Snapshot,
  snapshotOf,
  viewPath,
} from "@stratafs/engine/internal";
import { ConflictError } from "./errors.js";
import { looksUntouched, resembles } from "./evidence.js";

const sameAccess = (a: Entry, b: Entry) => a.mode === b.mode && a.uid === b.uid && a.gid === b.gid;

/** Whether a file or link of the base is still as it was when the layer first changed it. */
export function* isIntact(base: Store, node: Node, live: Entry | undefined): Task<boolean> {
  const was = node.was as Snapshot;
  return (
    !!live &&
    live.version === was.version &&
    sameAccess(live, was) &&
    (yield* resembles(base, basePath(node), was, live))
  );
}

/** Our own moves and rollbacks change versions. Takes the new ones for nodes that were intact just before. */
export function* forgive(base: Store, tree: PendingTree, nodes: Iterable<Node>): Task<void> {
  for (const node of nodes) {
    const { was } = node;
    if (!was || !node.home || node.type === "directory") continue;
    const path = basePath(node);
    const live = yield* wait(base.lookup(path));
    if (
      !live ||
      live.version === was.version ||
      !sameAccess(live, was) ||
      !(yield* looksUntouched(base, path, was, live))
    )
      continue;
    // In place, because checkpoints share the snapshot.
    Object.assign(was, snapshotOf(live));
    tree.unsaved?.add(node);
  }
}

/** Compares the base with what changes assume of it. A difference throws a `ConflictError`, unless it can be forced. */
export class ConflictCheck {
  /** With `force`: what must be done to the base first, to make it as the changes assume. */
  readonly remedies: (Step & { node: Node })[] = [];
  private readonly sound = new Set<Node>();

  constructor(
    private readonly base: Store,
    private readonly tree: PendingTree,
    private readonly force: boolean,
    /** Whether nothing will be applied, so that the tree must stay as it is. */
    private readonly onlyLooking = false,
  ) {}

  /** Parents must be checked before their children. */
  *check(node: Node): Task<void> {
    // What is already gone needs no directory to be deleted from.
    if (!isShown(node) && !(yield* wait(this.base.lookup(basePath(node))))) return;
    yield* this.checkDirectory(node.home, node);
    yield* this.checkDirectory(node.parent, node);
    if (!node.was || isMoved(node)) yield* this.checkVacancy(node);
    if (node.was) for (const each of isShown(node) ? [node] : this.tree.nodes(node)) yield* this.checkEntry(each, node);
  }

  /** Drops what assumed that a failed group would be applied. */
  forget(): void {
    this.remedies.length = 0;
    this.sound.clear();
  }

  private conflict(change: Node, what: string, forcible = true): void {
    if (!this.force || !forcible) throw new ConflictError(viewPath(change), what, forcible);
  }

  private clear(node: Node, path: string, live: Entry | undefined): void {
    if (live) this.remedies.push({ kind: "remove", node, path, was: live });
  }

  /** The directories that a change passes through may have gained or lost entries, but must still be there. */
  private *checkDirectory(directory: Node | undefined, change: Node): Task<void> {
    if (!directory?.was || this.sound.has(directory)) return;
    yield* this.checkDirectory(directory.home, change);
    const path = basePath(directory);
    const live = yield* wait(this.base.lookup(path));
    if (live?.type !== "directory") {
      this.conflict(change, `'${path}' was removed`);
      this.clear(change, path, live);
      this.remedies.push({ kind: "put", node: change, path, entry: { type: "directory", mode: directory.was.mode } });
    } else if (!isChanged(directory)) directory.was = snapshotOf(live);
    this.sound.add(directory);
  }

  private *checkVacancy(node: Node): Task<void> {
    const { parent, name } = node;
    if (!parent?.was || parent.residents?.has(this.tree.key(name))) return;
    const path = childPath(basePath(parent), name);
    const live = yield* wait(this.base.lookup(path));
    if (!live) return;
    this.conflict(node, "it was created");
    if (node.was || node.type !== "directory" || live.type !== "directory") return this.clear(node, path, live);
    if (this.onlyLooking) return;
    // Two new directories of one name become one, and neither loses its entries.
    node.was = snapshotOf(live);
    this.tree.house(node, parent, name);
    this.tree.setMetadata(node, {});
  }

  private *checkEntry(node: Node, change: Node): Task<void> {
    const was = node.was as Snapshot;
    const path = basePath(node);
    const live = yield* wait(this.base.lookup(path));
    if (!isShown(node)) {
      if (!live) return;
      if (node.type !== "directory" || live.type !== "directory") {
        if (!(yield* isIntact(this.base, node, live))) this.conflict(change, `'${path}' was changed`);
        return;
      }
      for (const { name } of yield* wait(this.base.list(path, live))) {
        if (!node.residents?.has(this.tree.key(name))) this.conflict(change, `'${childPath(path, name)}' was created`);
      }
    } else if (node.type === "directory") {
      yield* this.checkDirectory(node, change);
      const setsAccess = (node.set.mode ?? node.set.uid ?? node.set.gid) !== undefined;
      if (live && setsAccess && !sameAccess(live, was)) this.conflict(change, `'${path}' was changed`);
    } else if (live?.type !== node.type) {
      // Only a file whose bytes the layer holds can be made again.
      this.conflict(change, `'${path}' was removed`, !!node.content);
      this.clear(change, path, live);
      this.remedies.push({
        kind: "put",
        node: change,
        path,
        entry: { type: "file", mode: was.mode, bytes: new Uint8Array() },
      });
    } else if (!(yield* isIntact(this.base, node, live))) this.conflict(change, `'${path}' was changed`);
  }
}
