import { Refusal } from "@stratafs/engine";
import { type ByteSource, blobSource } from "../byte-source.js";
import type { Chunks } from "../chunks.js";

/** A browser has no paths to open. */
export async function fileSource(_path: string | URL): Promise<ByteSource> {
  throw new Refusal("ENOTSUP", "only Node can open a path. Pass a File, bytes or a full http(s) URL");
}

/** A source over a `Blob`, which the browser may keep on disk. */
export async function temporarySource(chunks: Chunks, name: string, stamp: ByteSource["stamp"]): Promise<ByteSource> {
  const parts: Blob[] = [];
  for await (const piece of chunks) parts.push(new Blob([piece as BlobPart]));
  return blobSource(new Blob(parts), name, stamp);
}
