import { filter } from "@stratafs/collections";
import type { Entry } from "./entry.js";
import type { File } from "./file.js";
import type { Folder } from "./folder.js";
import { Glob, type GlobOptions, type Pattern } from "./glob/glob.js";
import { Listing } from "./listing.js";
import { ifThere } from "./place.js";

/** How many files are asked for their size at once. */
const CONCURRENCY = 32;

/** What a set covers: the entries directly inside a set of folders, or the files of a set of files. */
export interface SetStats {
  files: number;
  folders: number;
  /** The files and folders together. */
  entries: number;
  /** The sum of the files' sizes. */
  bytes: number;
}

/** A folder with what it holds, so that choosing and counting need only one listing. */
interface Visit {
  folder: Folder;
  entries: Entry[];
}

/** A folder and, if `deep`, those beneath it, without following links. */
export async function* visit(start: Folder, deep: boolean): AsyncGenerator<Visit> {
  const waiting = [start];
  for (let folder = waiting.pop(); folder; folder = waiting.pop()) {
    const listing = folder.entries().toArray();
    // The caller may have removed an outer folder on seeing it.
    const entries = await (folder === start ? listing : ifThere(listing));
    if (!entries) continue;
    yield { folder, entries };
    for (const entry of deep ? entries.toReversed() : [])
      if (entry.kind === "folder" && !entry.isLink) waiting.push(entry);
  }
}

async function* each<T, U>(source: AsyncIterable<T>, pick: (item: T) => U | Promise<U>): AsyncGenerator<U> {
  for await (const item of source) yield pick(item);
}

async function count(batches: AsyncIterable<Entry[]>): Promise<SetStats> {
  const stats = { files: 0, folders: 0, entries: 0, bytes: 0 };
  for await (const entries of batches) {
    const files = entries.filter((entry) => entry.kind === "file");
    stats.files += files.length;
    stats.folders += entries.length - files.length;
    stats.entries += entries.length;
    for (let at = 0; at < files.length; at += CONCURRENCY) {
      const sizes = await Promise.all(files.slice(at, at + CONCURRENCY).map((file) => ifThere(file.size())));
      for (const size of sizes) stats.bytes += size ?? 0;
    }
  }
  return stats;
}

/** Folders that have been chosen but not yet looked for. */
export class FolderSet extends Listing<Folder> {
  readonly #visits: () => AsyncIterable<Visit>;

  /** Sets come from `folder.self` and `folder.tree`. */
  constructor(visits: () => AsyncIterable<Visit>) {
    super(() => each(visits(), ({ folder }) => [folder]));
    this.#visits = visits;
  }

  /** Those of its folders whose name matches. */
  subset(pattern: Pattern, options?: GlobOptions): FolderSet {
    const glob = new Glob(pattern, options);
    return new FolderSet(() => filter(this.#visits(), ({ folder }) => glob.matches(folder.name)));
  }

  /** The files directly in its folders: all, those whose name matches, or those that pass a test. */
  catalog(choice: Pattern | ((file: File) => boolean | Promise<boolean>) = () => true, options?: GlobOptions): FileSet {
    const glob = typeof choice === "function" ? undefined : new Glob(choice, options);
    const chosen = typeof choice === "function" ? choice : (file: File) => glob?.matches(file.name);
    return new FileSet(() =>
      each(this.#visits(), async ({ entries }) => {
        const files: File[] = [];
        for (const entry of entries) if (entry.kind === "file" && (await chosen(entry))) files.push(entry);
        return files;
      }),
    );
  }

  /** Counts what its folders directly hold, in one pass. For `tree`, that is everything beneath the folder. */
  stats(): Promise<SetStats> {
    return count(each(this.#visits(), ({ entries }) => entries));
  }
}

/** Files that have been chosen but not yet looked for. */
export class FileSet extends Listing<File> {
  readonly #files: () => AsyncIterable<File[]>;

  /** Sets come from `catalog`. */
  constructor(files: () => AsyncIterable<File[]>) {
    super(files);
    this.#files = files;
  }

  /** Counts its files and their bytes, in one pass. */
  stats(): Promise<SetStats> {
    return count(this.#files());
  }
}
