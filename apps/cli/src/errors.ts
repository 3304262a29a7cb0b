import { toFsError } from "@stratafs/engine";

/** The command line is wrong. The exit status is 2. */
export class UsageError extends Error {}

/** Does something to a path of the host, and words a failure like any other: `ENOENT: cannot mount 'a.zip': ...`. */
export async function onHost<T>(action: string, path: string, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof UsageError ? error : toFsError(error, { path, syscall: action });
  }
}
