import type { ArchiveLimits } from "@stratafs/adapter-tar";
import { UsageError } from "../errors.js";
import { parseSize } from "../program/values.js";

const NAMES: (keyof ArchiveLimits)[] = ["entries", "headerBytes", "indexBytes", "unpackedBytes"];

/** Adds a limit such as "entries=4M" to those that were given before it. */
export function parseLimit(text: string, before: ArchiveLimits | undefined): ArchiveLimits {
  const name = NAMES.find((name) => text.startsWith(`${name}=`));
  if (!name) throw new UsageError(`--limit must be NAME=AMOUNT, with one of ${NAMES.join(", ")}, not '${text}'`);
  return { ...before, [name]: parseSize(`--limit ${name}`, text.slice(name.length + 1)) };
}
