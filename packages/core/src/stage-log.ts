import { errorCode } from "@stratafs/contract";
import { isMissing, Refusal, type Task, type WritableStore, wait } from "@stratafs/engine";
import { entryAt, type NodeRecord, removeTree } from "@stratafs/engine/internal";
import type { Applying } from "./applied.js";

const FORMAT = 1;
export const LOG = "/.stage/log";
export const CONTENT = "/.stage/content";

/** One step of a stage's history. */
export interface LogEntry {
  /** Whether `nodes` is the whole tree, so that no earlier entry matters. */
  whole: boolean;
  clock: number;
  nodes: NodeRecord[];
  dropped: number[];
  applying?: Applying | null;
}

/** A name for what is written before entry `head + 1` is. Once that entry exists, the name is in use or never will be. */
export const scratchPath = (head: number) => `${CONTENT}/${head}-${Math.random().toString(36).slice(2)}`;

export function* namesIn(store: WritableStore, directory: string): Task<string[]> {
  const entry = yield* wait(store.lookup(directory));
  return entry ? (yield* wait(store.list(directory, entry))).map(({ name }) => name) : [];
}

function* numbers(store: WritableStore): Task<number[]> {
  return (yield* namesIn(store, LOG))
    .map(Number)
    .filter(Boolean)
    .sort((a, b) => a - b);
}

/** Old entries go in ascending order. So while an entry is there, the absence of the next means that there never was one. */
export function* isLatest(store: WritableStore, head: number): Task<boolean> {
  return !(yield* wait(store.lookup(`${LOG}/${head + 1}`))) && !!(yield* wait(store.lookup(`${LOG}/${head}`)));
}

/** The entries after `head`, from the last whole one on, with the number of the last. */
export function* readAfter(store: WritableStore, head: number): Task<[entries: LogEntry[], last: number]> {
  const last = (yield* numbers(store)).at(-1) ?? 0;
  const entries: LogEntry[] = [];
  try {
    for (let number = last; number > head && !entries.at(-1)?.whole; number--) {
      const path = `${LOG}/${number}/entry.json`;
      const file = yield* entryAt(store, path);
      const entry = JSON.parse(new TextDecoder().decode(yield* wait(store.read(path, file, 0, file.size))));
      if (entry.format > FORMAT) throw new Refusal("ENOTSUP", `the stage has format ${entry.format}. Upgrade StrataFS`);
      if (!Array.isArray(entry.nodes)) throw new SyntaxError();
      entries.push(entry);
    }
  } catch (error) {
    // Another layer may have been clearing old entries away.
    if (isMissing(error) && (yield* numbers(store)).at(-1) !== last) return yield* readAfter(store, head);
    if (!isMissing(error) && !(error instanceof SyntaxError)) throw error;
    throw new Refusal("EIO", "the stage is damaged. Remove it to start afresh", error);
  }
  return [entries.reverse(), last];
}

/**
 * Adds entry `head + 1`, unless another layer has. Renaming a directory fails if a full one has the name, which makes the
 * entry appear whole and to one writer only, with nothing but the contract's required methods.
 */
export function* append(store: WritableStore, head: number, text: string): Task<boolean> {
  const scratch = scratchPath(head);
  const bytes = new TextEncoder().encode(text.replace("{", `{"format":${FORMAT},`));
  yield* wait(store.put(scratch, { type: "directory", mode: 0o755 }, undefined));
  try {
    yield* wait(store.put(`${scratch}/entry.json`, { type: "file", mode: 0o644, bytes }, undefined));
    yield* wait(store.move(scratch, `${LOG}/${head + 1}`, yield* entryAt(store, scratch), undefined));
  } catch (error) {
    yield* remove(store, scratch);
    if (head > 0 ? yield* isLatest(store, head) : !/^E(NOTEMPTY|EXIST|NOENT)/.test(errorCode(error) ?? "")) throw error;
    return false;
  }
  // The number may have been free only because it was cleared away long ago.
  return head === 0 || !!(yield* wait(store.lookup(`${LOG}/${head}`)));
}

/** Clears away what a whole entry has made needless. The last two before it stay, for writers that are checking theirs. */
export function* clearBefore(store: WritableStore, whole: number): Task<void> {
  for (const number of yield* numbers(store))
    if (number < whole - 2 && !(yield* remove(store, `${LOG}/${number}`))) return;
}

/** Leftovers cost only space, and the next sweep finds them, so failing to remove one fails no call. */
export function* remove(store: WritableStore, path: string): Task<boolean> {
  try {
    yield* removeTree(store, path, yield* entryAt(store, path));
    return true;
  } catch (error) {
    return isMissing(error);
  }
}
