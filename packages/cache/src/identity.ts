import { compareNames } from "@stratafs/contract";
import { hashOf } from "./digests.js";
import type { Content } from "./folder.js";

/** Digests by name, sorted. */
type Digests = [name: string, digest: string][];

/** All that decides whether a step is a hit, in parts that can be compared to explain a miss. */
export interface Identity {
  key: string;
  /** A digest of the steps before this one, and of their layers. */
  earlier: string;
  /** A digest of the step's globs. */
  globs: string;
  values: Digests;
  inputs: Digests;
  /** The whole folder, for a step without outputs. */
  folder: Digests;
}

/** The digests of named things. */
export function digestsOf<T>(named: Iterable<[string, T]>, essence: (thing: T) => unknown = (thing) => thing): Digests {
  const digests = Array.from(named, ([name, thing]): Digests[0] => [name, hashOf(essence(thing)).slice(0, 32)]);
  return digests.sort(([a], [b]) => compareNames(a, b));
}

/** What counts of an input. The other mode bits vary with each machine's umask. */
export const inputEssence = ({ type, mode, value }: Content) => [type, type === "file" && (mode & 0o100) !== 0, value];

/** What sets a step apart from an earlier run with the same key, or undefined if nothing does. */
export function explainMiss(now: Identity, then: Identity): string | undefined {
  if (now.globs !== then.globs) return "its input, output or ignore globs changed";
  return (
    firstChange(now.values, then.values, (name) => name) ??
    firstChange(now.inputs, then.inputs, (path) => `the input '${path.slice(1)}'`) ??
    (now.earlier === then.earlier ? undefined : "an earlier step changed") ??
    firstChange(now.folder, then.folder, (path) => `the step has no outputs, and '${path.slice(1)}'`)
  );
}

function firstChange(now: Digests, then: Digests, subject: (name: string) => string): string | undefined {
  const old = new Map(then);
  const changes: [name: string, how: string][] = [];
  for (const [name, digest] of now) {
    if (old.get(name) !== digest) changes.push([name, old.has(name) ? "changed" : "is new"]);
    old.delete(name);
  }
  for (const name of old.keys()) changes.push([name, "is gone"]);
  const [first] = changes;
  return first && `${subject(first[0])} ${first[1]}${changes.length > 1 ? ` (and ${changes.length - 1} more)` : ""}`;
}
