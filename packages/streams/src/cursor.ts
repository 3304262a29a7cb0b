import { FsError } from "@stratafs/contract";
import type { Device } from "./device.js";
import { Turns } from "./turns.js";

/** A position, shared by a stream and the wrappers that move with it. */
interface Mark {
  position: number;
  closed: boolean;
  /** The wrappers' devices, outermost first. They may hold writes back, and closing any stream closes them all. */
  wrappers: Device[];
}

/**
 * A position on a device, and the checks on every move. Its reads and writes must be called inside `run`, whose turns are
 * shared by all the streams over one source: calls that are not awaited still happen in order.
 */
export class Cursor {
  constructor(
    readonly device: Device,
    private readonly mark: Mark = { position: 0, closed: false, wrappers: [] },
    private readonly turns = new Turns(),
    /** For a slice, the cursor whose closing ends this one too. */
    private readonly source?: Cursor,
  ) {}

  get position(): number {
    return this.mark.position;
  }

  set position(position: number) {
    this.mark.position = this.checkCount("seek", "position", position);
  }

  /** The same position, on a device that wraps this one's. */
  through(device: Device): Cursor {
    this.mark.wrappers.unshift(device);
    return new Cursor(device, this.mark, this.turns, this.source);
  }

  /** A position of its own, on a device that wraps this one's. */
  fork(device: Device): Cursor {
    return new Cursor(device, undefined, this.turns, this);
  }

  run<T>(syscall: string, task: () => T | Promise<T>): Promise<T> {
    return this.turns.take(() => {
      if (this.#isClosed()) throw this.error("EBADF", syscall, "the stream is closed");
      return task();
    });
  }

  close(): Promise<void> {
    return this.turns.take(async () => {
      if (this.#isClosed()) return;
      this.mark.closed = true;
      try {
        for (const wrapper of this.mark.wrappers) await wrapper.flush();
      } finally {
        await this.device.close();
      }
    });
  }

  /** Reads without moving. */
  peek(length: number, position = this.position): Uint8Array | Promise<Uint8Array> {
    if (!this.device.readable) throw this.error("EBADF", "read", "the stream is not open for reading");
    return this.device.read(position, this.checkCount("read", "length", length));
  }

  async read(length: number): Promise<Uint8Array> {
    const bytes = await this.peek(length);
    this.position += bytes.length;
    return bytes;
  }

  async readExact(length: number): Promise<Uint8Array> {
    const bytes = await this.peek(length);
    if (bytes.length < length) {
      throw this.error("EOF", "read", `${length} bytes are needed at ${this.position}, but ${bytes.length} are left`);
    }
    this.position += length;
    return bytes;
  }

  async write(bytes: Uint8Array): Promise<void> {
    this.checkWritable("write");
    if (!(bytes instanceof Uint8Array)) throw this.error("EINVAL", "write", "the content must be a Uint8Array");
    if (bytes.length === 0) return;
    const position = this.device.appends ? await this.device.size() : this.position;
    await this.device.write(position, bytes);
    this.position = position + bytes.length;
  }

  checkWritable(syscall: string): void {
    if (!this.device.writable) throw this.error("EBADF", syscall, "the stream is not open for writing");
  }

  checkCount(syscall: string, what: string, count: number): number {
    if (Number.isSafeInteger(count) && count >= 0) return count;
    throw this.error("EINVAL", syscall, `the ${what} must be a whole number from 0, not ${count}`);
  }

  error(code: string, syscall: string, reason: string): FsError {
    return new FsError(code, { path: this.device.path, syscall, reason });
  }

  #isClosed(): boolean {
    return this.mark.closed || (this.source ? this.source.#isClosed() : false);
  }
}
