// What our own memory adapter, layer and stack are built from. It is no part of the public surface, and may change in any release.
export { byteLength, NO_BYTES } from "./bytes.js";
export { amending } from "./capabilities.js";
export { changeOf, listChanges, type PendingChange } from "./pending/changes.js";
export type { Contents, Spill } from "./pending/contents.js";
export { describe, snapshotOf } from "./pending/describe.js";
export { PARKING_PREFIX, type PlannedStep, plan, withNeeds } from "./pending/plan.js";
export { performStep } from "./pending/replay.js";
export { trace } from "./pending/trace.js";
export * from "./pending/tree.js";
export { fileInMemory } from "./rules/open-files.js";
export { checkMode } from "./rules/permissions.js";
export { cleanPath, hasLongName, mountName } from "./rules/resolve.js";
export { AdapterStore } from "./stores/adapter-store.js";
export { MappedStore } from "./stores/mapped-store.js";
export { copyFile, entryAt, openFile, removeTree } from "./stores/transfer.js";
export { withUndo } from "./stores/undo.js";
export { always, isPromise } from "./task.js";
