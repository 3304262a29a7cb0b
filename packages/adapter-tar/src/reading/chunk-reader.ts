import { type Chunks, concatBytes } from "@stratafs/archive";

/** Reads exact amounts from bytes that arrive in any pieces. */
export class ChunkReader {
  readonly #pieces: AsyncIterator<Uint8Array>;
  #held: Uint8Array = new Uint8Array();

  constructor(chunks: Chunks) {
    this.#pieces = chunks[Symbol.asyncIterator]();
  }

  /** The next bytes, left in place. Fewer than `length` means that the input ends there. */
  async peek(length: number): Promise<Uint8Array> {
    while (this.#held.length < length) {
      const { done, value } = await this.#pieces.next();
      if (done) break;
      this.#held = this.#held.length === 0 ? value : concatBytes([this.#held, value]);
    }
    return this.#held.subarray(0, length);
  }

  /** The next bytes. Throws if the input ends before them. */
  async take(length: number): Promise<Uint8Array> {
    const bytes = await this.peek(length);
    if (bytes.length < length) throw new Error("unexpected end of file");
    this.#held = this.#held.subarray(length);
    return bytes;
  }

  /** All that is left. */
  async *rest(): Chunks {
    try {
      while ((await this.peek(1)).length > 0) yield this.take(this.#held.length);
    } finally {
      await this.close();
    }
  }

  /** Releases the input. */
  async close(): Promise<void> {
    await this.#pieces.return?.();
  }
}
