export { type Cache, type CachedStep, type CacheOptions, openCache } from "./cache.js";
export { DuplicatePathError, LayerNotFoundError } from "./errors.js";
export type { PruneOptions, PruneResult } from "./prune.js";
export { type Session, type SessionOptions, startSession } from "./session.js";
export type { StepLayer, StepOptions, StepResult } from "./step.js";
