import { errorCode, FsError, type FsErrorDetails } from "@stratafs/contract";

/**
 * What rules and stores throw. They know why a call fails but not how the caller spelled it, so the engine makes the
 * `FsError`. It is no `Error` itself, because a second stack trace would double the cost of every miss.
 */
export class Refusal {
  constructor(
    readonly code: string,
    /** Why, and what to do about it. The usual codes have a default. */
    readonly reason?: string,
    readonly cause?: unknown,
  ) {}
}

/** The error that a caller sees for whatever was thrown. A coded system error's message may name host paths, so it stays in `cause`. */
export function toFsError(error: unknown, call: FsErrorDetails): FsError {
  if (error instanceof Refusal) return new FsError(error.code, { ...call, reason: error.reason, cause: error.cause });
  const code = errorCode(error);
  const reason = error instanceof FsError ? error.reason : code ? undefined : String(Object(error).message ?? error);
  return new FsError(code ?? "EIO", { ...call, reason, cause: error });
}

/** Whether an error only says that the path leads nowhere. */
export function isMissing(error: unknown): boolean {
  const code = errorCode(error);
  return code === "ENOENT" || code === "ENOTDIR";
}
