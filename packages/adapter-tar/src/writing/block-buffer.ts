import { padded } from "../format.js";

const PIECE_BYTES = 512 << 10;

/** Gathers blocks into large pieces. Headers are written in place, because an array for each would cost more than they do. */
export class BlockBuffer {
  /** Pieces that are complete, for the caller to take. */
  readonly ready: Uint8Array[] = [];
  #piece = new Uint8Array();
  #used = 0;

  /** The next blocks, all zeros, with room for `size` bytes. */
  reserve(size: number): Uint8Array {
    const length = padded(size);
    if (this.#used + length > this.#piece.length) {
      this.flush();
      this.#piece = new Uint8Array(Math.max(length, PIECE_BYTES));
    }
    this.#used += length;
    return this.#piece.subarray(this.#used - length, this.#used);
  }

  /** Completes the current piece. */
  flush(): void {
    if (this.#used > 0) this.ready.push(this.#piece.subarray(0, this.#used));
    this.#piece = new Uint8Array();
    this.#used = 0;
  }
}
