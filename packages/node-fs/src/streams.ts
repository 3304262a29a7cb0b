import nodeFs from "node:fs";
import { toOptions } from "./arguments.js";

/** Node's stream classes do their I/O through the callback functions of their `fs` option, if they are given one. */
function withOurIo(fs: object, given: unknown): object {
  const options = toOptions<{ fs: object; fd: number | { streamOptions(): object } }>(given);
  return { fs, ...options, ...(typeof options.fd === "object" && options.fd?.streamOptions()) };
}

/** One of Node's stream classes, tied to `fs`. It is no `class`, because graceful-fs calls it without `new`. */
function tie<Stream extends object>(fs: object, NodeStream: new () => Stream) {
  function Tied(this: unknown, path: unknown, options?: unknown): Stream {
    const stream = this instanceof Tied ? this : Object.create(Tied.prototype);
    Reflect.apply(NodeStream, stream, [path, withOurIo(fs, options)]);
    return stream;
  }
  Object.setPrototypeOf(Tied.prototype, NodeStream.prototype);
  return Tied;
}

/** The stream classes and functions of an object whose callback functions are those of `fs`. */
export function streamsOf(fs: object) {
  const ReadStream = tie(fs, nodeFs.ReadStream);
  const WriteStream = tie(fs, nodeFs.WriteStream);
  return {
    ReadStream,
    WriteStream,
    FileReadStream: ReadStream,
    FileWriteStream: WriteStream,
    createReadStream: (path: unknown, options?: unknown) => ReadStream.call(undefined, path, options),
    createWriteStream: (path: unknown, options?: unknown) => WriteStream.call(undefined, path, options),
  };
}
