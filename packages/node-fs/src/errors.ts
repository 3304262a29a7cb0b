import { constants } from "node:os";
import { getSystemErrorMap, inspect } from "node:util";
import { errorCode, FsError } from "@stratafs/contract";
import { Refusal } from "@stratafs/engine";

/** The system call that an error is blamed on, with its paths as the caller spelled them. */
export interface Blame {
  syscall: string;
  path?: string | undefined;
  dest?: string | undefined;
}

/** Codes that leave a reader asking why, so the message goes on to give the adapter's reason. */
const NEEDS_REASON = new Set(["EBUSY", "EFBIG", "EIO", "ENOSPC", "ENOTSUP", "EROFS", "ESTALE", "EXDEV"]);

let systemErrors: Map<string, { errno: number; text: string }> | undefined;

function describe(code: string): { errno: number | undefined; text: string } {
  systemErrors ??= new Map([...getSystemErrorMap()].map(([errno, [name, text]]) => [name, { errno, text }]));
  const number = (constants.errno as Record<string, number | undefined>)[code];
  return systemErrors.get(code) ?? { errno: number && -number, text: "the system reported an error" };
}

/** Whether the file system refused, as opposed to the caller's arguments or callbacks being at fault. */
export function isRefusal(error: unknown): error is FsError | Refusal {
  return error instanceof Refusal || (error instanceof Error && error.name === "FsError");
}

/** Whether a thrown value is the file system's refusal with one of these codes. */
export function refusedWith(error: unknown, ...codes: string[]): boolean {
  return isRefusal(error) && codes.includes(errorCode(error) ?? "");
}

/** Restates a refusal as `node:fs` words it. Anything else is returned unchanged. */
export function toNodeError(error: unknown, { syscall, path, dest }: Blame): unknown {
  if (!isRefusal(error)) return error;
  const { code, reason } = error;
  const { errno, text } = describe(code);
  const paths = (path === undefined ? "" : ` '${path}'`) + (dest === undefined ? "" : ` -> '${dest}'`);
  const why = reason && NEEDS_REASON.has(code) ? ` (${reason})` : "";
  const cause = error instanceof FsError ? { cause: error } : undefined;
  const fields = { errno, code, syscall, ...(path !== undefined && { path }), ...(dest !== undefined && { dest }) };
  return Object.assign(new Error(`${code}: ${text}, ${syscall}${paths}${why}`, cause), fields);
}

/** One of the errors that Node's `rm` and `cp` raise themselves, such as `ERR_FS_EISDIR`. */
export function systemError(code: string, posix: keyof typeof constants.errno, why: string, blame: Blame): Error {
  const info = { ...blame, code: posix, errno: constants.errno[posix], message: why };
  const error = new Error(`${blame.syscall} returned ${posix} (${why}) ${blame.path}`);
  return Object.assign(error, blame, { name: "SystemError", code, errno: info.errno, info });
}

function argumentError(Kind: ErrorConstructor, code: string, name: string, expected: string, value: unknown): Error {
  const received = inspect(value, { depth: 0, maxArrayLength: 5, maxStringLength: 80, breakLength: Infinity });
  return Object.assign(new Kind(`The "${name}" argument must be ${expected}. Received ${received}`), { code });
}

export function invalidType(name: string, expected: string, value: unknown): Error {
  return argumentError(TypeError, "ERR_INVALID_ARG_TYPE", name, expected, value);
}

export function invalidValue(name: string, expected: string, value: unknown): Error {
  return argumentError(TypeError, "ERR_INVALID_ARG_VALUE", name, expected, value);
}

export function outOfRange(name: string, expected: string, value: unknown): Error {
  return argumentError(RangeError, "ERR_OUT_OF_RANGE", name, expected, value);
}

/** Throws Node's `AbortError`, with the signal's reason as its cause, if the signal has fired. */
export function throwIfAborted(signal: AbortSignal | undefined): void {
  if (!signal?.aborted) return;
  const error = new Error("The operation was aborted", { cause: signal.reason });
  throw Object.assign(error, { name: "AbortError", code: "ABORT_ERR" });
}
