import { baseName, errorCode, parentPath, type StatResult } from "@stratafs/contract";
import type { File } from "./file.js";
import type { Folder } from "./folder.js";
import { ifThere, Place, type Space } from "./place.js";

/** A file or a folder. `kind` tells which. */
export type Entry = File | Folder;

/** What files and folders share. Each is only a path: making one touches nothing, and it need not exist. */
export abstract class BaseEntry {
  readonly #space: Space;
  readonly #path: string;
  readonly #isLink: boolean;

  /** Files and folders come from `openFolder`, and from other folders. */
  constructor(space: Space, path: string, isLink = false) {
    this.#space = space;
    this.#path = path;
    this.#isLink = isLink;
  }

  /** Whether it is a `File` or a `Folder`. */
  abstract get kind(): "file" | "folder";
  /** The same kind of entry somewhere else. */
  protected abstract at(space: Space, path: string): Entry;

  /** The absolute path in the adapter, or in the `VirtualFolder`, that it came from. */
  get path(): string {
    return this.#path;
  }

  /** The last name of the path. */
  get name(): string {
    return baseName(this.#path) || this.#space.name;
  }

  /** Whether the listing that gave it found a symbolic link. A link is listed as what it leads to, or as a file. */
  get isLink(): boolean {
    return this.#isLink;
  }

  /** @internal */
  get space(): Space {
    return this.#space;
  }

  /** @internal Where it is now. In a `VirtualFolder` that changes with the mounts. */
  get place(): Place {
    return this.#space.locate(this.#path);
  }

  /** Whether the path leads to an entry of this kind. */
  async exists(): Promise<boolean> {
    return (await ifThere(this.stat()))?.type === (this.kind === "file" ? "file" : "directory");
  }

  /** The metadata of what the path leads to. */
  stat(): Promise<StatResult> {
    const { adapter, address } = this.place;
    return adapter.stat(address);
  }

  /** When it was last changed. */
  async modified(): Promise<Date> {
    return (await this.stat()).mtime;
  }

  /** When it was made, where the adapter knows. */
  async created(): Promise<Date | undefined> {
    return (await this.stat()).birthtime;
  }

  /** When it was last read, where the adapter knows. */
  async accessed(): Promise<Date | undefined> {
    return (await this.stat()).atime;
  }

  /** Whether it may be written or, if it is missing, made. */
  async writable(): Promise<boolean> {
    for (let { place } = this; ; place = place.at(parentPath(place.path))) {
      try {
        await place.adapter.checkPermission(place.address, "write");
        return true;
      } catch (error) {
        const code = errorCode(error) ?? "";
        if (["EACCES", "EPERM", "EROFS", "ENOTDIR"].includes(code)) return false;
        if (code !== "ENOENT" || place.path === "/") throw error;
      }
    }
  }

  /** On a stack, the name of the mount that provides it. Elsewhere, or if none does, `undefined`. */
  async mount(): Promise<string | undefined> {
    const { given, address } = this.place;
    return (await given.which?.(address))?.mount;
  }

  /** The same entry in the mount that provides it alone, by its path there. If `mount` gives nothing, this entry. */
  async local(): Promise<this extends File ? File : Folder> {
    const { given, address } = this.place;
    const found = await given.which?.(address);
    return (found ? this.at(new Place(given, "/", found.mount), found.path) : this) as never;
  }

  /** The path. */
  toString(): string {
    return this.#path;
  }

  /** Shows the path in Node's console, which would otherwise show an empty object. */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return `${this.constructor.name} ${JSON.stringify(this.#path)}`;
  }
}
