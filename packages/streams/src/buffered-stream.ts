import { buffered } from "./buffer.js";
import { Stream } from "./stream.js";

/**
 * Gathers small reads and writes into trips of `capacity` bytes: for a costly filter, or a file that needs a larger buffer
 * than its own. It moves with its source and closes it. Flush it before you use the source itself.
 */
export class BufferedStream extends Stream {
  constructor(source: Stream, capacity = 65_536) {
    const cursor = Stream.cursorOf(source);
    super(cursor.through(buffered(cursor.device, cursor.checkCount("open", "capacity", capacity))));
  }
}
