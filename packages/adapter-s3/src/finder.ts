import type { Entry } from "@stratafs/engine";
import type { Client } from "./client.js";
import { fits, hasLongPart, wellFormed } from "./keys.js";
import { head, pages, type S3Object } from "./objects.js";

/** An entry with the object that stands for it. A directory has one only if it has a marker. */
export interface S3Entry extends Entry {
  object?: S3Object | undefined;
}

const MOST_HINTS = 4096;

/** Finds what a path is in as few requests as it can. Nothing that one call learns is trusted by the next. */
export class Finder {
  constructor(
    private readonly client: Client,
    /** Directories that had a marker when last seen. They only decide what is asked first. */
    private readonly marked = new Set<string>(),
    private readonly learned?: Map<string, S3Entry | "nothing" | "no file">,
  ) {}

  /** A finder that remembers its answers. */
  forOneCall(): Finder {
    return new Finder(this.client, this.marked, new Map());
  }

  /** The key of a file. */
  key(path: string): string {
    return this.client.settings.prefix + wellFormed(path.slice(1));
  }

  /** What the keys in a directory start with, which is also the key of its marker. */
  prefix(directory: string): string {
    return directory === "/" ? this.client.settings.prefix : `${this.key(directory)}/`;
  }

  async find(path: string): Promise<S3Entry | undefined> {
    if (path === "/") return toDirectory(undefined);
    const known = this.learned?.get(path);
    if (typeof known === "object") return known;
    if (known === "nothing" || !fits(this.key(path))) return undefined;
    const entry =
      (await this.#findMarked(path)) ??
      (known === "no file" ? undefined : await this.#findFile(path)) ??
      (await this.#findByListing(path));
    this.learned?.set(path, entry ?? "nothing");
    return entry;
  }

  noteNoFile(path: string): void {
    this.learned?.set(path, "no file");
  }

  noteMarked(directory: string): void {
    if (this.marked.size >= MOST_HINTS) this.marked.clear();
    this.marked.add(directory);
    this.learned?.delete(directory);
  }

  /** To be called after a change, with the path that it removed, if any. */
  forget(removed?: string): void {
    this.learned?.clear();
    if (removed) this.marked.delete(removed);
  }

  /** A HEAD costs a twelfth of a listing, so it is worth trying where a marker is expected. */
  async #findMarked(path: string): Promise<S3Entry | undefined> {
    if (!this.marked.has(path)) return undefined;
    const marker = await head(this.client, this.prefix(path));
    if (!marker) this.marked.delete(path);
    return marker && toDirectory(marker);
  }

  async #findFile(path: string): Promise<S3Entry | undefined> {
    const key = this.key(path);
    const object = await (hasLongPart(key) ? this.#listed(key) : head(this.client, key));
    if (!object) return undefined;
    const { size, mtimeMs, etag } = object;
    return {
      type: "file",
      size,
      mode: 0o644,
      mtimeMs,
      version: etag && `${etag.replaceAll('"', "")}@${mtimeMs}`,
      object,
    };
  }

  /** A key sorts before all others that start with it. */
  async #listed(key: string): Promise<S3Object | undefined> {
    for await (const { objects } of pages(this.client, key, { size: 1 })) {
      if (objects[0]) return objects[0].key === key ? objects[0] : undefined;
    }
    return undefined;
  }

  async #findByListing(path: string): Promise<S3Entry | undefined> {
    const prefix = this.prefix(path);
    if (!fits(prefix)) return undefined;
    for await (const { objects } of pages(this.client, prefix, { size: 1 })) {
      const [first] = objects;
      if (first?.key === prefix) this.noteMarked(path);
      if (first) return toDirectory(first.key === prefix ? first : undefined);
    }
    return undefined;
  }
}

function toDirectory(marker: S3Object | undefined): S3Entry {
  return { type: "directory", size: 0, mode: 0o755, mtimeMs: marker?.mtimeMs ?? 0, object: marker };
}
