import { baseName, childPath, type FsAdapter, FsError, normalizePath, parentPath } from "@stratafs/contract";
import type { CopyOptions } from "@stratafs/convert";
import { BaseEntry, type Entry } from "./entry.js";
import { File } from "./file.js";
import { FilePath } from "./file-path.js";
import { Glob, type GlobOptions, type Pattern } from "./glob/glob.js";
import { Listing } from "./listing.js";
import { placeInMount } from "./mount-path.js";
import { Place, type Space } from "./place.js";
import { FolderSet, visit } from "./selectors.js";
import { copyFolder, moveFolder } from "./transfer-folder.js";
import { type Route, traverse } from "./traverse.js";

/** Options of `entries`, `files` and `folders`. */
export interface ListOptions extends GlobOptions {
  /** Goes through subfolders. It is the default only for a `glob` with a slash. */
  deep?: boolean;
  /** Keeps the entries whose name matches or, if the glob has a slash, whose path from this folder does. */
  glob?: Pattern;
  /** Keeps the entries whose path from this folder it finds a match in. */
  regex?: RegExp;
}

/** Options of `walk`. */
export interface WalkOptions {
  /** Returns true for a folder that is to be listed but not entered. */
  prune?: (folder: Folder) => boolean | Promise<boolean>;
  /** Enters links to folders, but never a folder that the walk is already inside. */
  followLinks?: boolean;
}

/** A folder of an adapter, by default its root. It touches nothing: `open` checks that the folder is there. */
export function openFolder(adapter: FsAdapter, path: string | FilePath = "/"): Folder {
  if (typeof adapter?.readdir !== "function")
    throw new TypeError("openFolder needs an adapter: is an `await` missing?");
  return new Folder(new Place(adapter, "/"), "/").folder(path);
}

/** A folder of any adapter. Listings are sorted by name, each folder before what it holds. */
export class Folder extends BaseEntry implements AsyncDisposable {
  get kind(): "folder" {
    return "folder";
  }

  /** The folder that holds it. The root has none. */
  get parent(): Folder | undefined {
    return this.path === "/" ? undefined : new Folder(this.space, parentPath(this.path));
  }

  /** The set of this folder alone. */
  get self(): FolderSet {
    return new FolderSet(() => visit(this, false));
  }

  /** The set of this folder and all those beneath it. */
  get tree(): FolderSet {
    return new FolderSet(() => visit(this, true));
  }

