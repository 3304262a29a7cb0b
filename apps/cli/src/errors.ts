import { FsError } from "@stratafs/contract";
import { toFsError } from "@stratafs/engine";

/** The command line is wrong. The exit status is 2. */
export class UsageError extends Error {}

/** An error's message. A path inside the stage's database means nothing to the user, so the stage is named instead. */
export function messageOf(error: unknown): string {
  if (error instanceof FsError && /^\/\.stage\/(content|log)\//.test(error.path)) {
    return toFsError(error, { path: ".stratafs", syscall: "use the stage in" }).message;
  }
  return error instanceof Error ? error.message : String(error);
}

/** Does something to a path of the host, and words a failure like any other: `ENOENT: cannot mount 'a.zip': ...`. */
export async function onHost<T>(action: string, path: string, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof UsageError ? error : toFsError(error, { path, syscall: action });
  }
}
