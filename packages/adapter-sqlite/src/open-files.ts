import { Refusal, type StoreFile } from "@stratafs/engine";
import type { Database } from "better-sqlite3";
import { Content } from "./content.js";
import type { Node } from "./nodes.js";

/**
 * The files that one connection has open. A file that is removed meanwhile moves to SQLite's temporary database, which
 * is on disk but has no name: it rolls back with the rest, is never shipped, and is gone after a crash.
 */
export class OpenFiles {
  readonly #handles = new Map<number, number>();
  #removed: Content | undefined;

  constructor(
    private readonly db: Database,
    private readonly content: Content,
    private readonly chunkSize: number,
  ) {}

  get any(): boolean {
    return this.#handles.size > 0;
  }

  open(id: number, sync: () => void): StoreFile {
    this.#handles.set(id, (this.#handles.get(id) ?? 0) + 1);
    return {
      read: (start, end) => {
        const [content, file] = this.#find(id);
        return start < file.size ? content.read(file, start, Math.min(end, file.size)) : new Uint8Array();
      },
      readParts: (start, end) => {
        const [content, file] = this.#find(id);
        return content.readParts(file, start, Math.min(end, file.size));
      },
      write: (position, bytes) => {
        const [content, file] = this.#find(id);
        content.write(file, position ?? file.size, bytes);
      },
      truncate: (size) => {
        const [content, file] = this.#find(id);
        content.truncate(file, size);
      },
      stat: () => this.#find(id)[1],
      sync,
      close: () => this.#close(id),
    };
  }

  /** Keeps a node that is about to be deleted, if it is open. */
  rescue(id: number): void {
    if (!this.#handles.has(id)) return;
    this.#removed ??= new Content(this.db, "temp", this.chunkSize);
    this.db.prepare("INSERT INTO temp.nodes SELECT * FROM main.nodes WHERE id = ?").run(id);
    this.db.prepare("INSERT INTO temp.chunks SELECT * FROM main.chunks WHERE node = ?").run(id);
  }

  #find(id: number): [Content, Node] {
    const file = this.content.nodes.get(id);
    if (file) return [this.content, file];
    const removed = this.#removed?.nodes.get(id);
    if (removed) return [this.#removed as Content, removed];
    throw new Refusal("ESTALE", "the file was removed through another connection to the database");
  }

  #close(id: number): void {
    const others = (this.#handles.get(id) as number) - 1;
    if (others > 0) {
      this.#handles.set(id, others);
      return;
    }
    this.#handles.delete(id);
    if (!this.#removed?.nodes.get(id)) return;
    this.db.prepare("DELETE FROM temp.nodes WHERE id = ?").run(id);
    this.db.prepare("DELETE FROM temp.chunks WHERE node = ?").run(id);
  }
}
