import { type Chunks, concatBytes } from "@stratafs/archive";
import { Refusal } from "@stratafs/engine";
import { Decompress } from "fzstd";
import xxhash, { type XXHash } from "xxhash-wasm";
import type { ChunkReader } from "./chunk-reader.js";

const FRAME = 0xfd2fb528;
const SKIPPABLE_FRAME = 0x184d2a5;
const REPEATED_BYTE_BLOCK = 1;
/** What the zstd command allows unless told otherwise. The decoder allocates the whole window. */
const MAX_WINDOW_BYTES = 128 << 20;

/** fzstd starts on a frame only once it has 18 bytes. This is enough for the shortest, and too little for another. */
const END_PADDING = 17;

const littleEndian = (bytes: Uint8Array) => bytes.reduceRight((value, byte) => value * 256 + byte, 0);

/**
 * Decompresses Zstandard (RFC 8878). fzstd decodes the blocks, but checks neither sizes nor checksums and gives all that
 * it can at once. So the frames are walked here, and it is fed one block at a time.
 */
export async function* unzstd(input: ChunkReader): Chunks {
  const { create64 } = await xxhash();
  while ((await input.peek(1)).length > 0) {
    const magic = littleEndian(await input.peek(4));
    if (magic === FRAME) {
      yield* frame(input, create64());
    } else if (magic >>> 4 === SKIPPABLE_FRAME) {
      let left = littleEndian((await input.take(8)).subarray(4));
      while (left > 0) left -= (await input.take(Math.min(left, 1 << 16))).length;
    } else {
      throw new Error("bytes that are no frame");
    }
  }
}

async function* frame(input: ChunkReader, hash: XXHash<bigint>): Chunks {
  const flags = (await input.peek(5))[4] ?? 0;
  const singleSegment = (flags >> 5) & 1;
  const sizeBytes = flags >> 6 ? 1 << (flags >> 6) : singleSegment;
  const dictionaryBytes = (1 << (flags & 3)) >> 1;
  const header = await input.take(6 - singleSegment + dictionaryBytes + sizeBytes);
  const size = littleEndian(header.subarray(header.length - sizeBytes)) + (sizeBytes === 2 ? 256 : 0);
  const exponent = header[5] as number;
  const window = singleSegment ? size : 2 ** (7 + (exponent >> 3)) * (8 + (exponent & 7));
  if (window > MAX_WINDOW_BYTES) {
    throw new Refusal("ENOTSUP", "its zstd window is over 128 MiB. Decompress it with `zstd -d --long=31` first");
  }

  const ready: Uint8Array[] = [];
  const decoder = new Decompress((piece) => ready.push(piece));
  let held = header;
  let total = 0;
  for (let last = false; !last; ) {
    const fields = littleEndian(await input.peek(3));
    last = (fields & 1) === 1;
    const block = await input.take(3 + (((fields >> 1) & 3) === REPEATED_BYTE_BLOCK ? 1 : fields >> 3));
    // fzstd keeps all its input alive while pushes end with a block, so each ends one byte into the next.
    decoder.push(concatBytes(last ? [held, block, new Uint8Array(END_PADDING)] : [held, block.subarray(0, 1)]));
    held = block.subarray(1);
    for (const piece of ready.splice(0)) {
      total += piece.length;
      hash.update(piece);
      yield piece;
    }
  }
  if (sizeBytes > 0 && total !== size) throw new Error("wrong content size");
  if (flags & 4 && littleEndian(await input.take(4)) !== Number(BigInt.asUintN(32, hash.digest()))) {
    throw new Error("wrong checksum");
  }
}
