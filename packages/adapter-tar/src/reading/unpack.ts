import { type Chunks, decodingFailure, decompress } from "@stratafs/archive";
import { Refusal } from "@stratafs/engine";
import { BLOCK, FIELD, hasText, isBlank, isHeader } from "../format.js";
import { ChunkReader } from "./chunk-reader.js";

const MAGIC = { gzip: "\x1f\x8b", zstd: "\x28\xb5\x2f\xfd", xz: "\xfd7zXZ\0", bzip2: "BZh" };

/** How an archive is compressed, told by its first block. */
export function compressionOf(head: Uint8Array): string | undefined {
  if (isHeader(head)) return undefined;
  // pzstd starts with a skippable frame.
  if ((head[0] as number) >> 4 === 5 && hasText(head, 1, "\x2a\x4d\x18")) return "zstd";
  return Object.entries(MAGIC).find(([, magic]) => hasText(head, 0, magic))?.[0];
}

/** Refuses bytes that do not even start like a TAR, whole or damaged. An empty one is all zeros. */
export function checkStart(head: Uint8Array): void {
  if (isHeader(head) || hasText(head, FIELD.magic[0], "ustar") || (head.length >= BLOCK && isBlank(head))) return;
  throw new Refusal("EFTYPE", "it is not a TAR archive");
}

/** The plain TAR in a stream that may be compressed. */
export async function* unpack(chunks: Chunks, name: string): Chunks {
  const input = new ChunkReader(chunks);
  let output = input;
  try {
    const compression = compressionOf(await input.peek(BLOCK));
    if (compression === "gzip") {
      output = new ChunkReader(decompress(input.rest(), "gzip"));
    } else if (compression === "zstd") {
      output = new ChunkReader((await import("./zstd.js")).unzstd(input));
    } else if (compression) {
      throw new Refusal("ENOTSUP", `it is compressed with ${compression}. Unpack it first, or use gzip or zstd`);
    }
    const head = await output.peek(BLOCK);
    if (head.length > 0) checkStart(head);
    yield* output.rest();
  } catch (error) {
    throw output === input ? error : decodingFailure(error, { name }, "it");
  } finally {
    await output.close();
    await input.close();
  }
}
