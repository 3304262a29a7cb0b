import { Refusal } from "@stratafs/engine";

/** SQLite's extended result code, such as `SQLITE_BUSY_SNAPSHOT`, if the error is SQLite's. */
export function sqliteCode(error: unknown): string | undefined {
  const { code } = Object(error) as { code?: unknown };
  return typeof code === "string" && code.startsWith("SQLITE_") ? code : undefined;
}

/** Whether another connection was in the way, so that the same attempt may succeed later. */
export function isLocked(error: unknown): boolean {
  return /^SQLITE_(BUSY|PROTOCOL)/.test(sqliteCode(error) ?? "");
}

/** Refuses a database whose content cannot be trusted. */
export function damaged(detail: string, cause?: unknown): Refusal {
  return new Refusal("EIO", `the database is damaged (${detail}). Restore it from a copy`, cause);
}

/** Puts an error of SQLite's in a file system's terms. Any other comes back as it is. */
export function explain(error: unknown): unknown {
  const code = sqliteCode(error);
  if (code === undefined) return error;
  const { message } = error as Error;
  switch (code.split("_")[1]) {
    case "CORRUPT":
      return damaged(message, error);
    case "NOTADB":
      return new Refusal("EINVAL", "it is not a SQLite database", error);
    case "FULL":
      return new Refusal("ENOSPC", "the disk that holds the database is full", error);
    case "READONLY":
      return new Refusal("EROFS", "the database or its folder cannot be written. Open it with readOnly: true", error);
    case "CANTOPEN":
      return new Refusal(
        "EACCES",
        "SQLite cannot open the database or the log beside it. Check their permissions",
        error,
      );
    default:
      return new Refusal("EIO", `SQLite reported ${code}: ${message}`, error);
  }
}
