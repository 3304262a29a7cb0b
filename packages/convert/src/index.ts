export { formatPatch } from "./patch/format-patch.js";
export type { PatchOptions } from "./patch/section.js";
export { compareTrees } from "./trees/compare-trees.js";
export type { SkippedEntry } from "./trees/copier.js";
export { type CopyOptions, type CopyResult, copyTree, type TreeOptions } from "./trees/copy-tree.js";
export type { Progress } from "./trees/pool.js";
export type { TreeFilter } from "./trees/tree.js";
export { writeDelta } from "./trees/write-delta.js";
export * from "./values/index.js";
