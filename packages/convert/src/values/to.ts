import { ConversionError, Unfit } from "./conversion-error.js";
import { askValue, toInstance } from "./hooks.js";
import { SCALARS } from "./scalars.js";
import type { Converted, Convertible, MapType, ValueType } from "./types.js";

type Path = readonly unknown[];

/** A failure that already says where it happened, on its way out through the enclosing values. */
class Located {
  constructor(readonly error: ConversionError) {}
}

/** The type of a `Map` whose keys and values are converted one by one, from a `Map` or a plain object. */
export function mapOf<const Key extends ValueType, const Value extends ValueType>(
  key: Key,
  value: Value,
): MapType<Key, Value> {
  return { key, value };
}

/** Converts a value to `type`, or throws a `ConversionError` if that type cannot hold it. */
export function to<const T extends ValueType, V>(type: T, value: Convertible<T, V>): Converted<T>;
/** Converts a value to `type`, or gives `fallback` if that type cannot hold it. */
export function to<const T extends ValueType, V, Fallback = Converted<T>>(
  type: T,
  value: Convertible<T, V>,
  fallback: Fallback,
): Converted<T> | Fallback;
export function to(type: ValueType, value: unknown, ...fallback: unknown[]): unknown {
  checkType(type);
  try {
    return convert(type, value, []);
  } catch (failure) {
    if (fallback.length > 0) return fallback[0];
    throw failure instanceof Located ? failure.error : failure;
  }
}

/** A wrong type is the program's mistake, so no fallback hides it. */
function checkType(type: unknown): void {
  if (typeof type === "string" ? Object.hasOwn(SCALARS, type) : typeof type === "function" && type.prototype) return;
  const parts = Array.isArray(type) && type.length === 1 ? type : isPlain(type) ? [type.key, type.value] : undefined;
  if (!parts) {
    const names = Object.keys(SCALARS).join(", ");
    throw new TypeError(`'${String(type)}' is not a type: use [type], mapOf(key, value), a class or one of ${names}`);
  }
  parts.forEach(checkType);
}

function convert(type: ValueType, value: unknown, path: Path): unknown {
  try {
    if (typeof type !== "string" && "prototype" in type) return toInstance(type, value);
    if (type === "complex" && isComplex(value)) return SCALARS.complex(value);
    // What a hook gives is converted in its turn, so that `toNumber` serves "uint8" and ranges are still checked.
    const source = askValue(value, type) ?? value;
    if (type === "bytes" && Array.isArray(source)) return Uint8Array.from(toArray("uint8", source, path) as number[]);
    if (typeof type === "string") return SCALARS[type](source);
    return "key" in type ? toMap(type, source, path) : toArray(type[0], source, path);
  } catch (error) {
    if (error instanceof Located) throw error;
    const reason = error instanceof Error ? error.message : String(error);
    throw new Located(new ConversionError(value, type, path, reason, error instanceof Unfit ? {} : { cause: error }));
  }
}

function toArray(element: ValueType, value: unknown, path: Path): unknown[] {
  if (typeof value !== "object" || value === null || !(Symbol.iterator in value)) throw new Unfit("it is not a list");
  return Array.from(value as Iterable<unknown>, (item, index) => convert(element, item, [...path, index]));
}

function toMap(type: MapType, value: unknown, path: Path): Map<unknown, unknown> {
  const entries = value instanceof Map ? value : isPlain(value) ? Object.entries(value) : undefined;
  if (!entries) throw new Unfit("it is not a Map or a plain object");
  const map = new Map<unknown, unknown>();
  for (const [key, item] of entries) {
    const place = [...path, key];
    const newKey = convert(type.key, key, place);
    if (map.has(newKey)) throw new Located(new ConversionError(key, type.key, place, "an earlier key gives the same"));
    map.set(newKey, convert(type.value, item, place));
  }
  return map;
}

function isPlain(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && [Object.prototype, null].includes(Object.getPrototypeOf(value));
}

function isComplex(value: unknown): boolean {
  return typeof value === "object" && value !== null && "re" in value && "im" in value;
}
