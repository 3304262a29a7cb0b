import { baseName, type DirentEntry, splitPath } from "@stratafs/contract";
import type { Store } from "@stratafs/engine";
import { readChunks } from "./chunks.js";
import { type Ask, CAPABILITIES, type EntryRecord, ROOT, type RootRecord } from "./records.js";

/** Reads the tree, and remembers all that it has seen. So it is right only while nobody else changes the database. */
export class Reader implements Store<EntryRecord> {
  readonly capabilities = CAPABILITIES;
  /** The answer for each key that was asked for. */
  readonly seen = new Map<string, EntryRecord | undefined | Promise<EntryRecord | undefined>>();
  /** The directories whose entries are all in `seen`. */
  readonly listed = new Set<EntryRecord>();

  constructor(protected readonly ask: Ask) {}

  get(key: string) {
    if (!this.seen.has(key)) {
      const stored = this.ask<EntryRecord | undefined>((objects) => objects.get(key));
      this.seen.set(key, key === ROOT ? stored.then((root) => root ?? emptyRoot()) : stored);
    }
    return this.seen.get(key);
  }

  async lookup(path: string): Promise<EntryRecord | undefined> {
    let entry = await this.get(ROOT);
    for (const name of splitPath(path)) {
      if (entry?.type !== "directory") return undefined;
      await this.enter?.(entry);
      const key = `${entry.id}/${name}`;
      entry = await (this.listed.has(entry) ? this.seen.get(key) : this.get(key));
    }
    return entry;
  }

  /** Called before a name is looked up in a directory. */
  protected enter?(directory: EntryRecord): unknown;

  /** Fetches a directory's entries: all, or at most `limit`. */
  async list(_path: string, directory: EntryRecord, limit?: number): Promise<DirentEntry[]> {
    // "0" is the character after "/".
    const range = IDBKeyRange.bound(`${directory.id}/`, `${directory.id}0`, true, true);
    const entries = await this.ask<EntryRecord[]>((objects) => objects.getAll(range, limit));
    if (entries.length !== limit) this.listed.add(directory);
    return entries.map((entry) => {
      if (!this.seen.has(entry.key)) this.seen.set(entry.key, entry);
      return { name: baseName(entry.key), type: entry.type };
    });
  }

  read(_path: string, file: EntryRecord, start: number, end: number): Promise<Uint8Array> {
    return readChunks(this.ask, file, start, end);
  }
}

function emptyRoot(): RootRecord {
  // The clock starts from the time, so that a database made again under the same name repeats no version.
  return {
    key: ROOT,
    type: "directory",
    id: 0,
    version: 0,
    size: 0,
    mode: 0o755,
    mtimeMs: 0,
    clock: Date.now() * 1000,
  };
}
