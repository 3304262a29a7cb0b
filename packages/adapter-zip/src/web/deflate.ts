import { bytesSource, compress, concatBytes, sourceChunks } from "@stratafs/archive";
import type { Answer } from "@stratafs/engine";
import { Inflate, inflateSync } from "fflate/browser";

export { crc32 } from "../crc32.js";

/** Inflates data that should give `size` bytes, and keeps at most one more. */
export function inflate(packed: Uint8Array, size: number, _mayWait: boolean): Answer<Uint8Array> {
  return inflateSync(packed, { out: new Uint8Array(size + 1) }).slice();
}

/** An inflater that takes its input piece by piece, and never waits. */
export function createInflater(onPiece: (piece: Uint8Array) => void): Pick<Inflate, "push"> {
  return new Inflate(onPiece);
}

/** Deflates bytes that are all at hand. The browser's own compressor costs the bundle nothing. */
export async function deflate(bytes: Uint8Array): Promise<Uint8Array> {
  const pieces: Uint8Array[] = [];
  for await (const piece of compress(sourceChunks(bytesSource(bytes, "")), "deflate-raw")) pieces.push(piece);
  return concatBytes(pieces);
}
