import { type AdapterCapabilities, baseName, type DirentEntry, type WalkEntry } from "@stratafs/contract";
import { type Answer, after, type Entry, type Store } from "@stratafs/engine";
import type { ByteSource } from "./byte-source.js";
import type { EntryIndex, IndexNode } from "./entry-index.js";

/** Larger files take the engine's long way, which knows what fits in one array. */
const MAX_PLAIN_BYTES = 1 << 30;

/** What a format tells of an entry: all but its type, identity and link text. */
export type EntryDetails = Omit<Entry, "type" | "id" | "path" | "target">;

/** What a format adds to the index: the meaning of its headers. */
export interface EntryReader<Header> {
  size(header: Header): number;
  /** A fresh object. */
  details(header: Header): EntryDetails;
  /** A link's text. */
  target(header: Header): Answer<string>;
  /** Fresh bytes of a file. */
  read(header: Header, start: number, end: number): Answer<Uint8Array>;
  /** Streams what `read` would give, where that is better than reading piece by piece. */
  stream?(header: Header, start: number, end: number): ReadableStream<Uint8Array>;
}

/** An entry of an archive, with its place in the index. */
export interface ArchiveEntry<Header> extends Entry {
  node: IndexNode<Header>;
}

/** A read-only store over an indexed archive. Closing it closes the source. */
export class ArchiveStore<Header> implements Store<ArchiveEntry<Header>> {
  readonly capabilities: AdapterCapabilities;
  readonly sync: ArchiveStore<Header> | undefined;
  readonly readStream: Store<ArchiveEntry<Header>>["readStream"];
  readonly #reader: EntryReader<Header>;

  /** `createReader` is called for the source and for its `sync`, whose reader must not answer with promises. */
  constructor(
    readonly source: ByteSource,
    readonly index: EntryIndex<Header>,
    createReader: (source: ByteSource) => EntryReader<Header>,
  ) {
    this.capabilities = {
      permissions: true,
      symlinks: true,
      caseSensitive: index.caseSensitive,
      readOnly: true,
      immutable: true,
      exactVersions: true,
      ranges: true,
      ...(source.inMemory && { inMemory: true }),
    };
    this.sync = source.sync === source ? this : source.sync && new ArchiveStore(source.sync, index, createReader);
    this.#reader = createReader(source);
    const stream = this.#reader.stream?.bind(this.#reader);
    this.readStream = stream && ((_path, { node }, start, end) => stream(node.header as Header, start, end));
  }

  lookup(path: string): Answer<ArchiveEntry<Header> | undefined> {
    const node = this.index.find(path);
    if (!node) return undefined;
    const { type, header } = node;
    const entry = (header === undefined ? this.#implied(node) : this.#reader.details(header)) as ArchiveEntry<Header>;
    entry.type = type;
    entry.node = node;
    entry.id = node.path;
    if (!this.index.caseSensitive) entry.path = node.path;
    if (type !== "symlink") return entry;
    return after(this.#reader.target(header as Header), (target) => {
      return { ...entry, target, size: new TextEncoder().encode(target).length };
    });
  }

  list(_path: string, { node }: ArchiveEntry<Header>): DirentEntry[] {
    return node.children?.map(({ path, type }) => ({ name: baseName(path), type })) ?? [];
  }

  walk(path: string, { node }: ArchiveEntry<Header>): WalkEntry[] {
    const found = this.index.descendants(node);
    if (path === node.path) return found.map(({ path, type }) => ({ path, type }));
    return found.map((child) => ({ path: path + child.path.slice(node.path.length), type: child.type }));
  }

  read(_path: string, { node }: ArchiveEntry<Header>, start: number, end: number): Answer<Uint8Array> {
    return this.#reader.read(node.header as Header, start, end);
  }

  readPlain(path: string): Answer<Uint8Array | undefined> {
    const node = this.index.find(path);
    if (node?.type !== "file") return undefined;
    const size = this.#reader.size(node.header as Header);
    return size > MAX_PLAIN_BYTES ? undefined : this.#reader.read(node.header as Header, 0, size);
  }

  close(): Answer<void> {
    return this.source.close?.();
  }

  /** A directory that the archive does not list takes the time of its first entry. */
  #implied(directory: IndexNode<Header>): EntryDetails {
    let first: IndexNode<Header> | undefined = directory;
    while (first && first.header === undefined) first = first.children?.[0];
    const mtimeMs = first ? this.#reader.details(first.header as Header).mtimeMs : 0;
    return { size: 0, mode: 0o755, uid: 0, gid: 0, mtimeMs, version: mtimeMs };
  }
}
