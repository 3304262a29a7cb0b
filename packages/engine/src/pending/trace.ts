import { childPath, splitPath, type WatchEvent } from "@stratafs/contract";
import { basePath, isMoved, isShown, type Node, type PendingTree, viewPath } from "./tree.js";

/** How far the pending tree goes along a path of the view. */
export interface Trace {
  /** The deepest node on the way. */
  node: Node;
  /** The rest of the path beneath it, without a leading slash. Empty if the node is at the path. */
  rest: string;
  /** Where the base has this path's entry, if it can have it at all. */
  origin: string | undefined;
}

/** Follows a path of the view. `passing` sees each directory node that it goes through. */
export function trace(tree: PendingTree, path: string, passing?: (directory: Node) => void): Trace {
  let node = tree.root;
  let moved = false;
  for (let start = 1; start < path.length; ) {
    if (node.type !== "directory") return { node, rest: path.slice(start), origin: undefined };
    passing?.(node);
    let child: Node | undefined;
    let end = path.indexOf("/", start);
    if (end < 0) end = path.length;
    let gone = !node.was;
    if (node.children || node.residents) {
      const key = tree.key(path.slice(start, end));
      child = node.children?.get(key);
      gone ||= !child && !!node.residents?.has(key);
    }
    if (!child) {
      const rest = path.slice(start);
      return { node, rest, origin: gone ? undefined : moved ? childPath(basePath(node), rest) : path };
    }
    node = child;
    moved ||= isMoved(node);
    start = end + 1;
  }
  return { node, rest: "", origin: node.was && (moved ? basePath(node) : path) };
}

/** What an event of the base means for the view, if it shows through at all. */
export function showThrough(tree: PendingTree, { type, path }: WatchEvent): WatchEvent | undefined {
  const names = splitPath(path);
  let node = tree.root;
  for (; names.length > 0; names.shift()) {
    const resident = node.residents?.get(tree.key(names[0] as string));
    if (!resident) break;
    node = resident;
  }
  if (!isShown(node)) return undefined;
  if (names.length > 0) {
    return node.children?.has(tree.key(names[0] as string))
      ? undefined
      : { type, path: names.reduce(childPath, viewPath(node)) };
  }
  // The node keeps its entry in the view, whatever became of the base's.
  return node.content
    ? undefined
    : { type: node.type === "directory" && type !== "update" ? "rescan" : type, path: viewPath(node) };
}
