import { fileURLToPath } from "node:url";
import { isDate, isUint8Array } from "node:util/types";
import { invalidType, invalidValue, outOfRange } from "./errors.js";

/** The options that many calls share. */
export interface CommonOptions {
  encoding?: BufferEncoding | "buffer" | null;
  signal?: AbortSignal;
}

/** A string, Buffer or `file:` URL as text. */
export function toPath(value: unknown, name = "path"): string {
  let path: string;
  if (typeof value === "string") path = value;
  else if (isUint8Array(value)) path = toBuffer(value).toString();
  else if (Object(value).href && Object(value).protocol) path = fileURLToPath(value as URL, { windows: false });
  else throw invalidType(name, "a string, Buffer or URL", value);
  if (path.includes("\0")) throw invalidValue(name, "a path without null bytes", path);
  return path;
}

/** An options argument, where a string stands for the encoding. */
export function toOptions<Extra = unknown>(value: unknown): CommonOptions & Partial<Extra> {
  const options = (typeof value === "string" ? { encoding: value } : (value ?? {})) as CommonOptions & Partial<Extra>;
  if (typeof options !== "object") throw invalidType("options", "a string or an object", value);
  const { encoding, signal } = options;
  if (encoding && encoding !== "buffer" && !Buffer.isEncoding(encoding)) {
    throw invalidValue("encoding", "a known encoding", encoding);
  }
  if (signal !== undefined && !("aborted" in Object(signal))) throw invalidType("signal", "an AbortSignal", signal);
  return options;
}

export function toInteger(value: unknown, name: string, min = 0, max = Number.MAX_SAFE_INTEGER): number {
  if (typeof value !== "number") throw invalidType(name, "a number", value);
  if (Number.isInteger(value) && value >= min && value <= max) return value;
  throw outOfRange(name, `an integer from ${min} to ${max}`, value);
}

/** Permission bits from a number or an octal string. A file type, as in `stats.mode`, is dropped. */
export function toMode(value: unknown): number {
  if (typeof value !== "string") return toInteger(value, "mode", 0, 0xffff_ffff) & 0o7777;
  if (!/^[0-7]+$/.test(value)) throw invalidValue("mode", "an integer or an octal string", value);
  return toMode(Number.parseInt(value, 8));
}

/** A user or group id, where -1 leaves it as it is. */
export function toId(value: unknown, name: "uid" | "gid"): number {
  return toInteger(value, name, -1, 0xffff_ffff) === 0xffff_ffff ? -1 : (value as number);
}

/** A Date, or seconds as a number or numeric string. As in Node, a negative number means now. */
export function toTime(value: unknown): Date {
  if (isDate(value)) return value;
  if (typeof value === "string" && Number.isFinite(Number(value))) return new Date(Math.round(Number(value) * 1000));
  if (typeof value !== "number" || !Number.isFinite(value)) throw invalidType("time", "a Date or seconds", value);
  return value < 0 ? new Date() : new Date(Math.round(value * 1000));
}

/** The same memory as a Buffer. */
export function toBuffer(view: unknown, name = "buffer"): Buffer {
  if (!ArrayBuffer.isView(view)) throw invalidType(name, "a Buffer, TypedArray or DataView", view);
  return Buffer.from(view.buffer, view.byteOffset, view.byteLength);
}

/** Text or any view, as the bytes to write. */
export function toBytes(data: unknown, encoding: CommonOptions["encoding"]): Buffer {
  if (typeof data === "string") return Buffer.from(data, encoding && encoding !== "buffer" ? encoding : "utf8");
  if (!ArrayBuffer.isView(data)) throw invalidType("data", "a string, Buffer, TypedArray or DataView", data);
  return toBuffer(data);
}

/** A name or path in the encoding that the caller asked for. */
export function encodeName(name: string, encoding: CommonOptions["encoding"]): string | Buffer {
  if (!encoding || encoding === "utf8") return name;
  return encoding === "buffer" ? Buffer.from(name) : Buffer.from(name).toString(encoding);
}
