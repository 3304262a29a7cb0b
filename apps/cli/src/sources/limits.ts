import type { ArchiveLimits } from "@stratafs/adapter-tar";
import { UsageError } from "../errors.js";
import { parseSize } from "../program/values.js";

const NAMES: (keyof ArchiveLimits)[] = ["entries", "headerBytes", "indexBytes", "unpackedBytes"];

/** Reads limits such as "entries=4M". Of two with one name, the later wins. */
export function parseLimits(texts: string[]): ArchiveLimits {
  const limits: ArchiveLimits = {};
  for (const text of texts) {
    const name = NAMES.find((name) => text.startsWith(`${name}=`));
    if (!name) throw new UsageError(`--limit must be NAME=AMOUNT, with one of ${NAMES.join(", ")}, not '${text}'`);
    limits[name] = parseSize(`--limit ${name}`, text.slice(name.length + 1));
  }
  return limits;
}
