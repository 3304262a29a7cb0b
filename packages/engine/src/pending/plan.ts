import { childPath, compareNames } from "@stratafs/contract";
import { NO_BYTES } from "../bytes.js";
import { owns } from "../rules/permissions.js";
import type { Metadata, NewEntry, Store } from "../store.js";
import { changeOf } from "./changes.js";
import type { Step } from "./steps.js";
import { basePath, isMoved, isRoot, isShown, type Node, type PendingTree, type Snapshot, viewPath } from "./tree.js";

/** The given changes with all that they need: their new directories, and whatever must get out of their way. */
export function withNeeds(tree: PendingTree, wanted: Iterable<Node>): Set<Node> {
  const group = new Set(wanted);
  for (const node of group) {
    for (let above = node.parent ?? node.home; above && !group.has(above); above = above.parent) {
      if (!above.was || isMoved(above)) group.add(above);
    }
    const displaced = tree.displaced(node);
    if (displaced) group.add(displaced);
    // Once a directory is closed to its owner, nothing in it can be checked or changed.
    if (tree.owner?.uid && ((node.set.mode ?? 0o500) & 0o500) !== 0o500) {
      for (const inner of tree.nodes(node)) if (changeOf(tree, inner)) group.add(inner);
    }
    if (isShown(node)) continue;
    // What was moved out of a deleted directory must leave before it goes.
    for (const deleted of tree.nodes(node)) {
      for (const resident of deleted.residents?.values() ?? []) if (resident.parent) group.add(resident);
    }
  }
  return group;
}

/** How the temporary name of a parked entry starts. */
export const PARKING_PREFIX = ".stratafs-parked-";

/** A step, with the node that it serves. */
export type PlannedStep = Step & { node: Node };

const byPath = <T>(items: Iterable<T>, pathOf: (item: T) => string) =>
  [...items].map((item) => [pathOf(item), item] as const).sort((a, b) => compareNames(a[0], b[0]));

/**
 * The steps that make `base` match the view for a group of changes that holds all that it needs. An entry is parked only if
 * it is in the way, unless `parkAll` is set. The tree stays as it is.
 */
export function plan(tree: PendingTree, group: Set<Node>, base: Store, parkAll = false): PlannedStep[] {
  const steps: PlannedStep[] = [];
  const places = new Map<Node, { parent: Node; name: string; slot?: number }>();
  const now = (node: Node): string => {
    const place = places.get(node) ?? (node.home && { parent: node.home, name: node.homeName });
    return place ? childPath(now(place.parent), place.name) : "/";
  };
  /** Whether a node goes with a deleted directory of this group, or would if it did not leave first. */
  const doomed = (node: Node | undefined): boolean =>
    !!node && !isShown(node) && (group.has(node) || doomed(node.home));

  const guarded = base.capabilities.permissions && base.identity?.uid !== 0;
  const unlocked = new Set(
    guarded ? [...lockedEntries(tree, group)].filter((node) => owns(base.identity, node.was as Snapshot)) : [],
  );
  for (const [path, node] of byPath(unlocked, basePath)) {
    steps.push({ kind: "unlock", node, path, metadata: { mode: (node.was as Snapshot).mode | ownerBits(node) } });
  }

  const prefix = `${PARKING_PREFIX}${Math.random().toString(36).slice(2)}-`;
  const leaving = [...group].filter((node) => !isShown(node) || isMoved(node));
  for (const [path, node] of byPath(leaving, basePath).reverse()) {
    const was = node.was as Snapshot;
    if (!isShown(node)) steps.push({ kind: "remove", node, path, was });
    else if (parkAll || doomed(node.home) || group.has(tree.usurper(node) as Node)) {
      let parent = node.home as Node;
      while (doomed(parent)) parent = parent.home as Node;
      const slot = steps.length;
      places.set(node, { parent, name: prefix + slot, slot });
      steps.push({ kind: "park", node, path, slot, at: now(node), was });
    }
  }

  const settled = new Map<Node, Metadata>();
  for (const [path, node] of byPath([...group].filter(isShown), viewPath)) {
    const { was, content, target, type, set } = node;
    const [from, slot] = [now(node), places.get(node)?.slot];
    if (slot !== undefined) steps.push({ kind: "unpark", node, path, slot, at: from });
    else if (isMoved(node)) steps.push({ kind: "move", node, path, from });
    if (node.parent) places.set(node, { parent: node.parent, name: node.name });

    const mode = set.mode ?? (was as Snapshot).mode;
    // A new directory stays open until its entries are in.
    const first = !was && guarded && type === "directory" ? mode | 0o700 : mode;
    if (!was || content) {
      const entry = {
        type,
        mode: first,
        target,
        bytes: NO_BYTES,
        uid: tree.owner?.uid,
        gid: tree.owner?.gid,
      } as NewEntry;
      steps.push({ kind: "put", node, path, entry, content, was });
    }
    // Writing, chown and a umask can each take away the bits above 777.
    const needsMode = (was ? set.mode !== undefined : first !== mode) || mode > 0o777;
    settled.set(node, { ...set, mode: needsMode && type !== "symlink" ? mode : undefined });
  }

  for (const node of unlocked) {
    const metadata = settled.get(node);
    if (!doomed(node)) settled.set(node, { ...metadata, mode: metadata?.mode ?? node.was?.mode });
  }
  const due = [...settled].filter(([, metadata]) => Object.values(metadata).some((value) => value !== undefined));
  for (const [path, [node, metadata]] of byPath(due, ([node]) => now(node)).reverse()) {
    steps.push({ kind: "metadata", node, path, metadata });
  }
  return steps;
}

const ownerBits = (node: Node) => (node.type === "directory" ? 0o700 : 0o600);

/** The entries of the base whose modes would stop their own owner from carrying out a group. */
function lockedEntries(tree: PendingTree, group: Set<Node>): Set<Node> {
  const locked = new Set<Node>();
  const need = (node: Node | undefined, bits: number) => {
    if (node?.was && (node.was.mode & bits) !== bits) locked.add(node);
  };
  for (const node of group) {
    // Undoing a write or a removal takes a copy of the old bytes.
    if (node.content) need(node, 0o600);
    const relocates = !node.was || !isShown(node) || isMoved(node);
    for (const next of ["parent", "home"] as const) {
      if (relocates) need(node[next], 0o300);
      for (let above = node[next]; above && !isRoot(above); above = above[next]) need(above, 0o100);
    }
    if (!relocates) continue;
    if (node.type === "directory") need(node, 0o700);
    if (!isShown(node)) for (const each of tree.nodes(node)) need(each, each.type === "directory" ? 0o700 : 0o400);
  }
  return locked;
}
