import type { ReadStreamOptions, WriteStreamOptions } from "@stratafs/contract";
import { ownBytes, writeInMemory } from "../bytes.js";
import { toFsError } from "../refusal.js";
import type { Streaming } from "../rules/handles.js";
import type { Engine } from "./engine.js";
import { FILE_OPERATIONS, OPEN_READ_STREAM, OPEN_WRITE_STREAM, READ_PARTS } from "./operations.js";

/** Streams go to the store in pieces of this size, because each trip has a price. */
const PIECE = 1 << 20;
const { write, close } = FILE_OPERATIONS;

/** Wraps a stream's steps, so that a failing one closes the file and has a proper error. */
function guard(path: string, syscall: string, release: () => unknown) {
  return <Args extends unknown[]>(step: (...args: Args) => Promise<void>) =>
    async (...args: Args) => {
      try {
        await step(...args);
      } catch (error) {
        await Promise.allSettled([(async () => release())()]);
        throw toFsError(error, { path, syscall });
      }
    };
}

/** A stream's next piece as a list, which is empty at the end. */
async function nextPart(reader: ReadableStreamDefaultReader<Uint8Array>): Promise<Uint8Array[]> {
  const { value } = await reader.read();
  return value ? [value] : [];
}

export function readStream(engine: Engine, path: string, range?: ReadStreamOptions): ReadableStream<Uint8Array> {
  const opening = (async () => {
    const { file, stream } = (await engine.call(OPEN_READ_STREAM, false, path, range)) as Streaming<
      ReadableStream<Uint8Array>
    >;
    return { file, reader: stream?.getReader() };
  })();
  const release = async () => engine.call(close, false, (await opening).file);
  const guarded = guard(path, "read", release);
  let position = range?.start ?? 0;
  const end = (range?.end ?? Infinity) + 1;

  return new ReadableStream<Uint8Array>(
    {
      start: () => opening,
      pull: guarded(async (controller: ReadableStreamDefaultController<Uint8Array>) => {
        const { file, reader } = await opening;
        const goal = Math.min(position + PIECE, end);
        const parts = reader
          ? await nextPart(reader)
          : ((await engine.call(READ_PARTS, false, file, position, goal)) as Uint8Array[]);
        for (const part of parts) position += part.length;
        const last = reader ? parts.length === 0 : position < goal || position >= end;
        if (last) await release();
        for (const part of parts) controller.enqueue(part);
        if (last) controller.close();
      }),
      cancel: guarded(async (reason) => {
        const opened = await opening.catch(() => undefined);
        await opened?.reader?.cancel(reason);
        if (opened) await release();
      }),
    },
    { highWaterMark: 0 },
  );
}

export function writeStream(engine: Engine, path: string, options?: WriteStreamOptions): WritableStream<Uint8Array> {
  const opening = (async () => {
    const { file, stream } = (await engine.call(OPEN_WRITE_STREAM, false, path, options)) as Streaming<
      WritableStream<Uint8Array>
    >;
    return { file, writer: stream?.getWriter() };
  })();
  const abort = async (reason?: unknown) => {
    const { file, writer } = await opening;
    await writer?.abort(reason);
    await engine.call(close, false, file);
  };
  const guarded = guard(path, "write", abort);
  const waiting = { size: 0, bytes: new Uint8Array() };
  let position = 0;

  async function send(bytes: Uint8Array): Promise<void> {
    await engine.call(write, false, (await opening).file, position, bytes);
    position += bytes.length;
  }

  async function drain(): Promise<void> {
    if (waiting.size > 0) await send(waiting.bytes.subarray(0, waiting.size));
    waiting.size = 0;
  }

  return new WritableStream({
    start: () => opening,
    write: guarded(async (chunk) => {
      const bytes = chunk instanceof Uint8Array ? chunk : ownBytes(chunk);
      const { writer } = await opening;
      if (writer) return writer.write(ownBytes(bytes));
      if (waiting.size === 0 && bytes.length >= PIECE) return send(bytes);
      writeInMemory(waiting, waiting.size, bytes);
      if (waiting.size >= PIECE) await drain();
    }),
    close: guarded(async () => {
      const { file, writer } = await opening;
      await (writer ? writer.close() : drain());
      await engine.call(close, false, file);
    }),
    abort: guarded(abort),
  });
}
