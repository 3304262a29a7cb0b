import { Refusal } from "@stratafs/engine";

/** A request that did not succeed. */
export class Failure extends Refusal {
  constructor(
    code: string,
    reason: string,
    /** Whether the same request may succeed later. */
    readonly passing: boolean,
    /** S3's name for the error, where it gave one. */
    readonly s3Code?: string,
    cause?: unknown,
  ) {
    super(code, reason, cause);
  }
}

const PASSING =
  /^(InternalError|SlowDown|ServiceUnavailable|RequestTimeout|OperationAborted|IncompleteBody|Throttling)/;

const BY_NAME: Record<string, string> = {
  AccessDenied: "EACCES",
  EntityTooLarge: "EFBIG",
  ExpiredToken: "EACCES",
  InvalidToken: "EACCES",
  KeyTooLongError: "ENAMETOOLONG",
  // Not ENOENT, or a misspelled bucket would pass for an empty one.
  NoSuchBucket: "ENODEV",
  NoSuchKey: "ENOENT",
  QuotaExceeded: "ENOSPC",
};

const BY_STATUS: Record<number, string> = { 401: "EACCES", 403: "EACCES", 501: "ENOTSUP", 507: "ENOSPC" };

/** What a reply that reports an error means. The status may be 200, and the reply to a HEAD has only a status. */
export function failureOf(status: number, s3Code: string | undefined, message: string | undefined): Failure {
  if (status === 412 || status === 416 || s3Code === "PreconditionFailed") return changed();
  // A browser shows a redirect that it was told not to follow as status 0.
  if (status === 0 || (status >= 300 && status < 400)) {
    return new Failure(
      "EIO",
      "the server redirects elsewhere. Give the endpoint and region of the bucket itself",
      false,
    );
  }
  const known = s3Code !== undefined && Object.hasOwn(BY_NAME, s3Code) ? BY_NAME[s3Code] : BY_STATUS[status];
  const passing =
    known === undefined && (status >= 500 || status === 429 || status === 408 || PASSING.test(s3Code ?? ""));
  const words = [status, s3Code, message && `(${message})`].filter(Boolean).join(" ");
  return new Failure(
    known ?? "EIO",
    `the server answered ${words.replace(/\p{Cc}/gu, " ").slice(0, 300)}`,
    passing,
    s3Code,
  );
}

/** The object is no longer the one that was looked up. */
export function changed(): Failure {
  return new Failure("ESTALE", "the object was replaced meanwhile. Try again", false);
}

/** A reply that is not what S3 would send, or that stops short. */
export function garbled(what: string): Failure {
  return new Failure("EIO", `the server's reply ${what}. Is the endpoint an S3 service?`, true);
}

/** What it means that `fetch` or a reply's body threw. */
export function disconnected(error: unknown): Failure {
  const { cause, message } = Object(error) as Error;
  const detail = (Object(cause) as { code?: string }).code ?? (Object(cause) as Error).message ?? message;
  return new Failure("EIO", `the connection to the endpoint failed (${detail})`, true, undefined, error);
}
