import { randomInt } from "node:crypto";
import type { Entry, Metadata, NewEntry } from "@stratafs/engine";
import type { Database } from "better-sqlite3";
import { damaged } from "./errors.js";
import { TYPES } from "./format.js";

/** An entry apart from its name. */
export interface Node extends Entry {
  id: number;
  /** How many of a file's last bytes are in its own row and not in chunks. */
  tailSize: number;
}

/** What `toNode` needs of a row of `nodes`. */
export const NODE_COLUMNS = `id, nodes.type, size, mode, uid, gid, atime, mtime, ctime, birthtime, version,
  iif(nodes.type = ${TYPES.indexOf("symlink")}, CAST(tail AS TEXT), length(tail))`;

type Owner = number | null;
type Times = [atime: number, mtime: number, ctime: number, birthtime: number];
/** `NODE_COLUMNS`, then whatever else a query asks for. */
export type NodeRow = [number, number, number, number, Owner, Owner, ...Times, number, string | number | null, string?];

export function toNode(row: NodeRow): Node {
  const type = TYPES[row[1]];
  if (type === undefined) throw damaged("an entry has an unknown type");
  const tail = row[11];
  return {
    id: row[0],
    type,
    size: row[2],
    mode: row[3],
    uid: row[4] ?? undefined,
    gid: row[5] ?? undefined,
    atimeMs: row[6],
    mtimeMs: row[7],
    ctimeMs: row[8],
    birthtimeMs: row[9],
    version: row[10],
    target: typeof tail === "string" ? tail : undefined,
    tailSize: typeof tail === "number" ? tail : 0,
    path: undefined,
  };
}

/**
 * The rows of a `nodes` table. Versions count up from a random start, so none comes back after a rollback, and two
 * connections need not agree on a counter.
 */
export class Nodes {
  readonly #sql;
  #version = randomInt(2 ** 47, 2 ** 48 - 1) * 16;

  constructor(db: Database, schema: "main" | "temp") {
    const table = `${schema}.nodes`;
    this.#sql = {
      get: db.prepare<[number], NodeRow>(`SELECT ${NODE_COLUMNS} FROM ${table} WHERE id = ?`).raw(),
      tail: db.prepare<[number], Buffer | null>(`SELECT tail FROM ${table} WHERE id = ?`).pluck(),
      insert: db.prepare(`INSERT INTO ${table} VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`),
      resize: db.prepare(`UPDATE ${table} SET size = ?, tail = ?, mtime = ?, ctime = ?, version = ? WHERE id = ?`),
      touch: db.prepare(`UPDATE ${table} SET mtime = ?, ctime = ?, version = ? WHERE id = ?`),
      describe: db.prepare(
        `UPDATE ${table} SET mode = ?, uid = ?, gid = ?, atime = ?, mtime = ?, ctime = ?, version = ? WHERE id = ?`,
      ),
    };
  }

  get(id: number): Node | undefined {
    const row = this.#sql.get.get(id);
    return row && toNode(row);
  }

  /** A file's last bytes, which are in no chunk. */
  tail(file: Node): Uint8Array {
    return (file.tailSize > 0 && this.#sql.tail.get(file.id)) || new Uint8Array();
  }

  insert(id: number, { type, mode, uid, gid }: NewEntry, size: number, tail: Uint8Array | null): void {
    const now = Date.now();
    this.#sql.insert.run(id, TYPES.indexOf(type), size, mode, uid, gid, now, now, now, now, ++this.#version, tail);
  }

  /** Records that a file's content changed. */
  resize(file: Node, size: number, tail: Uint8Array | null): void {
    const now = Date.now();
    this.#sql.resize.run(size, tail, now, now, ++this.#version, file.id);
  }

  /** Records that a directory's entries changed, in its row and in `directory` itself. */
  touch(directory: Node): void {
    const now = Date.now();
    this.#sql.touch.run(now, now, ++this.#version, directory.id);
    directory.mtimeMs = directory.ctimeMs = now;
    directory.version = this.#version;
  }

  /** Sets the fields that are given, and always the change time and the version. */
  describe(node: Node, metadata: Metadata): void {
    const {
      mode = node.mode,
      uid = node.uid,
      gid = node.gid,
      atimeMs = node.atimeMs,
      mtimeMs = node.mtimeMs,
    } = metadata;
    this.#sql.describe.run(mode, uid, gid, atimeMs, mtimeMs, Date.now(), ++this.#version, node.id);
  }
}
