import { to } from "@stratafs/convert";
import { UsageError } from "../errors.js";

const SIZE_UNITS = { "": 1, k: 2 ** 10, m: 2 ** 20, g: 2 ** 30, t: 2 ** 40 };
const TIME_UNITS = { s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000, w: 604_800_000 };

/** A whole number, 0 or more. */
export function parseCount(option: string, text: string): number {
  const value = to("number", text, -1);
  if (!Number.isInteger(value) || value < 0) throw mistake(option, text, "a whole number, 0 or more");
  return value;
}

/** Bytes, from "500M" or "1.5GiB". */
export function parseSize(option: string, text: string): number {
  const bytes = scaled(text.replace(/((?<=[kmgt])i)?b$/i, "").toLowerCase(), SIZE_UNITS);
  if (bytes === undefined) throw mistake(option, text, "a size such as 500M or 2G");
  return bytes;
}

/** Milliseconds, from "12h" or "30d". */
export function parseDuration(option: string, text: string): number {
  const milliseconds = scaled(text, TIME_UNITS);
  if (milliseconds === undefined) throw mistake(option, text, "a time with its unit, such as 90s, 15m, 12h, 30d or 2w");
  return milliseconds;
}

function scaled(text: string, units: Record<string, number>): number | undefined {
  const [, amount, unit = ""] = /^([\d.]+) ?([a-z]?)$/.exec(text) ?? [];
  const value = to("number", amount ?? "", -1) * (units[unit] ?? Number.NaN);
  return value >= 0 ? Math.round(value) : undefined;
}

function mistake(option: string, text: string, expected: string): UsageError {
  return new UsageError(`${option} must be ${expected}, not '${text}'`);
}
