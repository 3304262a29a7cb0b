import type { FileHandle } from "@stratafs/contract";
import { Refusal, toFsError } from "@stratafs/engine";
import { fileSource } from "#files";
import { type ArchiveSource, type ByteSource, blobSource, bytesSource, handleSource } from "../byte-source.js";
import type { ArchiveLimits } from "../limits.js";

/** The path or `file:` URL, if the source is one. */
export function asFile(source: ArchiveSource): string | URL | undefined {
  return (typeof source === "string" || source instanceof URL) && !/^https?:\/\//i.test(`${source}`)
    ? source
    : undefined;
}

/** The open file, if the source is one. */
export function asHandle(source: ArchiveSource): FileHandle | undefined {
  return typeof (source as FileHandle | undefined)?.stat === "function" ? (source as FileHandle) : undefined;
}

/** What errors call a source. A URL's query and password can be secrets, so they are left out. */
export function sourceName(source: ArchiveSource): string {
  if (asFile(source) !== undefined) return `${source}`;
  if (typeof source === "string" || source instanceof URL) return `${source}`.replace(/(\/\/)[^/]*@|[?#].*/g, "$1");
  return (source as File | undefined)?.name ?? (asHandle(source) ? "(open file)" : "(bytes)");
}

/** Opens any kind of source. */
export async function openSource(source: ArchiveSource, limits?: ArchiveLimits): Promise<ByteSource> {
  const name = sourceName(source);
  const file = asFile(source);
  const handle = asHandle(source);
  if (file !== undefined) return fileSource(file);
  if (handle) return handleSource(handle, name);
  if (typeof source === "string" || source instanceof URL) {
    return (await import("./http.js")).httpSource(source, name, limits);
  }
  if (source instanceof Blob) return blobSource(source, name);
  // Not `instanceof`: test runners and frames hand over arrays of other realms.
  if (Object(source).byteLength >= 0) {
    const { buffer = source as ArrayBuffer, byteOffset, byteLength } = source as Uint8Array;
    return bytesSource(new Uint8Array(buffer, byteOffset, byteLength).slice(), name);
  }
  throw new Refusal("EINVAL", "an archive's source must be a path, bytes, a Blob, a URL or an open file");
}

/** Opens a source and hands it to `parse`. A failure closes it, and becomes an `FsError` that names the archive. */
export async function openArchive<T>(
  source: ArchiveSource,
  limits: ArchiveLimits | undefined,
  parse: (bytes: ByteSource) => Promise<T>,
): Promise<T> {
  let bytes: ByteSource | undefined;
  try {
    bytes = await openSource(source, limits);
    return await parse(bytes);
  } catch (error) {
    await bytes?.close?.();
    throw toFsError(error, { path: sourceName(source), syscall: "open" });
  }
}
