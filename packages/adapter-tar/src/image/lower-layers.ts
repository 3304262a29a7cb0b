import type { EntryIndex } from "@stratafs/archive";
import { childPath, OPAQUE_WHITEOUT, parentPath, whiteoutPath } from "@stratafs/contract";
import { typeOf } from "../reading/members.js";
import type { Member } from "../reading/scanner.js";

/** The member that a path stands for once these layers, lowest first, are applied. */
export function findBelow(layers: EntryIndex<Member>[], path: string): Member | undefined {
  for (const layer of layers.toReversed()) {
    const node = layer.find(path);
    if (node || hidesLower(layer, path)) return node?.header;
  }
  return undefined;
}

/** Unpacking leaves a directory's mode and owner alone if a layer only implies it, so such a layer must show the same. */
export function inheritDirectories(layer: EntryIndex<Member>, below: EntryIndex<Member>[]): void {
  for (const node of [layer.root, ...layer.descendants(layer.root)]) {
    const lower = node.header || hidesLower(layer, node.path) ? undefined : findBelow(below, node.path);
    if (lower && typeOf(lower) === "directory") node.header = lower;
  }
}

function hidesLower(layer: EntryIndex<Member>, path: string): boolean {
  for (let at = path; at !== "/"; at = parentPath(at)) {
    const parent = layer.find(parentPath(at));
    if (!parent) continue;
    if (parent.type !== "directory") return true;
    if (layer.find(whiteoutPath(at)) || layer.find(childPath(parent.path, OPAQUE_WHITEOUT))) return true;
  }
  return false;
}
