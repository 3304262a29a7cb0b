import { EventEmitter } from "node:events";
import type * as NodeFs from "node:fs";
import { createInterface, type Interface } from "node:readline";
import { callbackify } from "node:util";
import { toOptions } from "./arguments.js";
import type { Implementation, Volume } from "./call.js";
import { appendFile, readFile, writeFile } from "./calls/content.js";
import { fsync, ftruncate, read, readv, write, writev } from "./calls/descriptor-io.js";
import { fchmod, fchown, fstat, futimes } from "./calls/metadata.js";
import { close } from "./calls/open.js";
import { promiseForm } from "./forms.js";

/** The methods that are a descriptor's call under another name, each with its system call. */
const CALLS: Record<string, [string, Implementation]> = {
  appendFile: ["writeFile", appendFile],
  chmod: ["fchmod", fchmod],
  chown: ["fchown", fchown],
  datasync: ["fdatasync", fsync],
  read: ["read", read],
  readFile: ["readFile", readFile],
  readv: ["readv", readv],
  stat: ["fstat", fstat],
  sync: ["fsync", fsync],
  truncate: ["ftruncate", ftruncate],
  utimes: ["futimes", futimes],
  write: ["write", write],
  writeFile: ["writeFile", writeFile],
  writev: ["writev", writev],
};

const WEB_CHUNK_SIZE = 65_536;

/** Node's `FileHandle`: a descriptor with promise methods. */
export class FileHandle extends EventEmitter {
  declare read: NodeFs.promises.FileHandle["read"];
  readonly #volume: Volume;
  readonly #fs: typeof NodeFs;
  readonly #inFlight = new Set<Promise<unknown>>();
  #fd: number;
  #closing: Promise<unknown> | undefined;

  static {
    for (const [method, [syscall, implementation]] of Object.entries(CALLS)) {
      Object.assign(FileHandle.prototype, {
        [method](this: FileHandle, ...args: unknown[]) {
          return this.#call(syscall, implementation, args);
        },
      });
    }
  }

  constructor(volume: Volume, fs: typeof NodeFs, fd: number) {
    super();
    this.#volume = volume;
    this.#fs = fs;
    this.#fd = fd;
  }

  /** The descriptor, or -1 once closed. */
  get fd(): number {
    return this.#fd;
  }

  /** Lets calls in flight finish first. Closing twice is harmless. An own property, because clients pass it around. */
  readonly close = async (): Promise<void> => {
    if (!this.#closing) {
      const fd = this.#fd;
      this.#fd = -1;
      this.#closing = Promise.allSettled(this.#inFlight).then(() => promiseForm(this.#volume, "close", close)(fd));
      this.emit("close");
    }
    await this.#closing;
  };

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  createReadStream(options?: unknown): NodeFs.ReadStream {
    return this.#fs.createReadStream("", { ...toOptions(options), fd: this } as never);
  }

  createWriteStream(options?: unknown): NodeFs.WriteStream {
    return this.#fs.createWriteStream("", { ...toOptions(options), fd: this } as never);
  }

  readLines(options?: unknown): Interface {
    return createInterface({ input: this.createReadStream(options), crlfDelay: Infinity });
  }

  readableWebStream(): ReadableStream<Uint8Array> {
    return new ReadableStream({
      type: "bytes",
      pull: async (controller) => {
        const { bytesRead, buffer } = await this.read(new Uint8Array(WEB_CHUNK_SIZE));
        if (bytesRead > 0) return controller.enqueue(buffer.subarray(0, bytesRead));
        controller.close();
        controller.byobRequest?.respond(0);
      },
    });
  }

  /** What makes one of Node's streams use this descriptor, and close the handle when it closes. */
  streamOptions(): object {
    return { fd: this.#fd, fs: { ...this.#fs, close: callbackify((_fd: number) => this.close()) } };
  }

  async #call(syscall: string, implementation: Implementation, args: unknown[]): Promise<unknown> {
    if (this.#closing) throw Object.assign(new Error("file closed"), { code: "EBADF", syscall });
    const result = promiseForm(this.#volume, syscall, implementation)(this.#fd, ...args);
    this.#inFlight.add(result);
    return result.finally(() => this.#inFlight.delete(result));
  }
}
