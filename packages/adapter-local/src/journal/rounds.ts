import { normalizePath, splitPath } from "@stratafs/contract";
import { type Metadata, Refusal, type Task, wait } from "@stratafs/engine";
import { CREATE, withFile, writeAll } from "../files.js";
import type { HostPaths } from "../host-paths.js";
import type { Io } from "../io.js";
import { flush } from "./durable.js";
import type { Folder } from "./folder.js";
import { isJournalName, JOURNAL } from "./names.js";

/**
 * One change to the tree. Slots and backups are numbered entries of the transaction's folder, and whether they are there
 * tells whether the change was made.
 */
export type Action =
  /** Renames the entry into its slot, which may be left by `back` or else is deleted at the end. */
  | { kind: "out"; path: string; slot: number }
  /** Renames an entry that went `out`, or a `new` one, from its slot to a free path. */
  | { kind: "back" | "new"; path: string; slot: number }
  /** Renames a new file over the old one, of which `backup` is a hard link. */
  | { kind: "swap"; path: string; slot: number; backup: number }
  /** Writes over the old file, of which `backup` is a copy, where a new one could not take its place. */
  | { kind: "overwrite"; path: string; slot: number; backup: number; version: string; before: Metadata }
  | { kind: "metadata"; path: string; before: Metadata; after: Metadata };

/** Actions that do not depend on each other, so that a power cut may keep any of them. */
export interface Round {
  host: string;
  actions: Action[];
  /** By the disk's clock. All new content is older, so a newer file is somebody else's work. */
  writtenMs: number;
}

const ROUND = /^round-(\d+)\.json$/;

/** Reading more than this could exhaust memory. It holds about a million actions. */
const LARGEST_ROUND = 2 ** 28;

/** Durably records a round, whole or not at all, along with the slots and backups made for it. */
export function* writeRound(io: Io, folder: Folder, number: number, actions: Action[]): Task<void> {
  const bytes = Buffer.from(JSON.stringify(actions));
  if (bytes.length > LARGEST_ROUND) throw new Refusal("EFBIG", "too many changes for one transaction");
  const draft = folder.at("draft");
  yield* withFile(io, io.open(draft, CREATE, 0o600), function* (fd) {
    yield* writeAll(io, fd, bytes);
    yield* wait(io.fsync(fd));
  });
  // A missing slot means that its action was done, so no round may be there before its slots are.
  yield* flush(io, folder.host);
  yield* wait(io.rename(draft, folder.at(`round-${number}.json`)));
  yield* flush(io, folder.host);
}

/** The rounds in a folder, last first. They may have come from anywhere, so nothing in them is taken on trust. */
export function* readRounds(io: Io, paths: HostPaths, folder: string): Task<Round[]> {
  const numbered = (yield* wait(io.readdir(folder))).filter((name) => ROUND.test(name));
  const rounds: Round[] = [];
  for (const name of numbered.sort((a, b) => Number(ROUND.exec(b)?.[1]) - Number(ROUND.exec(a)?.[1]))) {
    const host = `${folder}/${name}`;
    const stats = yield* wait(io.lstat(host));
    const actions = stats?.isFile() && stats.size <= LARGEST_ROUND && parse(yield* wait(io.readFile(host, "utf8")));
    if (!stats || !Array.isArray(actions) || !actions.every((action) => isAction(action, paths))) throw damaged();
    rounds.push({ host, actions, writtenMs: stats.mtimeMs });
  }
  return rounds;
}

/** The refusal for a journal that this adapter cannot have written. */
export function damaged(): Refusal {
  return new Refusal("EIO", `the journal '/${JOURNAL}' is damaged. Save what you need from it, then delete it`);
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function isAction(value: unknown, paths: HostPaths): value is Action {
  const { kind, path, slot, backup, before, after } = Object(value) as Record<string, unknown>;
  if (typeof path !== "string" || path !== normalizePath(path) || path.includes("\0")) return false;
  if (!paths.canSpell(path) || isJournalName(splitPath(path)[0] ?? "")) return false;
  if (kind === "metadata") return isMetadata(before) && isMetadata(after);
  if (path === "/" || !Number.isSafeInteger(slot)) return false;
  if (kind === "out" || kind === "back" || kind === "new") return true;
  return Number.isSafeInteger(backup) && (kind === "swap" || (kind === "overwrite" && isMetadata(before)));
}

function isMetadata(value: unknown): boolean {
  return typeof value === "object" && value !== null && Object.values(value).every(Number.isFinite);
}
