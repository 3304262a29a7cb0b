import { FsError } from "@stratafs/contract";

/** The base changed at a path after the layer did, so applying would overwrite someone's work. Its code is `ECONFLICT`. */
export class ConflictError extends FsError {
  override name = "ConflictError";

  constructor(path: string, what: string, forcible = true) {
    super("ECONFLICT", {
      path,
      syscall: "apply",
      reason: `${what} in the base meanwhile. Revert the change${forcible ? ", or force it" : ""}`,
    });
  }
}

/** A transactional apply failed, and every change is still pending. It has the code of its `cause`. */
export class TransactionError extends FsError {
  override name = "TransactionError";
  declare readonly cause: FsError;

  constructor(
    /** The path of the change that failed. */
    readonly failedPath: string,
    /** How many changes had been made and were undone. */
    readonly revertedCount: number,
    cause: FsError,
  ) {
    super(cause.code, { path: failedPath, syscall: "apply", reason: cause.reason, cause });
  }
}
