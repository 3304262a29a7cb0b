import { Unfit } from "./conversion-error.js";

const INTEGER = /^([+-]?)(\d+|0x[\da-f]+|0o[0-7]+|0b[01]+)$/i;
const REAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const INFINITE = /^[+-]?Infinity$/;

function parseInteger(text: string): bigint | undefined {
  const [, sign, digits] = INTEGER.exec(text) ?? [];
  if (digits === undefined) return undefined;
  return sign === "-" ? -BigInt(digits) : BigInt(digits);
}

/** An integer of any size. A real is rounded, halves away from zero; text must spell an integer. */
export function toBigInt(value: unknown): bigint {
  if (typeof value === "bigint" || typeof value === "boolean") return BigInt(value);
  if (typeof value === "string") {
    const integer = parseInteger(value.trim());
    if (integer === undefined) throw new Unfit("it is not an integer");
    return integer;
  }
  const real = toNumber(value);
  if (!Number.isFinite(real)) throw new Unfit("it is not finite");
  return BigInt(Math.sign(real) * Math.round(Math.abs(real)));
}

/** The conversion to the integers from `min` to `max`. */
export function integersWithin(min: bigint, max: bigint): (value: unknown) => bigint {
  return (value) => {
    const integer = toBigInt(value);
    if (integer < min || integer > max) throw new Unfit(`it is outside the range ${min} to ${max}`);
    return integer;
  };
}

/** A number other than NaN. An integer that a number cannot hold exactly fails. */
export function toNumber(value: unknown): number {
  if (typeof value === "boolean") return Number(value);
  if (typeof value === "string") return parseReal(value.trim());
  if (typeof value === "bigint") {
    const real = Number(value);
    if (!Number.isFinite(real) || BigInt(real) !== value) throw new Unfit("a number cannot hold it exactly");
    return real;
  }
  if (typeof value !== "number") throw new Unfit();
  if (Number.isNaN(value)) throw new Unfit("it is not a number");
  return value;
}

function parseReal(text: string): number {
  if (INFINITE.test(text)) return Number(text);
  const real = Number(REAL.test(text) ? text : parseInteger(text));
  if (Number.isNaN(real)) throw new Unfit("it is not a number");
  if (!Number.isFinite(real)) throw new Unfit("it is too large");
  return real;
}

/** The nearest number that 32 bits can hold. */
export function toFloat32(value: unknown): number {
  const real = toNumber(value);
  const rounded = Math.fround(real);
  if (Number.isFinite(real) && !Number.isFinite(rounded)) throw new Unfit("it is too large");
  return rounded;
}
