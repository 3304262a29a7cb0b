import { type Chunks, chunkStream, streamChunks } from "../chunks.js";

/** A browser inflates all of a piece at once, and deflate can grow a thousandfold. */
const STEP_BYTES = 64 << 10;

/** Compresses as the result is read. */
export function compress(chunks: Chunks, format: "gzip" | "deflate-raw"): Chunks {
  return through(chunks, new CompressionStream(format));
}

/** Decompresses as the result is read. Bad data throws an `Error`; what `chunks` throws comes through unchanged. */
export function decompress(chunks: Chunks, format: "gzip" | "deflate-raw"): Chunks {
  return through(chunks, new DecompressionStream(format));
}

function through(chunks: Chunks, codec: GenericTransformStream): Chunks {
  async function* steps() {
    for await (const piece of chunks) {
      for (let at = 0; at < piece.length; at += STEP_BYTES) yield piece.subarray(at, at + STEP_BYTES);
    }
  }
  return streamChunks(chunkStream(steps()).pipeThrough(codec));
}
