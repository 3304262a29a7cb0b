import {
  baseName,
  childPath,
  errorCode,
  type FileHandle,
  type FsAdapter,
  foldCase,
  isWithin,
  parentPath,
} from "@stratafs/contract";
import { type Adapter, complete } from "@stratafs/engine";

/** How the paths of files and folders lead to adapters: all to one, or by a `VirtualFolder`'s mounts. */
export interface Space {
  /** The name of its root. */
  readonly name: string;
  locate(path: string): Place;
}

/** A space that is made of other places. */
export interface Composite extends Space {
  /** The places that it lists, through every level, and its own root. */
  parts(): Place[];
}

const completed = new WeakMap<FsAdapter, Adapter>();

/** A path in an adapter. As a space, it is the tree beneath that path. */
export class Place implements Space {
  readonly name = "";
  /** One for each given adapter, since streams share files, and calls are ordered, by adapter. */
  readonly adapter: Adapter;

  constructor(
    readonly given: FsAdapter,
    readonly path: string,
    /** The one mount of a stack that it looks into. Then `path` is in that mount's own terms. */
    readonly mount?: string,
    /** For the root of a `VirtualFolder`, the space whose paths beneath it lead elsewhere. */
    readonly composite?: Composite,
  ) {
    this.adapter = completed.get(given) ?? complete(given);
    completed.set(given, this.adapter);
  }

  /** The path to hand to the adapter. */
  get address(): string {
    return this.mount === undefined ? this.path : `${this.mount}::${this.path.slice(1)}`;
  }

  locate(path: string): Place {
    if (path === "/") return this;
    return this.composite?.locate(path) ?? this.at(this.path === "/" ? path : this.path + path);
  }

  /** Another path in the same adapter and mount. */
  at(path: string): Place {
    return new Place(this.given, path, this.mount);
  }

  /** The same place with no link in its path, as far as it exists. */
  async real(): Promise<Place> {
    if (this.path === "/") return this;
    try {
      return this.at(await this.adapter.realpath(this.address));
    } catch (error) {
      if (errorCode(error) !== "ENOENT") throw error;
      return this.at(childPath((await this.at(parentPath(this.path)).real()).path, baseName(this.path)));
    }
  }

  /** Whether `other` is this place or lies beneath it. Both must be real. */
  holds(other: Place): boolean {
    if (this.given !== other.given || this.mount !== other.mount) return false;
    const { caseSensitive } = this.adapter.capabilities();
    return caseSensitive ? isWithin(this.path, other.path) : isWithin(foldCase(this.path), foldCase(other.path));
  }

  /** Whether `other` is this place. Both must be real. */
  equals(other: Place): boolean {
    return this.holds(other) && other.holds(this);
  }

  /** Opens the file for as long as `work` takes. Opening it to append makes its parents. */
  async withHandle<T>(flags: "r" | "a" | "a+", work: (handle: FileHandle) => Promise<T>): Promise<T> {
    const open = () => this.adapter.open(this.address, flags);
    const handle = await (flags === "r" ? open() : this.withParents(open));
    return work(handle).finally(() => handle.close());
  }

  /** Runs `write`, and again after making the missing parents if it finds none. */
  async withParents<T>(write: () => Promise<T>): Promise<T> {
    try {
      return await write();
    } catch (error) {
      if (errorCode(error) !== "ENOENT") throw error;
      await this.adapter.mkdir(this.at(parentPath(this.path)).address, { recursive: true });
      return write();
    }
  }
}

/** What `answer` gives, or `undefined` if it fails because its path leads nowhere. */
export async function ifThere<T>(answer: Promise<T>): Promise<T | undefined> {
  try {
    return await answer;
  } catch (error) {
    if (["ENOENT", "ENOTDIR", "ELOOP"].includes(errorCode(error) ?? "")) return undefined;
    throw error;
  }
}
