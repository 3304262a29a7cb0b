import { TreeMap } from "@stratafs/collections";
import { FsError } from "@stratafs/contract";
import { Adapter, type Entry, type Store } from "@stratafs/engine";
import { type Composite, Place } from "./place.js";

const NAME_MAX = 255;

/** The names of a `VirtualFolder`, and where each leads. */
export class MountTable implements Composite {
  /** Sorted, so that flushing and closing go in the order of the listing. */
  readonly mounts = new TreeMap<string, Place>();
  readonly root: Place = new Place(new Adapter(readOnlyView(this)), "/", undefined, this);
  readonly #aliases = new Map<string, Place>();
  /** The tables that have this one mounted. What is mounted here must overlap nothing in them either. */
  readonly #holders = new Set<MountTable>();

  constructor(readonly name: string) {
    checkName(name);
  }

  locate(path: string): Place {
    if (path === "/") return this.root;
    const [name = ""] = path.slice(1).split("/", 1);
    const place = this.mounts.get(name) ?? this.#aliases.get(name);
    return place?.locate(path.slice(name.length + 1) || "/") ?? this.root.at(path);
  }

  parts(): Place[] {
    return [this.root, ...[...this.mounts.values()].flatMap(partsOf)];
  }

  /** Mounts all the real places under their names, or none. */
  mount(additions: [name: string, place: Place][]): void {
    const mounted: string[] = [];
    try {
      for (const [name, place] of additions) {
        this.#checkFree(name);
        this.#checkApart(name, place);
        this.mounts.set(name, place);
        if (place.composite instanceof MountTable) place.composite.#holders.add(this);
        mounted.push(name);
      }
    } catch (error) {
      for (const name of mounted) this.remove(name);
      throw error;
    }
  }

  alias(name: string, place: Place): void {
    this.#checkFree(name);
    this.#aliases.set(name, place);
  }

  /** Removes a mount or an alias, and tells whether there was one. */
  remove(name: string): boolean {
    const inner = this.mounts.get(name)?.composite;
    if (inner instanceof MountTable) inner.#holders.delete(this);
    return this.mounts.delete(name) || this.#aliases.delete(name);
  }

  #checkFree(name: string): void {
    checkName(name);
    if (this.mounts.has(name) || this.#aliases.has(name)) {
      throw new FsError("EEXIST", { path: name, syscall: "mount", reason: `'${this.name}' already has that name` });
    }
  }

  #checkApart(name: string, place: Place): void {
    const added = partsOf(place);
    const refuse = (code: string, reason: string) => new FsError(code, { path: name, syscall: "mount", reason });
    if (added.includes(this.root)) throw refuse("ELOOP", `'${this.name}' would contain itself`);
    const tables = new Set<MountTable>([this]);
    for (const table of tables) {
      for (const holder of table.#holders) tables.add(holder);
      const clash = table.parts().find((old) => added.some((part) => old.holds(part) || part.holds(old)));
      if (clash)
        throw refuse("EINVAL", `it overlaps '${clash.composite?.name ?? clash.path}', which is in '${table.name}'`);
    }
  }
}

function partsOf(place: Place): Place[] {
  return place.composite?.parts() ?? [place];
}

function checkName(name: string): void {
  const fits = typeof name === "string" && new TextEncoder().encode(name).length <= NAME_MAX;
  if (fits && !/^\.{0,2}$|[/\\\0]|::/.test(name)) return;
  const reason = `give a name of 1 to ${NAME_MAX} bytes that is not '.' or '..' and has no slash, backslash, NUL or '::'`;
  throw new FsError("EINVAL", { path: name, syscall: "mount", action: "use the name", reason });
}

/** The whole tree as a read-only store: it answers for the root, for names that lead nowhere, and when the tree is copied. */
function readOnlyView(table: MountTable): Store {
  const directory: Entry = { type: "directory", size: 0, mode: 0o755, mtimeMs: Date.now() };
  return {
    capabilities: { permissions: false, symlinks: true, caseSensitive: true, readOnly: true },
    async lookup(path) {
      const place = table.locate(path);
      if (place.composite) return directory;
      if (place.given === table.root.given) return undefined;
      const found = await place.adapter.lookup(place.address);
      return (
        found && { type: found.type, size: found.size, mode: found.mode, mtimeMs: +found.mtime, target: found.target }
      );
    },
    list(path) {
      if (path === "/") return [...table.mounts.keys()].map((name) => ({ name, type: "directory" }));
      const { adapter, address } = table.locate(path);
      return adapter.readdir(address);
    },
    read: (path, _entry, start, end) => table.locate(path).withHandle("r", (handle) => handle.read(start, end - start)),
  };
}
