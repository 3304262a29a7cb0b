import { type Content, type Store, type Task, wait } from "@stratafs/engine";
import {
  basePath,
  type Contents,
  describe,
  isShown,
  type Node,
  type PendingTree,
  snapshotOf,
  viewPath,
  withNeeds,
} from "@stratafs/engine/internal";
import { forgive } from "./conflicts.js";
import { digestOf, looksUntouched } from "./evidence.js";

/** Tells the tree that the base now matches the view for a group. Returns the contents that it no longer needs. */
export function markApplied(tree: PendingTree, group: Set<Node>): (Content | undefined)[] {
  const nodes = [...group];
  const contents = nodes.map((node) => node.content);
  const former = nodes.map((node) => node.home);
  for (const node of nodes) for (const each of isShown(node) ? [node] : tree.nodes(node)) tree.house(each, undefined);
  for (const node of nodes.filter(isShown)) {
    // Only a directory that leads to other changes outlasts the pruning, and its snapshot is taken afresh before it counts.
    node.was = snapshotOf(describe(tree, node));
    tree.clearEdits(node);
    tree.house(node, node.parent, node.name);
  }
  for (const node of [...nodes, ...former]) tree.prune(node);
  return contents;
}

/** What a stage notes before an apply, so that a crash during it can be made sense of. */
export interface Applying {
  nodes: number[];
  /** Whether the base takes all of the changes or none. */
  atomic: boolean;
  /** The lease that shows whether it is still running. */
  owner: string;
}

/** Finds out from the base how far an interrupted apply got, and drops the changes that it holds already. */
export function* settleInterrupted(base: Store, tree: PendingTree, contents: Contents, applying: Applying): Task<void> {
  const ids = new Set(applying.nodes);
  const nodes = tree.nodes().filter((node) => ids.has(node.id));
  const landed: Node[] = [];
  let unlanded = 0;
  for (const node of nodes) {
    if (!isShown(node) && tree.usurper(node)) continue;
    const isNew = yield* showsNew(base, tree, contents, node);
    const isOld = node.was ? yield* showsOld(base, node) : !isNew;
    if (isNew && !isOld) landed.push(node);
    if (isOld && !isNew) unlanded++;
  }
  // Others may have edited some paths since, so in an atomic apply the majority speaks for all.
  const done = !applying.atomic ? landed : landed.length > unlanded ? nodes : [];
  for (const content of markApplied(tree, withNeeds(tree, done))) yield* wait(contents.discard(content));
  yield* forgive(base, tree, nodes);
}

function* showsOld(base: Store, node: Node): Task<boolean> {
  const path = basePath(node);
  const { was } = node;
  const live = yield* wait(base.lookup(path));
  const same = (["id", "mode", "uid", "gid"] as const).every((field) => live?.[field] === was?.[field]);
  const retimed = node.set.mtimeMs !== undefined && live?.mtimeMs !== was?.mtimeMs;
  return !!was && same && !retimed && (yield* looksUntouched(base, path, was, live));
}

function* showsNew(base: Store, tree: PendingTree, contents: Contents, node: Node): Task<boolean> {
  const path = viewPath(node);
  const live = yield* wait(base.lookup(path));
  if (!live || !isShown(node)) return !live && !isShown(node);
  const { mode, uid = live.uid, gid = live.gid, mtimeMs = live.mtimeMs } = node.set;
  if (base.capabilities.permissions && node.type !== "symlink" && (mode ?? live.mode) !== live.mode) return false;
  if (uid !== live.uid || gid !== live.gid || Math.abs(mtimeMs - live.mtimeMs) >= 1) return false;
  const digest = node.content && (yield* digestOf(...(yield* contents.source(node.content))));
  const expected = { ...describe(tree, node), digest };
  return yield* looksUntouched(base, path, digest ? { ...expected, mtimeMs: live.mtimeMs } : expected, live);
}
