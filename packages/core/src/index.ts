export type * from "@stratafs/contract";
export { FsError } from "@stratafs/contract";
export type { ApplyOptions, ApplyResult } from "./apply.js";
export { createLayer, type LayerOptions } from "./create-layer.js";
export { ConflictError, TransactionError } from "./errors.js";
export type { Checkpoint, Layer } from "./layer.js";
