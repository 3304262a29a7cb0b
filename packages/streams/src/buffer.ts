import type { Device } from "./device.js";

/** Keeps one window of `source` in memory, so that small reads and writes near each other share one trip. */
export function buffered(source: Device, capacity: number): Device {
  let window: Uint8Array | undefined;
  /** The window holds `filled` bytes from `start`, of which the source lacks those from `dirtyStart` to `dirtyEnd`. */
  let start = 0;
  let filled = 0;
  let dirtyStart = Infinity;
  let dirtyEnd = 0;
  /** The source's size, remembered only while writes are held back. */
  let sourceSize: number | undefined;

  /** Writes what is held back and forgets the window. After a failure it is all still there to try again. */
  async function drain(): Promise<void> {
    if (window && dirtyEnd > 0) await source.write(start + dirtyStart, window.subarray(dirtyStart, dirtyEnd));
    [filled, dirtyStart, dirtyEnd, sourceSize] = [0, Infinity, 0, undefined];
  }

  async function load(position: number, length: number): Promise<Uint8Array> {
    await drain();
    if (length >= capacity) return source.read(position, length);
    // A window that starts at a round position also serves a reader who moves backwards.
    const round = position - (position % capacity);
    start = position + length <= round + capacity ? round : position + (length >> 1) - (capacity >> 1);
    const bytes = await source.read(start, capacity);
    window ??= new Uint8Array(capacity);
    window.set(bytes);
    filled = bytes.length;
    return window.slice(position - start, Math.min(position - start + length, filled));
  }

  function hold(offset: number, bytes: Uint8Array): void {
    window ??= new Uint8Array(capacity);
    window.set(bytes, offset);
    dirtyStart = Math.min(dirtyStart, offset);
    dirtyEnd = Math.max(dirtyEnd, offset + bytes.length);
    filled = Math.max(filled, dirtyEnd);
  }

  async function writeElsewhere(position: number, bytes: Uint8Array): Promise<void> {
    await drain();
    if (bytes.length >= capacity) return source.write(position, bytes);
    start = position;
    hold(0, bytes);
  }

  return {
    ...source,
    read(position, length) {
      const offset = position - start;
      return window && offset >= 0 && offset + length <= filled
        ? window.slice(offset, offset + length)
        : load(position, length);
    },
    write(position, bytes) {
      const offset = position - start;
      // Only one run of bytes is held back: writing two with the bytes between would undo another writer's work.
      const joins = dirtyEnd === 0 || (offset <= dirtyEnd && offset + bytes.length >= dirtyStart);
      const fits = offset >= 0 && offset <= filled && offset + bytes.length <= capacity;
      return joins && fits ? hold(offset, bytes) : writeElsewhere(position, bytes);
    },
    async size() {
      if (dirtyEnd === 0) return source.size();
      sourceSize ??= await source.size();
      return Math.max(sourceSize, start + dirtyEnd);
    },
    truncate: (size) => drain().then(() => source.truncate(size)),
    flush: () => drain().then(() => source.flush()),
    sync: () => drain().then(() => source.sync()),
    close: () => drain().finally(() => source.close()),
  };
}

/** Makes each write durable before it resolves. */
export function writeThrough(source: Device): Device {
  return {
    ...source,
    async write(position, bytes) {
      await source.write(position, bytes);
      await source.sync();
    },
  };
}
