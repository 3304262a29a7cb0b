export type { MountConflict } from "./conflicts.js";
export type { Mount, MountAccess, MountOptions } from "./mount.js";
export { Stack, type StackOptions } from "./stack.js";
