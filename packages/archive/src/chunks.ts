/** Bytes that arrive piece by piece. */
export type Chunks = AsyncIterable<Uint8Array>;

/** The pieces, copied into one array. */
export function concatBytes(pieces: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(pieces.reduce((size, piece) => size + piece.length, 0));
  let at = 0;
  for (const piece of pieces) {
    whole.set(piece, at);
    at += piece.length;
  }
  return whole;
}

/** A stream's pieces. Leaving the loop early cancels the stream. Not every browser can iterate a stream by itself. */
export async function* streamChunks(stream: ReadableStream<Uint8Array>): AsyncGenerator<Uint8Array> {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    // A stream that failed has said so through `read`.
    await reader.cancel().catch(() => {});
  }
}

/** A stream that asks for each piece only when it is read. */
export function chunkStream(chunks: Chunks): ReadableStream<Uint8Array> {
  const pieces = chunks[Symbol.asyncIterator]();
  return new ReadableStream(
    {
      async pull(controller) {
        const next = await pieces.next();
        if (next.done) controller.close();
        else controller.enqueue(next.value);
      },
      async cancel() {
        await pieces.return?.();
      },
    },
    { highWaterMark: 0 },
  );
}

/** Starts `prepare` for up to `width` items ahead of the consumer, and gives the results in order. */
export async function* readAhead<Item, Result>(
  items: Iterable<Item>,
  width: number,
  prepare: (item: Item) => Promise<Result>,
): AsyncGenerator<Result> {
  const started: Promise<Result>[] = [];
  try {
    for (const item of items) {
      const result = prepare(item);
      // A failure is reported in its turn, and is not unhandled until then.
      result.catch(() => {});
      if (started.push(result) >= width) yield started.shift() as Promise<Result>;
    }
    while (started.length > 0) yield started.shift() as Promise<Result>;
  } finally {
    await Promise.allSettled(started);
  }
}
