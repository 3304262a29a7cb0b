import { childPath, splitPath } from "@stratafs/contract";
import { isMissing, type Task, wait } from "@stratafs/engine";
import type { HostPaths } from "../host-paths.js";
import type { Io } from "../io.js";

/** The directory in the root that holds a folder for each running transaction. */
export const JOURNAL = ".stratafs-journal";

/** The directory in a transaction's folder that takes content too large for memory as it is written. */
export const SPILL = "spill";

/** The version of the journal's format, with which each folder's name starts. */
export const FORMAT = 1;

// Any spelling counts, so that a disk that ignores case offers no way in.
const MENTION = /\.stratafs-journal/i;
const JOURNAL_NAME = /^\.stratafs-journal$/i;
const FOLDER = /^v(\d+)-([0-9a-f]+)-(\d+)-([0-9a-f]+)(\.applying)?$/;

/** What the name of a transaction's folder says. */
export interface FolderName {
  /** Stands for the machine, or container, in which `pid` means something. */
  place: string;
  pid: number;
  /** Tells one process's folders apart. */
  token: string;
  /** Whether the transaction is changing the tree. If its owner is gone, it must be undone. */
  applying: boolean;
}

/** The name of a transaction's folder. */
export function formatName({ place, pid, token, applying }: FolderName): string {
  return `v${FORMAT}-${place}-${pid}-${token}${applying ? ".applying" : ""}`;
}

/** Reads the name of an entry of the journal. It is `undefined` if the entry is no transaction's folder. */
export function parseName(name: string): FolderName | "newer" | undefined {
  if (Number(/^v(\d+)-[0-9a-f]{12}-/.exec(name)?.[1]) > FORMAT) return "newer";
  const [, version, place, pid, token, applying] = FOLDER.exec(name) ?? [];
  if (Number(version) !== FORMAT || !place || !token) return undefined;
  return { place, pid: Number(pid), token, applying: applying !== undefined };
}

/** A quick test that clears nearly every path of being in a journal. */
export function mentionsJournal(path: string): boolean {
  return MENTION.test(path);
}

/** Whether a name is reserved for journals. */
export function isJournalName(name: string): boolean {
  return JOURNAL_NAME.test(name);
}

/** The names in a journal; "foreign" if what has the journal's name is somebody's own; `undefined` if nothing has. */
export function* readJournal(io: Io, host: string): Task<string[] | "foreign" | undefined> {
  const stats = yield* wait(io.lstat(host));
  if (!stats?.isDirectory()) return stats && "foreign";
  try {
    const names = yield* wait(io.readdir(host));
    return names.length === 0 || names.some(parseName) ? names : "foreign";
  } catch (error) {
    if (isMissing(error)) return undefined;
    throw error;
  }
}

/** Whether a path is a journal or lies in one: the root's, or that of an adapter on a folder beneath it. */
export function* isInJournal(io: Io, paths: HostPaths, path: string): Task<boolean> {
  let reached = "/";
  for (const name of splitPath(path)) {
    reached = childPath(reached, name);
    if (isJournalName(name) && (yield* readJournal(io, paths.toHost(reached))) !== "foreign") return true;
  }
  return false;
}
