import { childPath, type WatchEvent } from "@stratafs/contract";
import { type Content, Refusal } from "@stratafs/engine";
import {
  isMoved,
  isRoot,
  isShown,
  listChanges,
  type Node,
  type PendingTree,
  viewPath,
} from "@stratafs/engine/internal";

/**
 * Drops the change that a node stands for, and returns the contents that it frees. A new directory takes its new entries
 * with it. A renamed entry that is in the way, or would be left with no directory, goes back to its old name and keeps
 * its edits. If anything could be lost otherwise, nothing happens.
 */
export function revert(tree: PendingTree, target: Node): (Content | undefined)[] {
  const dropped = new Set<Node>();
  const returning = new Set<Node>();
  const revived = new Set<Node>();
  const leave = (node: Node) => {
    if (node.was) return void returning.add(node);
    dropped.add(node);
    for (const child of node.children?.values() ?? []) leave(child);
  };
  if (!isShown(target)) revived.add(target);
  else if (!target.was || isMoved(target)) leave(target);

  for (const node of returning) {
    const usurper = tree.usurper(node);
    if (usurper?.was) returning.add(usurper);
  }
  // What a leaving entry had replaced comes back.
  for (const node of [...dropped, ...returning]) {
    const displaced = tree.displaced(node);
    if (displaced && !isShown(displaced)) revived.add(displaced);
  }
  for (const top of [...revived]) for (const node of tree.nodes(top)) revived.add(node);

  const overwritten = new Set<Node>();
  for (const node of returning) {
    const usurper = tree.usurper(node);
    const blocked = usurper && !usurper.was && !dropped.has(usurper);
    // A file written where this one used to be simply turns into an update of it.
    if (blocked && node === target && node.type !== "directory") overwritten.add(node);
    else if (blocked || !reachesRoot(node, (each) => returning.has(each) || revived.has(each))) {
      throw new Refusal(
        "EBUSY",
        `its way back is blocked. First revert '${viewPath(blocked ? usurper : (node.home as Node))}'`,
      );
    }
  }

  const contents = [target, ...dropped].map((node) => node.content);
  const around = [target, ...dropped, ...returning].map((node) => node.parent);
  for (const node of [...dropped, ...returning]) tree.show(node, undefined);
  tree.clearEdits(target);
  for (const node of [...returning, ...revived]) if (!overwritten.has(node)) tree.show(node, node.home, node.homeName);
  if (overwritten.size > 0) tree.reunite(tree.usurper(target));
  // Their listings have changed, and so must their versions.
  for (const directory of [...around, ...[...returning, ...revived].map((node) => node.home)])
    if (directory) tree.touch(directory);
  for (const node of [target, ...returning, ...revived, ...around]) tree.prune(node);
  return [...new Set(contents)];
}

/** Whether a node would have a path once some nodes are home: not in a deleted directory, and not inside itself. */
function reachesRoot(node: Node, goesHome: (node: Node) => boolean): boolean {
  const seen = new Set<Node>();
  for (let at: Node | undefined = node; at && !seen.has(at); at = goesHome(at) ? at.home : at.parent) {
    if (isRoot(at)) return true;
    seen.add(at);
  }
  return false;
}

/** Each change as the events that it amounts to, by a key that differs whenever the change does. */
export function eventsByChange(tree: PendingTree): Map<string, WatchEvent[]> {
  return new Map(
    listChanges(tree).map(({ change: { type, path }, node }) => {
      const events: WatchEvent[] = [{ type: type === "create" || type === "delete" ? type : "update", path }];
      if (type === "rename") {
        events[0] = { type: tree.displaced(node) ? "update" : "create", path };
        events.push({
          type: tree.usurper(node) ? "update" : "delete",
          path: childPath(viewPath(node.home as Node), node.homeName),
        });
      }
      return [`${node.id} ${node.revision} ${type} ${path}`, events];
    }),
  );
}

const OPPOSITE = { create: "delete", delete: "create", update: "update", rescan: "rescan" } as const;

/** The events that lead from one set of changes to another. */
export function eventsBetween(before: Map<string, WatchEvent[]>, after: Map<string, WatchEvent[]>): WatchEvent[] {
  const only = (these: typeof before, others: typeof before) =>
    [...these].flatMap(([key, events]) => (others.has(key) ? [] : events));
  const types = new Map(only(before, after).map(({ type, path }) => [path, OPPOSITE[type]]));
  for (const { type, path } of only(after, before))
    types.set(path, type === "create" && types.get(path) === "delete" ? "update" : type);
  return Array.from(types, ([path, type]) => ({ type, path }));
}
