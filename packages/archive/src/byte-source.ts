import type { FileHandle } from "@stratafs/contract";
import { type Answer, Refusal } from "@stratafs/engine";

/**
 * Where an archive can come from: a path (Node), bytes (they are copied), a `Blob` or `File`, an HTTP URL, or an open
 * file of any adapter, which stays the caller's to close.
 */
export type ArchiveSource = string | URL | Uint8Array | ArrayBuffer | Blob | FileHandle;

/** Bytes that can be read by position. */
export interface ByteSource {
  /** What messages call the archive. */
  readonly name: string;
  readonly size: number;
  /** Tells this file from an earlier one in the same place, where that can be known. */
  readonly stamp?: string | number | undefined;
  /** Its reads wait for no device. */
  readonly inMemory?: boolean;
  /** The same bytes by reads that are never promises: perhaps this source itself. */
  readonly sync?: ByteSource | undefined;
  /** Exactly these bytes, where `0 <= start <= end <= size`. They are fresh, unless the source is `inMemory`. */
  read(start: number, end: number): Answer<Uint8Array>;
  /** Like `read`, for a source that never waits, but the bytes hold only until the next call. That spares an allocation. */
  borrow?(start: number, end: number): Uint8Array;
  close?(): Answer<void>;
}

/** Large enough to hide the cost of a read, small enough to hold many at once. */
export const CHUNK_BYTES = 1 << 20;

/** The refusal for an archive that is of the right format, but broken. */
export function damaged(source: { name: string }, fault: string, cause?: unknown): Refusal {
  return new Refusal("EIO", `the archive '${source.name}' is damaged: ${fault}`, cause);
}

/** The refusal for an archive whose bytes are no longer those that were indexed. */
export function changed(name: string): Refusal {
  return new Refusal("EIO", `the archive '${name}' changed after it was opened. Open it again`);
}

/** A source over bytes that nobody else will change. */
export function bytesSource(bytes: Uint8Array, name: string, stamp?: ByteSource["stamp"]): ByteSource {
  return {
    name,
    stamp,
    size: bytes.length,
    inMemory: true,
    read: (start, end) => bytes.subarray(start, end),
    get sync() {
      return this;
    },
  };
}

/** A source that reads a `Blob` by slices. */
export function blobSource(blob: Blob, name: string, stamp?: ByteSource["stamp"]): ByteSource {
  return {
    name,
    stamp,
    size: blob.size,
    read: async (start, end) => new Uint8Array(await blob.slice(start, end).arrayBuffer()),
  };
}

/** A source over an open file of any adapter. */
export async function handleSource(handle: FileHandle, name: string): Promise<ByteSource> {
  const { size } = await handle.stat();
  return {
    name,
    size,
    async read(start, end) {
      const bytes = await handle.read(start, end - start);
      if (bytes.length < end - start) throw changed(name);
      return bytes;
    },
  };
}

/** A range of a source, piece by piece. The pieces must not be changed. */
export async function* sourceChunks(source: ByteSource, start = 0, end = source.size): AsyncGenerator<Uint8Array> {
  for (let at = start; at < end; at += CHUNK_BYTES) yield source.read(at, Math.min(at + CHUNK_BYTES, end));
}
