import { type ByteSource, decompress, sourceChunks } from "@stratafs/archive";
import { type Answer, type Task, wait } from "@stratafs/engine";
import { createInflater } from "#deflate";

/** Deflate can grow a thousandfold, so this bounds what one step holds. */
const STEP_BYTES = 16 << 10;

/** An entry's content from its beginning. The pieces must not be changed. */
export type Pieces = Iterator<Uint8Array> | AsyncIterator<Uint8Array>;

/** Inflates a range of a source. zlib is faster, but can go piece by piece only for callers that may wait. */
export function inflatePieces(source: ByteSource, start: number, end: number, mayWait: boolean): Pieces {
  if (mayWait) return decompress(sourceChunks(source, start, end), "deflate-raw")[Symbol.asyncIterator]();
  return (function* () {
    const ready: Uint8Array[] = [];
    const inflater = createInflater((piece) => ready.push(piece));
    for (let at = start; at < end; at += STEP_BYTES) {
      inflater.push(source.read(at, Math.min(at + STEP_BYTES, end)) as Uint8Array, at + STEP_BYTES >= end);
      yield* ready.splice(0);
    }
  })();
}

/** A place in a deflated entry, from which reading can go on. */
export class Cursor {
  /** Where `piece` starts in the entry. The cursor can serve any range from here on. */
  position = 0;

  constructor(
    readonly header: number,
    /** The next piece, or `undefined` at the end. */
    private readonly next: () => Answer<Uint8Array | undefined>,
    public piece: Uint8Array = new Uint8Array(),
  ) {}

  /** Fresh bytes of a range that starts at or after `position`. */
  *read(start: number, end: number): Task<Uint8Array> {
    const bytes = new Uint8Array(end - start);
    for (;;) {
      const { piece, position } = this;
      if (position + piece.length > start) {
        bytes.set(piece.subarray(Math.max(0, start - position), end - position), Math.max(0, position - start));
      }
      if (position + piece.length >= end) return bytes;
      this.position += piece.length;
      this.piece = (yield* wait(this.next())) as Uint8Array;
    }
  }
}

const MAX_CURSORS = 32;
const MAX_HELD_BYTES = 64 << 20;

/** The cursors of recent ranged reads, so that the next range need not inflate from the beginning. */
export class CursorCache {
  /** Least recently used first. */
  readonly #cursors: Cursor[] = [];

  /** Removes and returns the cursor nearest before `start`. While it is out, no other read can move it. */
  take(header: number, start: number): Cursor | undefined {
    let best: Cursor | undefined;
    for (const cursor of this.#cursors) {
      if (cursor.header === header && cursor.position <= start && cursor.position >= (best?.position ?? 0))
        best = cursor;
    }
    if (best) this.#cursors.splice(this.#cursors.indexOf(best), 1);
    return best;
  }

  keep(cursor: Cursor): void {
    const cursors = this.#cursors;
    cursors.push(cursor);
    const held = () => cursors.reduce((bytes, { piece }) => bytes + piece.length, 0);
    while (cursors.length > MAX_CURSORS || (cursors.length > 1 && held() > MAX_HELD_BYTES)) cursors.shift();
  }
}
