import { baseName, childPath, type EntryType, foldCase, normalizePath, parentPath } from "@stratafs/contract";
import { damaged } from "./byte-source.js";
import { checkLimit } from "./limits.js";
import type { ArchiveOptions } from "./options.js";

const MAX_PATH_LENGTH = 4096;
const MAX_ENTRIES = 1_500_000;
const CLIMBS = /\/\.\.(\/|$)/;

/** One path of an archive. */
export interface IndexNode<Header> {
  readonly path: string;
  type: EntryType;
  /** What the format knows of the entry. A directory that is only implied has none. */
  header: Header | undefined;
  children: IndexNode<Header>[] | undefined;
}

/** The tree that an archive's flat list of names describes. No name can reach outside it, or through a link. */
export class EntryIndex<Header> {
  readonly root: IndexNode<Header> = { path: "/", type: "directory", header: undefined, children: undefined };
  readonly caseSensitive: boolean;
  readonly #nodes = new Map([["/", this.root]]);
  #count = 0;
  #bytes = 0;
  #held = 0;
  /** Archives list siblings together, so most entries have the parent of the one before. */
  #lastParent = this.root;

  constructor(
    readonly name: string,
    private readonly options: ArchiveOptions,
  ) {
    this.caseSensitive = options.caseSensitive ?? true;
  }

  /** The entry at a normalized path. */
  find(path: string): IndexNode<Header> | undefined {
    return this.#nodes.get(this.#key(path));
  }

  /** Everything under a directory, parents first. */
  descendants(directory: IndexNode<Header>): IndexNode<Header>[] {
    const found = [...(directory.children ?? [])];
    for (const { children } of found) if (children) for (const child of children) found.push(child);
    return found;
  }

  /**
   * Adds an entry by its stored name with a slash in front. Of two entries with one path the later wins, except that a
   * directory that holds anything is never replaced.
   */
  add(name: string, type: EntryType, size: number, header: Header): void {
    this.checkName(name);
    this.count(size, name);
    const path = normalizePath(name);
    if (path !== name && CLIMBS.test(name)) this.warn(name, `has '..' in its name, and is shown as '${path}'`);
    const node = this.find(path);
    if (!node) {
      this.#insert(path, type, header);
    } else if (type !== "directory" && (node.children || node === this.root)) {
      this.warn(name, "is left out: a directory has the same name");
    } else {
      const respelled = type !== "directory" && baseName(node.path) !== baseName(path);
      if (respelled) this.warn(name, `replaces '${node.path}', whose name differs only in case`);
      node.type = type;
      node.header = header;
    }
  }

  /** Counts an entry against the limits. */
  count(size: number, name: string): void {
    this.#bytes += size;
    this.hold(name.length);
    this.checkCount(++this.#count);
    checkLimit(this.#bytes, this.options.limits, "unpackedBytes", 2 ** 40);
  }

  /** Counts what must stay in memory for an entry, beyond what every entry takes. */
  hold(bytes: number): void {
    this.#held += bytes;
    checkLimit(this.#held, this.options.limits, "indexBytes", 128 << 20);
  }

  /** Refuses a number of entries that is past the limit. A format that knows its total can so fail before it adds any. */
  checkCount(entries: number): void {
    checkLimit(entries, this.options.limits, "entries", MAX_ENTRIES);
  }

  /** Whether `checkCount` would pass. */
  allowsCount(entries: number): boolean {
    return entries <= (this.options.limits?.entries ?? MAX_ENTRIES);
  }

  /** Refuses a name or a link's text, with a slash in front, that no tree could hold. */
  checkName(name: string): void {
    if (name.length <= MAX_PATH_LENGTH && !name.includes("\0")) return;
    throw damaged(this, `the name ${JSON.stringify(name.slice(1, 80))} is too long or holds a NUL`);
  }

  /** Tells the caller about the entry that `name`, with its slash in front, stands for. */
  warn(name: string, what: string): void {
    const path = name.slice(1);
    this.options.onWarning?.({ path, message: `'${path}' in '${this.name}' ${what}` });
  }

  #key(path: string): string {
    return this.caseSensitive ? path : foldCase(path);
  }

  #insert(path: string, type: EntryType, header: Header | undefined): IndexNode<Header> {
    const above = parentPath(path);
    const parent = above === this.#lastParent.path ? this.#lastParent : this.#directory(above);
    this.#lastParent = parent;
    const spelled = this.caseSensitive ? path : childPath(parent.path, baseName(path));
    const node = { path: spelled, type, header, children: undefined };
    this.#nodes.set(this.#key(path), node);
    if (parent.children) parent.children.push(node);
    else parent.children = [node];
    return node;
  }

  #directory(path: string): IndexNode<Header> {
    const node = this.find(path);
    if (!node) {
      this.count(0, path);
      return this.#insert(path, "directory", undefined);
    }
    if (node.type !== "directory") {
      this.warn(node.path, "is left out: other entries lie beneath its name");
      node.type = "directory";
      node.header = undefined;
    }
    return node;
  }
}
