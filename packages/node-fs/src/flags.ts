import { constants } from "node:fs";
import type { OpenFlags } from "@stratafs/contract";
import type { OpenMode } from "@stratafs/engine";
import { toInteger } from "./arguments.js";
import { invalidValue } from "./errors.js";

/** Node's flags, spelled out. Numbers can say more than the contract's strings can. */
export interface Flags extends OpenMode {
  /** `O_DIRECTORY`: anything else is `ENOTDIR`. */
  directory?: boolean;
  /** `O_NOFOLLOW`: a final link is `ELOOP`. */
  noFollow?: boolean;
  /** `O_SYNC` or `O_DSYNC`: each write is made durable. */
  durable?: boolean;
}

const FLAG_STRING = /^(?:r|rs|sr|w|wx|xw|a|ax|xa|as|sa)\+?$/;

export function toFlags(value: unknown): Flags {
  if (typeof value === "number") return fromBits(toInteger(value, "flags", -(2 ** 31), 2 ** 31 - 1));
  if (typeof value !== "string" || !FLAG_STRING.test(value)) throw invalidValue("flags", "open flags", value);
  const has = (letter: string) => value.includes(letter);
  return {
    read: has("r") || has("+"),
    write: !has("r") || has("+"),
    append: has("a"),
    create: !has("r"),
    exclusive: has("x"),
    truncate: has("w"),
    durable: has("s"),
  };
}

function fromBits(bits: number): Flags {
  const has = (bit: number) => (bits & bit) !== 0;
  return {
    read: !has(constants.O_WRONLY),
    write: has(constants.O_WRONLY | constants.O_RDWR),
    append: has(constants.O_APPEND),
    create: has(constants.O_CREAT),
    exclusive: has(constants.O_CREAT) && has(constants.O_EXCL),
    truncate: has(constants.O_TRUNC),
    directory: has(constants.O_DIRECTORY),
    noFollow: has(constants.O_NOFOLLOW),
    durable: has(constants.O_SYNC | constants.O_DSYNC),
  };
}

/** The contract's flags for a file that is known to exist: they give the access, and neither create nor truncate. */
export function reopeningFlags({ read, write, append }: Flags): OpenFlags {
  if (!write) return "r";
  return append ? (read ? "a+" : "a") : "r+";
}

/** The contract's flags that create a file with this access. */
export function creatingFlags({ read, append, exclusive }: Flags): OpenFlags {
  return `${append ? "a" : "w"}${exclusive ? "x" : ""}${read ? "+" : ""}`;
}
