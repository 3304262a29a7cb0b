import { constants } from "node:fs";
import { Refusal, type Task, wait } from "@stratafs/engine";
import { type CommonOptions, toBuffer, toBytes, toInteger, toOptions, toPath } from "../arguments.js";
import { type Call, unless } from "../call.js";
import type { Descriptor } from "../descriptor.js";
import { refusedWith, throwIfAborted } from "../errors.js";
import { toSize } from "./descriptor-io.js";
import { identify } from "./metadata.js";
import { isOpenFile, withFile } from "./open.js";

type WriteOptions = CommonOptions & { flag?: unknown; mode?: unknown; flush?: boolean };

const PIECE_SIZE = 1024 * 1024;

export function* readFile(call: Call, file: unknown, options?: unknown): Task<string | Buffer> {
  const { encoding, signal, flag = "r" } = toOptions<{ flag: unknown }>(options);
  throwIfAborted(signal);
  const plain = flag === "r" && !isOpenFile(file);
  if (!plain) call.blame("fstat");
  const bytes = yield* plain ? readWhole(call, file) : withFile(call, file, { flag }, (open) => readRest(call, open));
  throwIfAborted(signal);
  return encoding && encoding !== "buffer" ? bytes.toString(encoding) : bytes;
}

function* readWhole(call: Call, given: unknown): Task<Buffer> {
  const path = call.begin("open", given);
  try {
    return toBuffer(yield* wait(call.files.readFile(path)));
  } catch (error) {
    // Linux opens a directory, and fails only to read it.
    if (refusedWith(error, "EISDIR")) call.blame("read");
    throw error;
  }
}

function* readRest(call: Call, descriptor: Descriptor): Task<Buffer> {
  call.blame("read");
  const pieces: Uint8Array[] = [];
  do pieces.push(yield* descriptor.read(call, undefined, PIECE_SIZE));
  while (pieces.at(-1)?.length === PIECE_SIZE);
  return Buffer.concat(pieces);
}

export function* writeFile(call: Call, file: unknown, data: unknown, options?: unknown): Task<void> {
  yield* store(call, file, data, toOptions(options), "w");
}

export function* appendFile(call: Call, file: unknown, data: unknown, options?: unknown): Task<void> {
  yield* store(call, file, data, toOptions(options), "a");
}

function* store(call: Call, file: unknown, data: unknown, options: WriteOptions, usualFlag: string): Task<void> {
  const { encoding, signal, mode, flush } = options;
  const flag = options.flag || usualFlag;
  const pieces = call.form === "promise" ? iterate(data) : undefined;
  const bytes = toBytes(pieces ? "" : data, encoding);
  throwIfAborted(signal);
  if (flag === "w" && !pieces && !flush && !isOpenFile(file)) {
    const creation = call.creation(mode);
    const path = call.begin("open", file);
    return yield* wait(call.files.writeFile(path, bytes, creation));
  }
  call.blame("write");
  yield* withFile(call, file, { flag, mode }, function* (descriptor) {
    call.blame("write");
    if (bytes.length > 0) yield* descriptor.write(call, undefined, bytes);
    try {
      for (let piece = yield* wait(pieces?.next()); piece && !piece.done; piece = yield* wait(pieces?.next())) {
        throwIfAborted(signal);
        yield* descriptor.write(call, undefined, toBytes(piece.value, encoding));
      }
    } finally {
      yield* wait(pieces?.return(undefined));
    }
    if (flush) yield* descriptor.sync(call);
  });
}

/** The pieces of a stream or other iterable, which the promise form takes as data. */
function iterate(data: unknown): AsyncGenerator<unknown> | undefined {
  if (typeof data !== "object" || data === null || ArrayBuffer.isView(data)) return undefined;
  if (!(Symbol.iterator in data || Symbol.asyncIterator in data)) return undefined;
  return (async function* () {
    yield* data as AsyncIterable<unknown>;
  })();
}

export function* truncate(call: Call, file: unknown, length?: unknown): Task<void> {
  const size = toSize(length);
  yield* withFile(call, file, { flag: "r+" }, (descriptor) => {
    call.blame("ftruncate");
    return descriptor.truncate(call, size);
  });
}

export function* copyFile(call: Call, source: unknown, destination: unknown, mode?: unknown): Task<void> {
  const [givenFrom, givenTo] = [toPath(source, "src"), toPath(destination, "dest")];
  const how = toInteger(mode ?? 0, "mode", 0, 7);
  call.blame("copyfile", givenFrom, givenTo);
  if (how & constants.COPYFILE_FICLONE_FORCE) throw new Refusal("ENOTSUP", "files cannot be cloned");
  const { files } = call;
  const [from, to] = [call.resolve(givenFrom), call.resolve(givenTo)];
  const exclusive = (how & constants.COPYFILE_EXCL) !== 0;

  const entry = yield* wait(files.stat(from));
  if (entry.type === "directory") throw new Refusal("EISDIR");
  const existing = exclusive ? undefined : yield* unless(["ENOENT", "ENOTDIR"], () => files.stat(to));
  // Opening the destination would empty the source.
  const isSameFile = existing && (yield* identify(call, to, existing)) === (yield* identify(call, from, entry));
  if (isSameFile) return;
  const reader = yield* wait(files.open(from, "r"));
  try {
    const writer = yield* wait(files.open(to, exclusive ? "wx" : "w", { mode: entry.mode }));
    try {
      for (let position = 0; position < entry.size; position += PIECE_SIZE) {
        yield* wait(writer.write(position, yield* wait(reader.read(position, PIECE_SIZE))));
      }
    } finally {
      yield* wait(writer.close());
    }
  } finally {
    yield* wait(reader.close());
  }
  if (call.volume.adapter.capabilities().permissions) yield* wait(files.chmod(to, entry.mode));
}
