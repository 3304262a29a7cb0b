import type { ValueType } from "./types.js";

const SHOWN_CHARACTERS = 60;

/** A value that cannot be converted. Its message reads `cannot convert "x" at [2] to int: it is not an integer`. */
export class ConversionError extends Error {
  override name = "ConversionError";

  constructor(
    /** The value that failed: in a nested value, the innermost one. */
    readonly value: unknown,
    /** What it was to become. */
    readonly type: ValueType,
    /** The indexes and keys that lead to it. Empty unless it is nested. */
    readonly path: readonly unknown[],
    /** The end of the message: why it failed. */
    readonly reason: string,
    options?: ErrorOptions,
  ) {
    const place = path.length === 0 ? "" : ` at ${path.map((key) => `[${describeValue(key)}]`).join("")}`;
    super(`cannot convert ${describeValue(value)}${place} to ${describeType(type)}: ${reason}`, options);
  }
}

function describeValue(value: unknown): string {
  if (Object(value) === value) return `a value of type ${Object(value).constructor?.name || "object"}`;
  const text = String(value);
  const shown = text.length > SHOWN_CHARACTERS ? `${text.slice(0, SHOWN_CHARACTERS)}…` : text;
  return typeof value === "string" ? JSON.stringify(shown) : shown;
}

function describeType(type: ValueType): string {
  if (typeof type === "string") return type;
  if ("prototype" in type) return type.name;
  return "key" in type ? `mapOf(${describeType(type.key)}, ${describeType(type.value)})` : `[${describeType(type[0])}]`;
}

/** Thrown by a single conversion, which knows why it failed but not where. `to` makes it a `ConversionError`. */
export class Unfit extends Error {
  constructor(reason = "there is no such conversion") {
    super(reason);
  }
}
