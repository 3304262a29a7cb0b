import { FsError } from "@stratafs/contract";
import { Refusal } from "@stratafs/engine";
import { damaged } from "./byte-source.js";

/** What to throw for an error that came out of a decompressor: damage, unless reading its input failed. */
export function decodingFailure(error: unknown, source: { name: string }, what: string): unknown {
  const { syscall, message } = Object(error);
  const fromInput = error instanceof Refusal || error instanceof FsError || error instanceof DOMException || syscall;
  return fromInput ? error : damaged(source, `${what} cannot be decompressed (${message})`, error);
}
