import { FsError } from "@stratafs/contract";
import type { Entry } from "./entry.js";
import { Folder } from "./folder.js";
import { MountTable } from "./mount-table.js";
import type { Place } from "./place.js";
import type { FolderSet } from "./selectors.js";

/**
 * One named tree made of folders of any adapters, other virtual folders included. Its top holds only mounts, and cannot be
 * written. Flushing or closing it reaches the adapter of every mount.
 */
export class VirtualFolder extends Folder {
  readonly #table: MountTable;

  constructor(name: string) {
    const table = new MountTable(name);
    super(table, "/");
    this.#table = table;
  }

  /**
   * Mounts an existing folder under `name`, by default its own. A set's folders go under their own names, inside `name` if
   * it is given. A bad or taken name, an overlap with another mount, or a cycle is refused, and nothing is mounted.
   */
  override mount(source: Folder | FolderSet, name?: string): Promise<this>;
  /** With no argument, as for any folder: no stack provides a virtual folder. */
  override mount(): Promise<undefined>;
  override async mount(source?: Folder | FolderSet, name?: string): Promise<this | undefined> {
    if (source === undefined) return undefined;
    if (source instanceof Folder) this.#table.mount([await addition(source, name)]);
    else if (name !== undefined) await this.mount(await new VirtualFolder(name).mount(source));
    else this.#table.mount(await Promise.all((await source.toArray()).map((folder) => addition(folder))));
    return this;
  }

  /** Takes away a mount or an alias by its name, or a mount by its folder. No file is touched. */
  async dismount(which: string | Folder): Promise<void> {
    const place = typeof which === "string" ? undefined : await which.place.real();
    const found = place && [...this.#table.mounts].find(([, other]) => place.equals(other));
    if (this.#table.remove(typeof which === "string" ? which : (found?.[0] ?? ""))) return;
    throw new FsError("ENOENT", { path: String(which), syscall: "dismount", reason: `it is not in '${this.name}'` });
  }

  /** Gives a file or folder a name here that resolves, but is never listed, counted or copied. */
  map(target: Entry, alias: string): this {
    this.#table.alias(alias, target.place);
    return this;
  }
}

async function addition(folder: Folder, name = folder.name): Promise<[string, Place]> {
  return [name, await (await folder.open()).place.real()];
}
