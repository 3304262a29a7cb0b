const REASONS: Record<string, string> = {
  EACCES: "permission denied",
  EBADF: "it is closed",
  EBUSY: "it is in use",
  EEXIST: "it already exists",
  EFBIG: "the file is too large",
  EINVAL: "invalid argument",
  EISDIR: "it is a directory",
  ELOOP: "too many symbolic links",
  ENAMETOOLONG: "the name is too long",
  ENOENT: "no such file or directory",
  ENOSPC: "no space left",
  ENOTDIR: "not a directory",
  ENOTEMPTY: "the directory is not empty",
  ENOTSUP: "not supported",
  EPERM: "operation not permitted",
  EROFS: "the file system is read-only",
};

/** What went wrong, and where. */
export interface FsErrorDetails {
  /** The path as the caller gave it. */
  path: string;
  /** The operation, by the name that `node:fs` reports. */
  syscall: string;
  /** The second path of a rename. */
  dest?: string | undefined;
  /** The operation in the message's words, where `syscall` would read badly. */
  action?: string | undefined;
  /** Why, and what to do about it. The usual codes have a default. */
  reason?: string | undefined;
  cause?: unknown;
}

/** Text that is longer than any path can be is most often a file's content, passed in the wrong place. */
function quoted(path: string): string {
  return path?.length > 4096 ? `'${path.slice(0, 100)}...' (${path.length} characters)` : `'${path}'`;
}

/** A failed file operation. Its message reads `ENOENT: cannot read '/a': no such file or directory`. */
export class FsError extends Error {
  override name = "FsError";
  /** A POSIX error name such as `ENOENT`. */
  readonly code: string;
  readonly path: string;
  readonly syscall: string;
  /** The second path of a rename. */
  readonly dest: string | undefined;
  /** The end of the message: why the operation failed. */
  readonly reason: string;

  constructor(code: string, { path, syscall, dest, action = syscall, reason, cause }: FsErrorDetails) {
    reason ??= REASONS[code] ?? "the system reported an error";
    const paths = dest === undefined ? quoted(path) : `${quoted(path)} to ${quoted(dest)}`;
    super(`${code}: cannot ${action} ${paths}: ${reason}`, cause === undefined ? undefined : { cause });
    this.code = code;
    this.path = path;
    this.syscall = syscall;
    this.dest = dest;
    this.reason = reason;
  }
}

/** The POSIX name of an error from any adapter: its `code`, or else the name that its message starts with. */
export function errorCode(error: unknown): string | undefined {
  const { code, message } = Object(error) as { code?: unknown; message?: unknown };
  return /^E[A-Z]{2,}\b/.exec(String(code ?? message))?.[0];
}
