import { childPath, type EntryType } from "@stratafs/contract";
import type { Entry, Metadata } from "../store.js";
import type { Content } from "./steps.js";

/** What an entry of the base looked like when it was first changed. */
export interface Snapshot extends Entry {
  /** A digest of the bytes, where `version` cannot be relied on. */
  digest?: string | undefined;
}

/**
 * An entry that a change touches or passes through. It has up to two places: where the view shows it, and its home, where
 * the base has it. Without a home it is new; without a place in the view it is deleted; if they differ it is renamed.
 * Both are relative to another node, so that moving a directory touches one node, whatever it holds.
 */
export interface Node {
  readonly id: number;
  readonly type: EntryType;
  parent: Node | undefined;
  name: string;
  home: Node | undefined;
  homeName: string;
  /** Present if and only if the base has this entry. */
  was: Snapshot | undefined;
  /** What the caller has set, and only where it differs from `was`. Replaced, never edited, as records share it. */
  set: Metadata;
  content: Content | undefined;
  target: string | undefined;
  /** When the bytes, or a directory's names, last changed. */
  writtenMs: number | undefined;
  revision: number;
  /** The `id` that the view shows, where it is not the base's. */
  shownId: string | undefined;
  /** The nodes that the view shows in this directory, by key. */
  children: Map<string, Node> | undefined;
  /** The nodes whose home is this directory, by key. Any other name of the base shows through. */
  residents: Map<string, Node> | undefined;
}

/** A node as plain data, for checkpoints and stages. */
export type NodeRecord = Omit<Node, "parent" | "home" | "children" | "residents"> & {
  parent?: number | undefined;
  home?: number | undefined;
};

export const NOTHING_SET: Metadata = {};

export const isRoot = (node: Node) => node.id === 0;
export const isShown = (node: Node) => !!node.parent || isRoot(node);
export const isMoved = (node: Node) =>
  !!node.home && !!node.parent && (node.parent !== node.home || node.name !== node.homeName);
export const isEdited = (node: Node) => !!node.content || Object.values(node.set).some((value) => value !== undefined);
export const isChanged = (node: Node) => !node.was || !isShown(node) || isMoved(node) || isEdited(node);

/** A node's path in the view. A deleted one has the path that it would have there. */
export function viewPath(node: Node): string {
  const above = node.parent ?? node.home;
  return above ? childPath(viewPath(above), node.parent ? node.name : node.homeName) : "/";
}

export function basePath(node: Node): string {
  return node.home ? childPath(basePath(node.home), node.homeName) : "/";
}

export function toRecord(node: Node): NodeRecord {
  const { children: _, residents: __, parent, home, ...rest } = node;
  return { ...rest, parent: parent?.id, home: home?.id };
}

/** The pending changes over a base, as the two trees that their nodes form. It never looks at the base itself. */
export class PendingTree {
  root!: Node;
  /** The source of ids and revisions. It never goes back, not even with the tree. */
  clock = 0;
  /** While something stores the tree: the nodes that it has yet to store. */
  unsaved: Set<Node> | undefined;

  /** Who owns new entries. */
  owner: { uid: number; gid: number } | undefined;

  constructor(readonly key: (name: string) => string) {
    this.load([]);
  }

  create(type: EntryType, id = ++this.clock): Node {
    return {
      id,
      type,
      parent: undefined,
      name: "",
      home: undefined,
      homeName: "",
      was: undefined,
      set: NOTHING_SET,
      content: undefined,
      target: undefined,
      writtenMs: undefined,
      revision: 0,
      shownId: undefined,
      children: undefined,
      residents: undefined,
    };
  }

  /** Notes that a node's entry has changed. */
  touch(node: Node): void {
    node.revision = ++this.clock;
    this.unsaved?.add(node);
  }

  /** Gives a node its place in the view, or none. */
  show(node: Node, parent: Node | undefined, name = ""): void {
    node.parent?.children?.delete(this.key(node.name));
    if (parent) parent.children = (parent.children ?? new Map()).set(this.key(name), node);
    node.parent = parent;
    node.name = name;
    this.unsaved?.add(node);
  }

  /** Gives a node its place in the base, or none. */
  house(node: Node, home: Node | undefined, name = ""): void {
    node.home?.residents?.delete(this.key(node.homeName));
    if (home) home.residents = (home.residents ?? new Map()).set(this.key(name), node);
    node.home = home;
    node.homeName = name;
    this.unsaved?.add(node);
  }

