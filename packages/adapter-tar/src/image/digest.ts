import type { Chunks } from "@stratafs/archive";
import { startHash } from "#hash";

/** The digests that the OCI specification registers. They become paths, so nothing else may pass for one. */
export const DIGEST = /^(sha256:[0-9a-f]{64}|sha512:[0-9a-f]{128})$/;

/** Measures the size and digest of what passes through it. */
export class Meter {
  size = 0;
  readonly #algorithm: "sha256" | "sha512";
  readonly #hash: ReturnType<typeof startHash>;

  /** It uses the algorithm of the digest that its result will be compared with. */
  constructor(like = "sha256:") {
    this.#algorithm = like.startsWith("sha512:") ? "sha512" : "sha256";
    this.#hash = startHash(this.#algorithm);
  }

  add(bytes: Uint8Array): this {
    this.size += bytes.length;
    this.#hash.update(bytes);
    return this;
  }

  async *through(chunks: Chunks): Chunks {
    for await (const piece of chunks) {
      this.add(piece);
      yield piece;
    }
  }

  async drain(chunks: Chunks): Promise<this> {
    for await (const piece of chunks) this.add(piece);
    return this;
  }

  /** Ends the measuring. */
  digest(): string {
    const hex = Array.from(this.#hash.digest(), (byte) => byte.toString(16).padStart(2, "0"));
    return `${this.#algorithm}:${hex.join("")}`;
  }
}
