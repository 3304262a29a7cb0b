import { pipeline, Readable } from "node:stream";
import zlib from "node:zlib";
import type { Chunks } from "../chunks.js";

/** Each piece costs a trip to the thread pool, and zlib's own pieces are only 16 KiB. */
const OPTIONS = { chunkSize: 256 << 10 };

/** Compresses as the result is read. */
export function compress(chunks: Chunks, format: "gzip" | "deflate-raw"): Chunks {
  return through(chunks, format === "gzip" ? zlib.createGzip : zlib.createDeflateRaw);
}

/** Decompresses as the result is read. Bad data throws an `Error`; what `chunks` throws comes through unchanged. */
export function decompress(chunks: Chunks, format: "gzip" | "deflate-raw"): Chunks {
  return through(chunks, format === "gzip" ? zlib.createGunzip : zlib.createInflateRaw);
}

async function* through(chunks: Chunks, create: typeof zlib.createGzip): Chunks {
  // A failure of either stream ends the loop, so the callback has nothing to add.
  const output = pipeline(Readable.from(chunks, { highWaterMark: 1 }), create(OPTIONS), () => {});
  for await (const piece of output) yield new Uint8Array(piece);
}