  /** The other node that the base has where the view shows this one. */
  displaced(node: Node): Node | undefined {
    const other = node.parent?.residents?.get(this.key(node.name));
    return other === node ? undefined : other;
  }

  /** The other node that the view shows where the base has this one. */
  usurper(node: Node): Node | undefined {
    const other = node.home?.children?.get(this.key(node.homeName));
    return other === node ? undefined : other;
  }

  /** Forgets what was done to a node itself. Its places stay. */
  clearEdits(node: Node): void {
    Object.assign(node, {
      set: NOTHING_SET,
      content: undefined,
      target: undefined,
      writtenMs: undefined,
      shownId: undefined,
    });
    this.touch(node);
  }

  /** Adds to what is set on a node, dropping whatever that brings back to the base's value. */
  setMetadata(node: Node, metadata: Metadata): void {
    const set = { ...node.set };
    for (const [field, value] of Object.entries(metadata) as [keyof Metadata, number | undefined][])
      set[field] = value ?? set[field];
    for (const field of ["mode", "uid", "gid"] as const) if (set[field] === node.was?.[field]) set[field] = undefined;
    if (
      node.writtenMs === undefined &&
      set.mtimeMs === node.was?.mtimeMs &&
      set.atimeMs === (node.was?.atimeMs ?? set.atimeMs)
    ) {
      set.atimeMs = set.mtimeMs = undefined;
    }
    node.set = set;
    this.touch(node);
  }

  /**
   * Makes one node of a new entry and the deleted one whose place it takes, so that the tree holds the net difference:
   * a file that was removed and written again is an update, and a directory made again has only lost its entries.
   */
  reunite(fresh: Node | undefined): void {
    const old = fresh && !fresh.was ? this.displaced(fresh) : undefined;
    if (!fresh || !old?.was || isShown(old) || old.type !== fresh.type || old.type === "symlink") return;
    // An entry that changes hands this way is made anew, because only root could chown it.
    const { was } = old;
    const keeps = (id: "uid" | "gid") => was[id] === undefined || was[id] === (fresh.set[id] ?? this.owner?.[id] ?? 0);
    if (!keeps("uid") || !keeps("gid")) return;
    const { parent, name, content, writtenMs, shownId } = fresh;
    this.show(fresh, undefined);
    this.show(Object.assign(old, { content, writtenMs, shownId }), parent, name);
    this.setMetadata(old, fresh.set);
    // The file is the same to those who see it, so its version must be too.
    if (content) old.revision = fresh.revision;
    for (const child of [...(fresh.children?.values() ?? [])]) {
      this.show(child, old, child.name);
      this.reunite(child);
    }
    for (const child of [...(old.children?.values() ?? [])]) this.prune(child);
    this.prune(old);
  }

  /** Drops a node that neither differs from the base nor leads to one that does, and then its parents likewise. */
  prune(node: Node | undefined): void {
    while (node?.parent && !node.children?.size && !node.residents?.size && !isChanged(node)) {
      const { parent } = node;
      this.show(node, undefined);
      this.house(node, undefined);
      node = parent;
    }
  }

  /** Every node under `top`: those that the view shows there, and the deleted ones. Parents come first. */
  nodes(top = this.root): Node[] {
    const all = [top];
    for (const node of all) {
      for (const child of node.children?.values() ?? []) all.push(child);
      for (const resident of node.residents?.values() ?? []) if (!resident.parent) all.push(resident);
    }
    return all;
  }

  /** The whole tree as plain data. Its contents are marked, so that later writes leave them as they are. */
  snapshot(): NodeRecord[] {
    return this.nodes().map((node) => {
      if (node.content) node.content.kept = true;
      return toRecord(node);
    });
  }

  /** Replaces the tree. */
  load(records: Iterable<NodeRecord>): void {
    const nodes = new Map([[0, this.create("directory", 0)]]);
    const all = [...records];
    for (const { parent: _, home: __, ...rest } of all)
      nodes.set(rest.id, Object.assign(this.create(rest.type, rest.id), rest));
    for (const { id, parent, name, home, homeName } of all) {
      this.show(nodes.get(id) as Node, nodes.get(parent as number), name);
      this.house(nodes.get(id) as Node, nodes.get(home as number), homeName);
    }
    this.root = nodes.get(0) as Node;
    this.root.was ??= { type: "directory", size: 0, mode: 0o755, mtimeMs: 0 };
    this.unsaved?.clear();
  }
}
