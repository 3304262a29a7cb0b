import { byteLength } from "../bytes.js";
import type { Entry } from "../store.js";
import type { Content } from "./steps.js";
import type { Node, PendingTree, Snapshot } from "./tree.js";

/** An entry of the view. One that no change touches is the base's own. */
export interface ShownEntry extends Entry {
  /** The base's entry that this one stands for. */
  inBase?: Entry | undefined;
  /** The file's bytes, if they are not the base's. */
  pending?: Content | undefined;
}

/** The fields of an entry that every store has. A store's own object may be live, and may hold much more. */
export function snapshotOf(entry: Entry): Snapshot {
  const { type, size, mode, uid, gid, atimeMs, mtimeMs, ctimeMs, birthtimeMs, version, id, target, leadsTo } = entry;
  return { type, size, mode, uid, gid, atimeMs, mtimeMs, ctimeMs, birthtimeMs, version, id, target, leadsTo };
}

/** What the view shows for a node: its changes over the base's entry as it is now, or else as it was. */
export function describe(tree: PendingTree, node: Node, inBase?: Entry, path?: string): ShownEntry {
  const { set, content, target, writtenMs, revision } = node;
  const under = inBase ?? node.was;
  // An entry that the layer made owes nothing to one of the base whose place it takes.
  const stem = content || !under ? (node.shownId ?? under?.version ?? "") : under.version;
  return {
    type: node.type,
    size: content?.size ?? under?.size ?? (target ? byteLength(target) : 0),
    mode: set.mode ?? (under as Entry).mode,
    uid: set.uid ?? (under ? under.uid : (tree.owner?.uid ?? 0)),
    gid: set.gid ?? (under ? under.gid : (tree.owner?.gid ?? 0)),
    atimeMs: set.atimeMs ?? under?.atimeMs ?? writtenMs,
    mtimeMs: set.mtimeMs ?? writtenMs ?? (under as Entry).mtimeMs,
    ctimeMs: writtenMs ?? under?.ctimeMs,
    birthtimeMs: under?.birthtimeMs,
    version: !revision ? under?.version : stem === undefined ? stem : `${stem}+${revision}`,
    id: node.shownId ?? under?.id,
    target: target ?? under?.target,
    leadsTo: under?.leadsTo,
    path,
    inBase,
    pending: content,
  };
}
