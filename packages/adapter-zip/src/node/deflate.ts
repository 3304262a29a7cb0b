import { createRequire } from "node:module";
import { promisify } from "node:util";
import zlib from "node:zlib";
import type { Answer } from "@stratafs/engine";
import type * as fflate from "fflate/browser";
import { crc32 as portableCrc32 } from "../crc32.js";

/** Below these sizes, a trip to the thread pool takes longer than the work. */
const INLINE_INFLATE_BYTES = 128 << 10;
const INLINE_DEFLATE_BYTES = 4 << 10;
const inflateRaw = promisify(zlib.inflateRaw);
const deflateRaw = promisify(zlib.deflateRaw);

/** The CRC-32 of `bytes`, continuing `before`. zlib offers its own from Node 20.15. */
export const crc32: (bytes: Uint8Array, before?: number) => number = zlib.crc32 ?? portableCrc32;

/** Inflates data that should give `size` bytes, and stops soon after that many. It waits only if it `mayWait`. */
export function inflate(packed: Uint8Array, size: number, mayWait: boolean): Answer<Uint8Array> {
  // A full chunk makes zlib allocate another, which matters only while the work is small.
  const chunkSize = size < Buffer.poolSize ? size + 64 : size;
  const options = { chunkSize, maxOutputLength: size + 1 };
  if (mayWait && size > INLINE_INFLATE_BYTES) return inflateRaw(packed, options).then(unshared);
  return unshared(zlib.inflateRawSync(packed, options));
}

/** An inflater that takes its input piece by piece and never waits, which zlib cannot. Few programs need to load it. */
export function createInflater(onPiece: (piece: Uint8Array) => void): Pick<fflate.Inflate, "push"> {
  const { Inflate }: typeof fflate = createRequire(import.meta.url)("fflate/browser");
  return new Inflate(onPiece);
}

/** Deflates bytes that are all at hand. */
export async function deflate(bytes: Uint8Array): Promise<Uint8Array> {
  const options = { chunkSize: bytes.length + 64 };
  return bytes.length > INLINE_DEFLATE_BYTES ? deflateRaw(bytes, options) : zlib.deflateRawSync(bytes, options);
}

/** A small Buffer is a window on a pool that holds other people's bytes. */
function unshared(buffer: Buffer): Uint8Array {
  return buffer.length === buffer.buffer.byteLength ? new Uint8Array(buffer.buffer) : new Uint8Array(buffer);
}
