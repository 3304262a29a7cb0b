import { Unfit } from "./conversion-error.js";
import { isChar } from "./scalars.js";
import type { ClassType, ValueType } from "./types.js";

const NOT_NUMERIC: readonly ValueType[] = ["char", "string", "bytes"];

/** Calls the first of the methods that `owner` has. */
function callFirst(owner: object, names: string[], ...args: unknown[]): unknown {
  for (const name of names) {
    const method: unknown = Reflect.get(owner, name);
    if (typeof method === "function") return method.apply(owner, args);
  }
  return undefined;
}

function toHookNames(type: ValueType): string[] {
  if (typeof type !== "string") return ["prototype" in type ? `to${type.name}` : "key" in type ? "toMap" : "toArray"];
  if (type === "string") return [];
  const exact = type === "bigint" ? "toBigInt" : `to${type.charAt(0).toUpperCase()}${type.slice(1)}`;
  if (NOT_NUMERIC.includes(type)) return [exact];
  return type.includes("int") ? [exact, "toBigInt", "toInt", "toNumber"] : [exact, "toNumber", "toBigInt", "toInt"];
}

function fromHookNames(value: unknown): string[] {
  if (typeof value === "boolean") return ["fromBoolean"];
  if (typeof value === "bigint") return ["fromBigInt"];
  if (typeof value === "number") return Number.isSafeInteger(value) ? ["fromInt", "fromNumber"] : ["fromNumber"];
  if (typeof value === "string") return isChar(value) ? ["fromChar", "fromString"] : ["fromString"];
  const names = value instanceof Uint8Array ? ["fromBytes"] : [];
  for (let kind = value && Object.getPrototypeOf(value); kind; kind = Object.getPrototypeOf(kind)) {
    if (kind.constructor?.name) names.push(`from${kind.constructor.name}`);
  }
  return names;
}

/** Whether an object's `toString` was written to give its value, as those of `Object`, arrays and functions were not. */
function describesItself(value: object): boolean {
  return value.toString !== Object.prototype.toString && !Array.isArray(value) && !ArrayBuffer.isView(value);
}

/** What an object's own hooks make of it for `type`, or `undefined` if they do not offer that. */
export function askValue(value: unknown, type: ValueType): unknown {
  if (typeof value !== "object" || value === null) return undefined;
  const offered = callFirst(value, toHookNames(type)) ?? callFirst(value, ["to"], type);
  return offered ?? (type === "string" && describesItself(value) ? callFirst(value, ["toString"]) : undefined);
}

/** An instance of `type`, through the hooks of the value or else of the class. */
export function toInstance(type: ClassType, value: unknown): unknown {
  const isInstance = (made: unknown) => Object.prototype.isPrototypeOf.call(type.prototype, made as object);
  if (isInstance(value)) return value;
  const made = askValue(value, type) ?? callFirst(type, [...fromHookNames(value), "from"], value);
  if (made === undefined) throw new Unfit("no hook of the class or of the value converts it");
  if (!isInstance(made)) throw new Unfit("its hook gave something else");
  return made;
}
