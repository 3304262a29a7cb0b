import { Stream } from "./stream.js";

/**
 * The bytes of a source from `start` up to `end`, or to wherever the source ends. It has a position of its own, counted
 * from `start`. Using or closing it leaves the source's position alone, and the source open.
 */
export class SliceStream extends Stream {
  constructor(source: Stream, start: number, end = Number.MAX_SAFE_INTEGER) {
    const cursor = Stream.cursorOf(source);
    const { device } = cursor;
    cursor.checkCount("open", "slice's start", start);
    const room = cursor.checkCount("open", "slice's length", end - start);
    super(
      cursor.fork({
        ...device,
        writable: device.writable && !device.appends,
        read: (position, length) =>
          position < room ? device.read(start + position, Math.min(length, room - position)) : new Uint8Array(),
        write(position, bytes) {
          if (position + bytes.length > room) throw cursor.error("ENOSPC", "write", `the slice ends at ${room}`);
          return device.write(start + position, bytes);
        },
        size: async () => Math.min(Math.max((await device.size()) - start, 0), room),
        truncate() {
          throw cursor.error("ENOTSUP", "ftruncate", "a slice cannot change the size of its source");
        },
        close: () => device.flush(),
      }),
    );
  }
}
