import type { NewEntry } from "@stratafs/engine";
import type { Database } from "better-sqlite3";
import { type Node, Nodes } from "./nodes.js";

const LONGEST_TAIL = 4096;
const SHORTEST_PART = 64 << 10;

/**
 * The bytes of files. They lie in numbered chunks, where a short or missing chunk stands for zeros, except for a short
 * tail in the file's own row. So a small file is one row, and a small append rewrites no chunk.
 */
export class Content {
  readonly nodes: Nodes;
  readonly #sql;
  readonly #longestTail: number;

  constructor(
    db: Database,
    schema: "main" | "temp",
    private readonly chunkSize: number,
  ) {
    const table = `${schema}.chunks`;
    this.nodes = new Nodes(db, schema);
    this.#longestTail = Math.min(LONGEST_TAIL, chunkSize);
    this.#sql = {
      get: db.prepare<[number, number], Buffer>(`SELECT data FROM ${table} WHERE node = ? AND number = ?`).pluck(),
      set: db.prepare(`INSERT INTO ${table} VALUES (?, ?, ?) ON CONFLICT DO UPDATE SET data = excluded.data`),
      dropFrom: db.prepare(`DELETE FROM ${table} WHERE node = ? AND number >= ?`),
    };
  }

  /** Makes the node of a new entry. A link's text is its tail. */
  create(id: number, entry: NewEntry): void {
    if (entry.type === "file") {
      this.nodes.insert(id, entry, entry.bytes.length, this.#fill(id, entry.bytes));
    } else {
      const text = entry.type === "symlink" ? Buffer.from(entry.target) : null;
      this.nodes.insert(id, entry, text?.length ?? 0, text);
    }
  }

  replace(file: Node, bytes: Uint8Array): void {
    if (file.size > file.tailSize) this.#sql.dropFrom.run(file.id, 0);
    this.nodes.resize(file, bytes.length, this.#fill(file.id, bytes));
  }

  /** The bytes from `start` up to `end`, which is within the file. */
  read(file: Node, start: number, end: number): Uint8Array {
    const { chunkSize } = this;
    const tailStart = file.size - file.tailSize;
    let bytes: Uint8Array | undefined;
    const take = (piece: Uint8Array | undefined, position: number) => {
      if (piece === undefined) return;
      if (position === start && piece.length === end - start) {
        bytes = plain(piece);
      } else {
        bytes ??= new Uint8Array(end - start);
        bytes.set(piece.subarray(Math.max(0, start - position), end - position), Math.max(0, position - start));
      }
    };
    for (let number = Math.floor(start / chunkSize); number * chunkSize < Math.min(end, tailStart); number++) {
      take(this.#sql.get.get(file.id, number), number * chunkSize);
    }
    if (end > tailStart) take(this.nodes.tail(file), tailStart);
    return bytes ?? new Uint8Array(end - start);
  }

  /** What `read` gives, cut where chunks end, so that a whole chunk is handed on as SQLite gave it. */
  readParts(file: Node, start: number, end: number): Uint8Array[] {
    const step = Math.max(this.chunkSize, SHORTEST_PART);
    const parts: Uint8Array[] = [];
    for (let at = start; at < end; ) {
      const next = Math.min(end, at + step - (at % step));
      parts.push(this.read(file, at, next));
      at = next;
    }
    return parts;
  }

  write(file: Node, position: number, bytes: Uint8Array): void {
    if (bytes.length === 0) return;
    const size = Math.max(file.size, position + bytes.length);
    if (position === file.size && file.tailSize + bytes.length <= this.#longestTail) {
      this.nodes.resize(file, size, Buffer.concat([this.nodes.tail(file), bytes]));
    } else {
      this.#settleTail(file);
      this.#patch(file.id, position, bytes);
      this.nodes.resize(file, size, null);
    }
  }

  truncate(file: Node, size: number): void {
    if (size > file.size - file.tailSize) this.#settleTail(file);
    if (size < file.size) {
      const last = Math.floor(size / this.chunkSize);
      const kept = size % this.chunkSize;
      const chunk = kept > 0 ? this.#sql.get.get(file.id, last) : undefined;
      this.#sql.dropFrom.run(file.id, last);
      if (chunk) this.#sql.set.run(file.id, last, chunk.subarray(0, kept));
    }
    this.nodes.resize(file, size, null);
  }

  /** Stores the bytes of a file that has no chunks. Returns its tail. */
  #fill(id: number, bytes: Uint8Array): Uint8Array | null {
    if (bytes.length <= this.#longestTail) return bytes.length > 0 ? bytes : null;
    this.#patch(id, 0, bytes);
    return null;
  }

  /** Copies a file's tail into its chunks. */
  #settleTail(file: Node): void {
    this.#patch(file.id, file.size - file.tailSize, this.nodes.tail(file));
  }

  #patch(id: number, position: number, bytes: Uint8Array): void {
    const { chunkSize } = this;
    for (let done = 0; done < bytes.length; ) {
      const number = Math.floor((position + done) / chunkSize);
      const offset = (position + done) % chunkSize;
      const piece = bytes.subarray(done, done + chunkSize - offset);
      this.#sql.set.run(
        id,
        number,
        piece.length === chunkSize ? piece : splice(this.#sql.get.get(id, number), offset, piece),
      );
      done += piece.length;
    }
  }
}

/** A chunk with `piece` written over it at `offset`. */
function splice(chunk: Uint8Array | undefined, offset: number, piece: Uint8Array): Uint8Array {
  if (chunk === undefined && offset === 0) return piece;
  const spliced = new Uint8Array(Math.max(chunk?.length ?? 0, offset + piece.length));
  if (chunk) spliced.set(chunk);
  spliced.set(piece, offset);
  return spliced;
}

/** The same memory without `Buffer`'s ways, such as a `slice` that does not copy. */
export function plain(bytes: Uint8Array): Uint8Array {
  return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
}
