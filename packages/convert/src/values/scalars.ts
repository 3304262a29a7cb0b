import { Complex } from "./complex.js";
import { Unfit } from "./conversion-error.js";
import { integersWithin, toBigInt, toFloat32, toNumber } from "./numbers.js";
import type { Scalars } from "./types.js";

const signed = (bits: bigint) => integersWithin(-(1n << (bits - 1n)), (1n << (bits - 1n)) - 1n);
const unsigned = (bits: bigint) => integersWithin(0n, (1n << bits) - 1n);
const small = (convert: (value: unknown) => bigint) => (value: unknown) => Number(convert(value));

function toBoolean(value: unknown): boolean {
  if (typeof value === "bigint") return value !== 0n;
  if (typeof value !== "string") return toNumber(value) !== 0;
  const word = value.trim().toLowerCase();
  if (word === "t" || word === "true") return true;
  if (word === "f" || word === "false") return false;
  throw new Unfit('it is not "true", "false", "t" or "f"');
}

/** Whether a value is a string of one code point. */
export function isChar(value: unknown): value is string {
  return typeof value === "string" && /^.$/su.test(value);
}

function toChar(value: unknown): string {
  if (typeof value === "boolean") return value ? "t" : "f";
  if (isChar(value)) return value;
  throw new Unfit("it is not a single character");
}

function toText(value: unknown): string {
  if (["string", "number", "bigint", "boolean"].includes(typeof value)) return String(value);
  if (!(value instanceof Uint8Array || value instanceof ArrayBuffer)) throw new Unfit();
  try {
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(value);
  } catch {
    throw new Unfit("it is not valid UTF-8");
  }
}

function toBytes(value: unknown): Uint8Array {
  if (value instanceof Uint8Array) return value;
  if (value instanceof ArrayBuffer) return new Uint8Array(value);
  if (typeof value !== "string") throw new Unfit();
  if (/\p{Surrogate}/u.test(value)) throw new Unfit("it holds half of a surrogate pair");
  return new TextEncoder().encode(value);
}

/** The conversion to each named type. */
export const SCALARS: { [Name in keyof Scalars]: (value: unknown) => Scalars[Name] } = {
  boolean: toBoolean,
  int: small(integersWithin(BigInt(Number.MIN_SAFE_INTEGER), BigInt(Number.MAX_SAFE_INTEGER))),
  int8: small(signed(8n)),
  int16: small(signed(16n)),
  int32: small(signed(32n)),
  int64: signed(64n),
  uint8: small(unsigned(8n)),
  uint16: small(unsigned(16n)),
  uint32: small(unsigned(32n)),
  uint64: unsigned(64n),
  bigint: toBigInt,
  number: toNumber,
  float32: toFloat32,
  char: toChar,
  string: toText,
  bytes: toBytes,
  complex: (value) => Complex.from(value as Complex),
};
