import {
  baseName,
  childPath,
  type DirentEntry,
  type EntryType,
  foldCase,
  parentPath,
  type WalkEntry,
} from "@stratafs/contract";
import type { Database } from "better-sqlite3";
import { plain } from "./content.js";
import { damaged } from "./errors.js";
import { DIRECTORY, ROOT, TYPES } from "./format.js";
import { NODE_COLUMNS, type Node, type NodeRow, type Nodes, toNode } from "./nodes.js";

const MOST_CACHED = 8192;

/** The names of entries. Each belongs to its directory's node and not to a path, so moving a directory changes one row. */
export class Tree {
  readonly #sql;
  /** Directories by the key of their path, so that finding an entry takes one query at any depth. */
  readonly #directories = new Map<string, Node>();

  constructor(
    db: Database,
    private readonly nodes: Nodes,
    private readonly caseSensitive: boolean,
  ) {
    const named = "FROM names JOIN main.nodes ON id = node WHERE parent = ? AND key = ?";
    this.#sql = {
      find: db.prepare<[number, string], NodeRow>(`SELECT ${NODE_COLUMNS}, coalesce(spelling, key) ${named}`).raw(),
      small: db
        .prepare<[number, string], Buffer>(`SELECT tail ${named} AND names.type = 0 AND length(tail) = size`)
        .pluck(),
      // One string for a whole directory crosses from SQLite several times faster than a row for each entry.
      list: db
        .prepare<[number], [names: string | null, directories: string | null, count: number]>(
          `SELECT group_concat(type || coalesce(spelling, key), '/'), group_concat(node) FILTER (WHERE type = ${DIRECTORY}),
           count(*) FROM names WHERE parent = ?`,
        )
        .raw(),
      link: db.prepare("INSERT INTO names VALUES (?, ?, ?, ?, ?)"),
      unlink: db.prepare("DELETE FROM names WHERE parent = ? AND key = ?"),
    };
  }

  /** Drops what is known of directories. Whoever moves, removes or describes one must call this. */
  forget(): void {
    this.#directories.clear();
  }

  find(path: string): Node | undefined {
    const key = this.#key(path);
    const known = this.#directories.get(key);
    if (known) return known;
    if (path === "/") return this.#remember(key, this.#root());
    const parent = this.#directory(parentPath(path));
    const row = parent && this.#sql.find.get(parent.id, baseName(key));
    if (!row) return undefined;
    const node = toNode(row);
    if (!this.caseSensitive) node.path = childPath(parent.path as string, row[12] as string);
    return node.type === "directory" ? this.#remember(key, node) : node;
  }

  /** The content of a file that is all in its own row. */
  readSmall(path: string): Uint8Array | undefined {
    const parent = this.#directory(parentPath(path));
    const bytes = parent && this.#sql.small.get(parent.id, this.#key(baseName(path)));
    return bytes && plain(bytes);
  }

  list(directory: number): DirentEntry[] {
    const entries: DirentEntry[] = [];
    this.#each(directory, (name, type) => entries.push({ name, type }));
    return entries;
  }

  walk(path: string, directory: Node): WalkEntry[] {
    const entries: WalkEntry[] = [];
    this.#descend(path, directory, (path, type) => entries.push({ path, type }));
    return entries;
  }

  /** The nodes of a directory and of every directory beneath it. */
  directoriesIn(directory: Node): Iterable<number> {
    return this.#descend("/", directory).keys();
  }

  link(path: string, id: number, type: EntryType): void {
    const parent = this.#directory(parentPath(path)) as Node;
    const name = baseName(path);
    const key = this.#key(name);
    this.#sql.link.run(parent.id, key, name === key ? null : name, TYPES.indexOf(type), id);
    this.nodes.touch(parent);
  }

  unlink(path: string): void {
    const parent = this.#directory(parentPath(path)) as Node;
    this.#sql.unlink.run(parent.id, this.#key(baseName(path)));
    this.nodes.touch(parent);
  }

  #descend(path: string, directory: Node, visit?: (path: string, type: EntryType) => void): Map<number, string> {
    const found = new Map([[directory.id, path === "/" ? "" : path]]);
    for (const [id, prefix] of found) {
      this.#each(id, (name, type, child) => {
        const path = `${prefix}/${name}`;
        visit?.(path, type);
        if (child === undefined) return;
        if (found.has(child)) throw damaged("a directory contains itself");
        found.set(child, path);
      });
    }
    return found;
  }

  #each(directory: number, visit: (name: string, type: EntryType, directory: number | undefined) => void): void {
    const [names, directories, count] = this.#sql.list.get(directory) ?? [];
    if (!names) return;
    const ids = directories?.split(",") ?? [];
    const typedNames = names.split("/");
    if (typedNames.length !== count) throw damaged("a name holds a slash");
    let next = 0;
    for (const typedName of typedNames) {
      const type = TYPES[typedName.charCodeAt(0) - 48];
      const name = typedName.slice(1);
      if (type === undefined || name === "" || name === "." || name === "..")
        throw damaged("an entry has an invalid name");
      visit(name, type, type === "directory" ? Number(ids[next++]) : undefined);
    }
  }

  /** From its parent if that is known. Else from the top, so that a deep path whose first name is missing is cheap. */
  #directory(path: string): Node | undefined {
    const known = this.#directories.get(this.#key(path));
    if (known) return known;
    const above = parentPath(path);
    let node = this.find("/");
    for (let end = this.#directories.has(this.#key(above)) ? above.length : 0; path !== "/" && end >= 0; ) {
      end = path.indexOf("/", end + 1);
      node = this.find(end < 0 ? path : path.slice(0, end));
      if (node?.type !== "directory") return undefined;
    }
    return node;
  }

  #root(): Node {
    const root = this.nodes.get(ROOT);
    if (!root) throw damaged("it has no root directory");
    if (!this.caseSensitive) root.path = "/";
    return root;
  }

  #remember(key: string, directory: Node): Node {
    if (this.#directories.size >= MOST_CACHED) this.forget();
    this.#directories.set(key, directory);
    return directory;
  }

  #key(text: string): string {
    return this.caseSensitive ? text : foldCase(text);
  }
}
