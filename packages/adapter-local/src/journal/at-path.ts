import { errorCode, FsError } from "@stratafs/contract";
import { Refusal, type Task, toFsError } from "@stratafs/engine";

/** Runs a part of a commit, so that its failure names the path that it was for. */
export function* atPath<T>(path: string, task: Task<T>): Task<T> {
  try {
    return yield* task;
  } catch (error) {
    if (error instanceof FsError) throw error;
    const fault =
      errorCode(error) === "EXDEV"
        ? new Refusal("EXDEV", "it is on another disk than the root, and a transaction cannot span two", error)
        : error;
    throw toFsError(fault, { path, syscall: "transaction", action: "commit" });
  }
}
