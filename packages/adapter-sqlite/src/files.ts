import type { Metadata, NewEntry, OpenMode, StoreFile } from "@stratafs/engine";
import type { Connection } from "./connection.js";
import { Content } from "./content.js";
import { nodeTables, type Settings } from "./format.js";
import type { Node } from "./nodes.js";
import { OpenFiles } from "./open-files.js";
import { Tree } from "./tree.js";

/** Changes that keep names, content and open files in step. Each must be made within a transaction. */
export class Files {
  readonly content: Content;
  readonly tree: Tree;
  readonly #open: OpenFiles;
  readonly #sql;
  #lastId = 0;
  #lastIdIsCurrent = false;

  constructor(
    private readonly connection: Connection,
    { chunkSize, caseSensitive }: Settings,
  ) {
    const { db } = connection;
    if (!connection.readOnly) db.exec(nodeTables("temp"));
    this.content = new Content(db, "main", chunkSize);
    this.tree = new Tree(db, this.content.nodes, caseSensitive);
    this.#open = new OpenFiles(db, this.content, chunkSize);
    const children = "SELECT node FROM names WHERE parent = ?";
    this.#sql = {
      lastId: db.prepare<[], number>("SELECT max(retired_id, (SELECT max(id) FROM main.nodes)) FROM settings").pluck(),
      retire: db.prepare("UPDATE settings SET retired_id = :id WHERE retired_id < :id"),
      children: db.prepare<[number], number>(children).pluck(),
      deleteOne: ["main.chunks WHERE node", "main.nodes WHERE id"].map((rows) => db.prepare(`DELETE FROM ${rows} = ?`)),
      deleteChildren: [
        db.prepare(`DELETE FROM main.chunks WHERE node IN (${children})`),
        db.prepare(`DELETE FROM main.nodes WHERE id IN (${children})`),
        db.prepare("DELETE FROM names WHERE parent = ?"),
      ],
    };
    connection.onStale = () => {
      this.tree.forget();
      this.#lastIdIsCurrent = false;
    };
  }

  put(path: string, entry: NewEntry, existing: Node | undefined) {
    if (existing && entry.type === "file") this.content.replace(existing, entry.bytes);
    else this.#create(path, entry);
  }

  remove(path: string, node: Node) {
    this.#retireIds();
    this.#open.rescue(node.id);
    for (const statement of this.#sql.deleteOne) statement.run(node.id);
    this.tree.unlink(path);
    if (node.type === "directory") this.tree.forget();
  }

  removeTree(path: string, directory: Node) {
    this.#retireIds();
    for (const id of this.tree.directoriesIn(directory)) {
      if (this.#open.any) for (const child of this.#sql.children.all(id)) this.#open.rescue(child);
      for (const statement of this.#sql.deleteChildren) statement.run(id);
    }
    this.remove(path, directory);
  }

  move(from: string, to: string, node: Node, replaced: Node | undefined) {
    if (replaced && replaced.id !== node.id) this.remove(to, replaced);
    this.tree.unlink(from);
    this.tree.link(to, node.id, node.type);
    this.describe(node, {});
  }

  describe(node: Node, metadata: Metadata) {
    this.content.nodes.describe(node, metadata);
    if (node.type === "directory") this.tree.forget();
  }

  open(path: string, existing: Node | undefined, mode: OpenMode, fresh: NewEntry): StoreFile {
    if (existing && mode.truncate) this.content.truncate(existing, 0);
    return this.#open.open(existing?.id ?? this.#create(path, fresh), () => this.connection.makeDurable());
  }

  #create(path: string, entry: NewEntry): number {
    this.#lastId = this.#highestId() + 1;
    this.content.create(this.#lastId, entry);
    this.tree.link(path, this.#lastId, entry.type);
    return this.#lastId;
  }

  /** No id is used twice, or a handle could reach another file. Recording that here spares each creation a page. */
  #retireIds(): void {
    this.#sql.retire.run({ id: this.#highestId() });
  }

  #highestId(): number {
    if (!this.#lastIdIsCurrent) this.#lastId = Math.max(this.#lastId, this.#sql.lastId.get() as number);
    this.#lastIdIsCurrent = true;
    return this.#lastId;
  }
}
