import { Stream } from "./stream.js";

/**
 * A base for streams that change or watch the bytes passing through, such as a cipher or a counter. A subclass overrides
 * `decode` and `encode`, which must keep the number of bytes and not call the stream or its source. It moves with its
 * source and closes it.
 */
export class FilterStream extends Stream {
  constructor(source: Stream) {
    const cursor = Stream.cursorOf(source);
    const { device } = cursor;
    const sameLength = (syscall: string, before: Uint8Array, after: Uint8Array) => {
      if (after.length === before.length) return after;
      throw cursor.error("EINVAL", syscall, `its filter turned ${before.length} bytes into ${after.length}`);
    };
    super(
      cursor.through({
        ...device,
        read: async (position, length) => {
          const bytes = await device.read(position, length);
          return sameLength("read", bytes, await this.decode(bytes, position));
        },
        write: async (position, bytes) =>
          device.write(position, sameLength("write", bytes, await this.encode(new Uint8Array(bytes), position))),
      }),
    );
  }

  /** What readers get for the source's bytes at `position`. It may change the bytes in place. */
  protected decode(bytes: Uint8Array, _position: number): Uint8Array | Promise<Uint8Array> {
    return bytes;
  }

  /** What the source gets for the bytes written at `position`. It may change the bytes in place. */
  protected encode(bytes: Uint8Array, _position: number): Uint8Array | Promise<Uint8Array> {
    return bytes;
  }
}