  /** The file at a path from this folder, even one that starts with a slash. On a stack, "base::a" is in one mount. */
  file(path: string | FilePath): File {
    return new File(...this.#resolve(path));
  }

  /** The folder at a path from this one, which is read as for `file`. */
  folder(path: string | FilePath): Folder {
    return new Folder(...this.#resolve(path));
  }

  /** Makes it, with its parents, unless it is there. */
  async create(): Promise<this> {
    const { adapter, address } = this.place;
    if (!(await this.exists())) await adapter.mkdir(address, { recursive: true });
    return this;
  }

  /** Fails unless it is there. */
  async open(): Promise<this> {
    if ((await this.stat()).type !== "directory") throw new FsError("ENOTDIR", { path: this.path, syscall: "open" });
    return this;
  }

  /** Removes it. Without `recursive` it must be empty. Of a link to a folder, only the link goes. */
  async remove({ recursive = false }: { recursive?: boolean } = {}): Promise<void> {
    const { adapter, address } = (await this.open()).place;
    if (recursive || (await adapter.lstat(address)).type === "symlink") await adapter.rm(address, { recursive });
    else await adapter.rmdir(address);
  }

  /** Removes all that it holds. */
  async clear(): Promise<void> {
    const { place } = this;
    for (const { name } of await place.adapter.readdir(place.address)) {
      await place.adapter.rm(place.at(childPath(place.path, name)).address, { recursive: true });
    }
  }

  /** Copies what it holds into a folder of any adapter, which is made if need be, and gives that folder. */
  async copyTo(target: Folder, options?: CopyOptions): Promise<Folder> {
    await copyFolder((await this.open()).place, placeOfFolder(target), options);
    return target;
  }

  /** Makes it `target`, a missing or empty folder of any adapter, and gives that. A root is emptied instead of removed. */
  async moveTo(target: Folder): Promise<Folder> {
    await moveFolder((await this.open()).place, placeOfFolder(target));
    return target;
  }

  /** Writes out what its adapter holds back, such as an archive's changes. */
  async flush(): Promise<void> {
    for (const adapter of this.#adapters()) await adapter.flush?.();
  }

  /** Closes its whole adapter. An archive's changes are written, or discarded if `commit` is false. */
  async close(options: { commit?: boolean } = {}): Promise<void> {
    // One archive that cannot be saved must not keep the others from it.
    const closed = await Promise.allSettled(this.#adapters().map(async (adapter) => adapter.close?.(options)));
    for (const result of closed) if (result.status === "rejected") throw result.reason;
  }

  /** Closes its adapter at the end of an `await using` block. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  /** Its files and folders. */
  entries(options?: ListOptions): Listing<Entry> {
    return this.#list(listRoute(options));
  }

  /** Its files. */
  files(options?: ListOptions): Listing<File> {
    return this.#list({ ...listRoute(options), kind: "file" }) as Listing<File>;
  }

  /** Its folders. */
  folders(options?: ListOptions): Listing<Folder> {
    return this.#list({ ...listRoute(options), kind: "folder" }) as Listing<Folder>;
  }

  /** Everything beneath it. */
  walk({ prune, followLinks }: WalkOptions = {}): Listing<Entry> {
    const enters = async (_: string, folder: Folder) => !(await prune?.(folder));
    return this.#list({ followLinks, keeps: () => true, enters, entersAll: () => !prune });
  }

  /** The entries whose path from this folder matches, as micromatch has it. It enters no folder that cannot match. */
  glob(pattern: Pattern, options?: GlobOptions): Listing<Entry> {
    return this.#list(globRoute(new Glob(pattern, options)));
  }

  protected at(space: Space, path: string): Folder {
    return new Folder(space, path);
  }

  #list(route: Route): Listing<Entry> {
    return new Listing(() => traverse(this, route));
  }

  #resolve(path: string | FilePath): [Space, string] {
    if (typeof path !== "string" && !(path instanceof FilePath))
      throw new TypeError("a path must be a string or a FilePath");
    const inMount = String(path).includes("::") ? placeInMount(this.place, String(path)) : undefined;
    return inMount ? [inMount.at("/"), inMount.path] : [this.space, normalizePath(`${this.path}/${path}`)];
  }

  #adapters(): (FsAdapter & { close?(options: { commit?: boolean }): Promise<void> })[] {
    const { place } = this;
    const parts = place.composite?.parts().filter((part) => !part.composite) ?? [place];
    return [...new Set(parts.map((part) => part.given))];
  }
}

function placeOfFolder(target: Folder): Place {
  if (target instanceof Folder) return target.place;
  throw new TypeError("the target must be a Folder: see `folder.folder(path)`");
}

function globRoute(glob: Glob): Route {
  return {
    keeps: (path) => glob.matches(path),
    enters: (path) => glob.enters(path),
    entersAll: (prefix) => glob.entersAll(prefix),
  };
}

function listRoute({ glob: pattern, regex, deep, ...options }: ListOptions = {}): Route {
  const glob = pattern === undefined ? undefined : new Glob(pattern, options);
  const byPath = glob && String(pattern).includes("/") ? glob : undefined;
  const descends = deep ?? byPath !== undefined;
  return {
    // `search` ignores the state that a global regex keeps between calls.
    keeps: (path) => (glob?.matches(byPath ? path : baseName(path)) ?? true) && (!regex || path.search(regex) >= 0),
    enters: (path) => descends && (byPath?.enters(path) ?? true),
    entersAll: (prefix) => descends && (byPath?.entersAll(prefix) ?? true),
  };
}
