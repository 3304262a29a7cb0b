import { type FileHandle, FsError } from "@stratafs/contract";

const MAX_IN_MEMORY = 2 ** 31 - 1;

/** Bytes by position: what a stream moves over. It is given one call at a time, with arguments that have been checked. */
export interface Device {
  /** The name that errors show. */
  readonly path: string;
  readonly readable: boolean;
  readonly writable: boolean;
  /** Every write lands at the end, whatever its position. */
  readonly appends: boolean;
  /** Fresh bytes. Fewer than `length` means that the device ends there. */
  read(position: number, length: number): Uint8Array | Promise<Uint8Array>;
  /** The bytes stay the caller's. */
  write(position: number, bytes: Uint8Array): void | Promise<void>;
  size(): number | Promise<number>;
  truncate(size: number): void | Promise<void>;
  flush(): void | Promise<void>;
  sync(): void | Promise<void>;
  close(): void | Promise<void>;
}

/** What a device is and allows. */
export type Traits = Pick<Device, "path" | "readable" | "writable" | "appends">;

/** A device whose every call is a trip to the handle's store. */
export function handleDevice(handle: FileHandle, traits: Traits): Device {
  return {
    ...traits,
    read: (position, length) => handle.read(position, length),
    write: (position, bytes) => handle.write(position, bytes),
    size: async () => (await handle.stat()).size,
    truncate: (size) => handle.truncate(size),
    flush() {},
    sync: () => handle.sync(),
    close: () => handle.close(),
  };
}

/** A device over a copy of `initial`, which grows as it is written. */
export function memoryDevice(initial: Uint8Array): Device {
  const path = "bytes in memory";
  let bytes = new Uint8Array(initial);
  let size = bytes.length;

  function resize(to: number): void {
    if (to > MAX_IN_MEMORY) {
      throw new FsError("EFBIG", { path, syscall: "write", reason: "2 GiB or more do not fit in memory. Use a file" });
    }
    if (to > bytes.length) {
      const larger = new Uint8Array(Math.max(to, Math.min(bytes.length * 2, MAX_IN_MEMORY)));
      larger.set(bytes);
      bytes = larger;
    }
    // What is cut off must read as zeros if the device grows again.
    bytes.fill(0, to, size);
    size = to;
  }

  return {
    path,
    readable: true,
    writable: true,
    appends: false,
    read: (position, length) => bytes.slice(position, Math.min(position + length, size)),
    write(position, chunk) {
      resize(Math.max(size, position + chunk.length));
      bytes.set(chunk, position);
    },
    size: () => size,
    truncate: resize,
    flush() {},
    sync() {},
    close() {},
  };
}
