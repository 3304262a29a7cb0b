import type { FsAdapter, OptionalMethods, SyncFsAdapter } from "@stratafs/contract";
import type { Sketch } from "./tree.js";

/** An adapter as a case sees it. A case uses only the optional members that it `needs`. */
export type Subject = FsAdapter &
  OptionalMethods &
  Required<Pick<FsAdapter, "transaction" | "which" | "revision">> & { sync: SyncFsAdapter };

/** What a case works with. */
export interface Scene {
  /** A fresh adapter that holds the case's tree. */
  fs: Subject;
  /** A file's content as text. */
  read(path: string): Promise<string>;
  /** Writes text as bytes. */
  write(path: string, text: string): Promise<void>;
  /** Demands that the adapter holds exactly this. */
  holds(sketch: Sketch): Promise<void>;
  /** Demands that the adapter holds exactly what it began with. */
  unchanged(): Promise<void>;
  /** A second adapter with the same tree. */
  twin(): Promise<Subject>;
}

/** One rule, and the scenario that shows it. */
export interface Case {
  name: string;
  needs?: Need[];
  tree?: Sketch;
  modes?: Record<string, number>;
  run(scene: Scene): Promise<void>;
}

const METHODS = [
  "open",
  "createWriteStream",
  "utimes",
  "realpath",
  "lookup",
  "readPlain",
  "walk",
  "watch",
  "flush",
  "close",
  "transaction",
  "which",
  "revision",
  "sync",
] as const;

function declarations(fs: FsAdapter) {
  const can = fs.capabilities();
  const restricted = fs.identity !== undefined && fs.identity.uid !== 0;
  return {
    "write access": !can.readOnly,
    readOnly: can.readOnly === true,
    symlinks: can.symlinks,
    "symlinks: false": !can.symlinks,
    permissions: can.permissions,
    "permissions: false": !can.permissions,
    caseSensitive: can.caseSensitive,
    "caseSensitive: false": !can.caseSensitive,
    times: can.times !== false,
    "times: false": can.times === false,
    ranges: can.ranges === true,
    atomicRename: can.atomicRename !== false,
    exactVersions: can.exactVersions === true,
    "an identity other than root": restricted,
    "no identity, or root's": !restricted,
  };
}

/** A capability or optional member without which a case does not apply. */
export type Need = keyof ReturnType<typeof declarations> | (typeof METHODS)[number];

/** The needs that an adapter meets. */
export function needsMetBy(fs: FsAdapter): Set<string> {
  const declared = Object.entries(declarations(fs)).flatMap(([need, met]) => (met ? [need] : []));
  return new Set([...declared, ...METHODS.filter((name) => fs[name] !== undefined)]);
}

/** The cases, each with further needs. */
export function needing(needs: Need[], cases: Case[]): Case[] {
  return cases.map((each) => ({ ...each, needs: [...needs, ...(each.needs ?? [])] }));
}
