import { createHash } from "node:crypto";
import { open } from "node:fs/promises";

/** The SHA-256 of bytes or text, in hexadecimal. */
export const sha256 = (content: Uint8Array | string): string => createHash("sha256").update(content).digest("hex");

/** The SHA-256 of a value. JSON keeps its parts apart, and tells apart strings that UTF-8 would not. */
export const hashOf = (value: unknown): string => sha256(JSON.stringify(value));

/** Reads a stream to its end, into a new file on the host if one is named, and gives its digest and size. */
export async function digestStream(stream: ReadableStream<Uint8Array>, copyTo?: string) {
  const hash = createHash("sha256");
  const copy = copyTo === undefined ? undefined : await open(copyTo, "wx");
  let size = 0;
  try {
    for await (const chunk of stream) {
      hash.update(chunk);
      size += chunk.length;
      await copy?.writeFile(chunk);
    }
  } finally {
    await copy?.close();
  }
  return { digest: `sha256:${hash.digest("hex")}`, size };
}
