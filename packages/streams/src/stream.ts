import type { FileHandle, FsAdapter, OpenFlags } from "@stratafs/contract";
import { Cursor } from "./cursor.js";
import { handleDevice, memoryDevice } from "./device.js";
import { openDevice } from "./open-device.js";
import { cached, fullStyle, type OpenStyle, traitsOf } from "./style.js";

const CHUNK = 262_144;

/** Options of `toReadable` and `toWritable`. */
export interface WebStreamOptions {
  /** Leaves this stream open when the web stream ends. */
  keepOpen?: boolean;
}

/** Seekable bytes, in a file or in memory. Calls take effect in the order in which they were made, awaited or not. */
export class Stream implements AsyncDisposable {
  protected constructor(protected readonly cursor: Cursor) {}

  /** Opens a file by flag string or by style. Small reads and writes are buffered, so close or flush the stream. */
  static async open(adapter: FsAdapter, path: string, style: OpenFlags | OpenStyle = "r"): Promise<Stream> {
    return new Stream(new Cursor(await openDevice(adapter, path, style)));
  }

  /** A buffered stream that takes over a handle. `style` says how the handle was opened; its `share` is not used. */
  static fromHandle(handle: FileHandle, style: OpenFlags | OpenStyle = "r+"): Stream {
    const path = "an open file";
    const full = fullStyle(style, path);
    return new Stream(new Cursor(cached(handleDevice(handle, traitsOf(full, path)), full)));
  }

  /** A stream in memory that starts with a copy of `bytes`, and grows as it is written. */
  static fromBytes(bytes: Uint8Array = new Uint8Array()): Stream {
    return new Stream(new Cursor(memoryDevice(bytes)));
  }

  /** A stream in memory with all that a web stream gives, at position 0. */
  static async fromReadable(source: ReadableStream<Uint8Array>): Promise<Stream> {
    const stream = Stream.fromBytes();
    await stream.copyFrom(source);
    await stream.seek(0);
    return stream;
  }

  /** Lets a wrapper build on its source. */
  protected static cursorOf(stream: Stream): Cursor {
    return stream.cursor;
  }

  /** Where the next read or write happens. It may lie past the end. */
  get position(): number {
    return this.cursor.position;
  }

  /** The number of bytes, with those that are still in the buffer. */
  size(): Promise<number> {
    return this.cursor.run("fstat", () => this.cursor.device.size());
  }

  /** Whether nothing lies at the position. */
  eof(): Promise<boolean> {
    const { cursor } = this;
    return cursor.run("read", async () =>
      cursor.device.readable ? (await cursor.peek(1)).length === 0 : cursor.position >= (await cursor.device.size()),
    );
  }

  /** Moves by `offset` from the start, the current position or the end, and gives the new position. */
  seek(offset: number, from: "start" | "current" | "end" = "start"): Promise<number> {
    const { cursor } = this;
    return cursor.run("seek", async () => {
      if (from === "start") cursor.position = offset;
      else if (from === "current") cursor.position += offset;
      else if (from === "end") cursor.position = (await cursor.device.size()) + offset;
      else throw cursor.error("EINVAL", "seek", `'${from}' is not one of start, current, end`);
      return cursor.position;
    });
  }

  /** Up to `length` bytes, or by default all that are left. Fewer means that the stream ends there. */
  read(length?: number): Promise<Uint8Array> {
    const { cursor } = this;
    return cursor.run("read", async () =>
      cursor.read(length ?? Math.max((await cursor.device.size()) - cursor.position, 0)),
    );
  }

  /** Exactly `length` bytes. If fewer are left, it fails with the code `EOF` and does not move. */
  readExact(length: number): Promise<Uint8Array> {
    return this.cursor.run("read", () => this.cursor.readExact(length));
  }

  /** Writes all the bytes, filling a gap with zeros. They may be reused once it resolves. */
  write(bytes: Uint8Array): Promise<void> {
    return this.cursor.run("write", () => this.cursor.write(bytes));
  }

  /** Cuts the stream, or extends it with zeros, by default at the position. It does not move. */
  truncate(size?: number): Promise<void> {
    const { cursor } = this;
    return cursor.run("ftruncate", () => {
      cursor.checkWritable("ftruncate");
      return cursor.device.truncate(cursor.checkCount("ftruncate", "size", size ?? cursor.position));
    });
  }

  /** Hands buffered writes to the file, and forgets what was read ahead. */
  flush(): Promise<void> {
    return this.cursor.run("write", () => this.cursor.device.flush());
  }

  /** Flushes, and makes what was written durable. */
  sync(): Promise<void> {
    return this.cursor.run("fsync", () => this.cursor.device.sync());
  }

  /** Writes exactly `length` bytes of another stream, or by default the rest of it, and gives their number. */
  copyFrom(source: Stream, length?: number): Promise<number>;
  /** Writes all that a web stream gives, and gives the number of bytes. */
  copyFrom(source: ReadableStream<Uint8Array>): Promise<number>;
  async copyFrom(source: Stream | ReadableStream<Uint8Array>, length?: number): Promise<number> {
    let copied = 0;
    const write = (bytes: Uint8Array) => {
      copied += bytes.length;
      return this.write(bytes);
    };
    if ("pipeTo" in source) {
      await source.pipeTo(new WritableStream({ write }));
      return copied;
    }
    // The length is fixed first, so that a file copied onto its own end is not chased for ever.
    const total = length ?? Math.max((await source.size()) - source.position, 0);
    this.cursor.checkCount("read", "length", total);
    while (copied < total) await write(await source.readExact(Math.min(CHUNK, total - copied)));
    return copied;
  }

  /** The rest of the bytes as a web stream. When that ends, fails or is cancelled, this stream is closed. */
  toReadable({ keepOpen }: WebStreamOptions = {}): ReadableStream<Uint8Array> {
    const finish = async () => (keepOpen ? undefined : this.close());
    const pull = async (controller: ReadableStreamDefaultController<Uint8Array>) => {
      const bytes = await this.read(CHUNK).catch((error) => finish().then(() => Promise.reject(error)));
      if (bytes.length > 0) return controller.enqueue(bytes);
      await finish();
      controller.close();
    };
    return new ReadableStream({ pull, cancel: finish }, { highWaterMark: 0 });
  }

  /** A web stream that writes from the position. When that closes, fails or is aborted, this stream is closed. */
  toWritable({ keepOpen }: WebStreamOptions = {}): WritableStream<Uint8Array> {
    const finish = () => (keepOpen ? this.flush() : this.close());
    const write = (bytes: Uint8Array) => this.write(bytes).catch((error) => finish().then(() => Promise.reject(error)));
    return new WritableStream({ write, close: finish, abort: finish });
  }

  /** Flushes and releases the file. Closing twice is harmless; any other later call is `EBADF`. */
  close(): Promise<void> {
    return this.cursor.close();
  }

  /** Closes the stream at the end of an `await using` block. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }
}
