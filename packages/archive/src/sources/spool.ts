import { temporarySource } from "#files";
import { type ByteSource, bytesSource } from "../byte-source.js";
import { type Chunks, concatBytes } from "../chunks.js";
import { type ArchiveLimits, checkLimit } from "../limits.js";

const MAX_MEMORY_BYTES = 32 << 20;

/** Makes a stream readable by position: in memory while it is small, and else in a temporary file or a `Blob`. */
export async function spool(
  chunks: Chunks,
  name: string,
  limits?: ArchiveLimits,
  stamp?: ByteSource["stamp"],
): Promise<ByteSource> {
  let size = 0;
  async function* counted() {
    for await (const piece of chunks) {
      size += piece.length;
      checkLimit(size, limits, "unpackedBytes", 2 ** 36);
      yield piece;
    }
  }
  const rest = counted();
  const held: Uint8Array[] = [];
  while (size <= MAX_MEMORY_BYTES) {
    const next = await rest.next();
    if (next.done) return bytesSource(concatBytes(held), name, stamp);
    held.push(next.value);
  }
  async function* all() {
    yield* held.splice(0);
    yield* rest;
  }
  try {
    return await temporarySource(all(), name, stamp);
  } finally {
    await rest.return();
  }
}
