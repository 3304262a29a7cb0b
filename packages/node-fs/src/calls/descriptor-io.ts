import type { Task } from "@stratafs/engine";
import { toBuffer, toBytes, toInteger, toOptions } from "../arguments.js";
import type { Call } from "../call.js";
import { invalidType, invalidValue } from "../errors.js";

/** Which part of a buffer goes where in a file. */
interface Span {
  offset?: unknown;
  length?: unknown;
  position?: unknown;
}

const DEFAULT_READ_SIZE = 16_384;

/** Node takes the span as three arguments, or as one object in place of the first. */
function toSpan(offset: unknown, length: unknown, position: unknown): Span {
  return typeof offset === "object" && offset !== null ? offset : { offset, length, position };
}

function window(buffer: unknown, span: Span): Buffer {
  const bytes = toBuffer(buffer);
  const offset = toInteger(span.offset ?? 0, "offset", 0, bytes.length);
  const room = bytes.length - offset;
  return bytes.subarray(offset, offset + toInteger(span.length ?? room, "length", 0, room));
}

/** Undefined stands for the descriptor's own position. */
function toPosition(position: unknown): number | undefined {
  const number = toInteger(typeof position === "bigint" ? Number(position) : (position ?? -1), "position", -1);
  return number === -1 ? undefined : number;
}

/** Writes take anything but a place in the file to mean the descriptor's own position. */
function toWritePosition(position: unknown): number | undefined {
  return Number.isSafeInteger(position) && (position as number) >= 0 ? (position as number) : undefined;
}

function toBuffers(buffers: unknown): Buffer[] {
  if (!Array.isArray(buffers)) throw invalidType("buffers", "an array of views", buffers);
  return buffers.map((buffer) => toBuffer(buffer, "buffers"));
}

export function* read(call: Call, fd: unknown, first?: unknown, ...rest: unknown[]) {
  const onlyOptions = call.form !== "sync" && rest.length === 0 && typeof (first ?? {}) === "object";
  const options =
    onlyOptions && !ArrayBuffer.isView(first) ? (Object(first) as Span & { buffer?: unknown }) : undefined;
  const buffer = options ? (options.buffer ?? Buffer.alloc(DEFAULT_READ_SIZE)) : first;
  const span = options ?? toSpan(rest[0], rest[1], rest[2]);
  if (toBuffer(buffer).length === 0 && span.length) throw invalidValue("buffer", "large enough to read into", buffer);
  const target = window(buffer, span);
  if (target.length === 0) return { bytesRead: 0, buffer };
  const position = toPosition(span.position);
  const bytes = yield* call.volume.descriptors.get(fd).read(call, position, target.length);
  target.set(bytes);
  return { bytesRead: bytes.length, buffer };
}

export function* readv(call: Call, fd: unknown, buffers: unknown, position?: unknown) {
  const targets = toBuffers(buffers);
  const length = targets.reduce((sum, target) => sum + target.length, 0);
  call.blame("read");
  const bytes = yield* call.volume.descriptors.get(fd).read(call, toWritePosition(position), length);
  let offset = 0;
  for (const target of targets) {
    target.set(bytes.subarray(offset, offset + target.length));
    offset += target.length;
  }
  return { bytesRead: bytes.length, buffers };
}

export function* write(call: Call, fd: unknown, buffer: unknown, ...rest: unknown[]) {
  const isText = typeof buffer === "string";
  const span = isText ? { position: rest[0] } : toSpan(rest[0], rest[1], rest[2]);
  const bytes = isText ? toBytes(buffer, toOptions(rest[1]).encoding) : window(buffer, span);
  yield* call.volume.descriptors.get(fd).write(call, toWritePosition(span.position), bytes);
  return { bytesWritten: bytes.length, buffer };
}

export function* writev(call: Call, fd: unknown, buffers: unknown, position?: unknown) {
  const bytes = Buffer.concat(toBuffers(buffers));
  call.blame("write");
  yield* call.volume.descriptors.get(fd).write(call, toWritePosition(position), bytes);
  return { bytesWritten: bytes.length, buffers };
}

export function* ftruncate(call: Call, fd: unknown, length?: unknown): Task<void> {
  const size = toSize(length);
  yield* call.volume.descriptors.get(fd).truncate(call, size);
}

/** The size to truncate to. A negative one counts as zero. */
export function toSize(length: unknown): number {
  return Math.max(0, toInteger(length ?? 0, "len", Number.MIN_SAFE_INTEGER));
}

export function* fsync(call: Call, fd: unknown): Task<void> {
  yield* call.volume.descriptors.get(fd).sync(call);
}
