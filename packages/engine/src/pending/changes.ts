import { type ChangeEntry, type ChangeType, compareNames } from "@stratafs/contract";
import { basePath, isMoved, isShown, type Node, type PendingTree, viewPath } from "./tree.js";

/** A change, with the node that it is about. */
export interface PendingChange {
  change: ChangeEntry;
  node: Node;
}

function typeOf(tree: PendingTree, node: Node): ChangeType | undefined {
  // A deletion goes without saying inside a deleted directory, or where something else now stands.
  if (!isShown(node)) return node.home && isShown(node.home) && !tree.usurper(node) ? "delete" : undefined;
  if (!node.was) {
    const displaced = tree.displaced(node);
    return displaced && !isShown(displaced) ? "update" : "create";
  }
  if (isMoved(node)) return "rename";
  if (node.content) return "update";
  const { mode, uid, gid, mtimeMs } = node.set;
  if (mode !== undefined) return "chmod";
  if ((uid ?? gid) !== undefined) return "chown";
  return mtimeMs === undefined ? undefined : "utimes";
}

/** The change that a node stands for, if it stands for one. */
export function changeOf(tree: PendingTree, node: Node): ChangeEntry | undefined {
  const type = typeOf(tree, node);
  if (!type) return undefined;
  const [path, entryType] = [viewPath(node), node.type];
  if (type !== "rename") return { type, path, entryType };
  return { type, path, entryType, from: basePath(node), ...(node.content && { modified: true }) };
}

/** The net difference between the base and the view, sorted by path. */
export function listChanges(tree: PendingTree): PendingChange[] {
  const changes: PendingChange[] = [];
  for (const node of tree.nodes()) {
    const change = changeOf(tree, node);
    if (change) changes.push({ change, node });
  }
  return changes.sort((a, b) => compareNames(a.change.path, b.change.path));
}
