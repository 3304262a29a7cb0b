import {
  type AdapterCapabilities,
  baseName,
  childPath,
  type DirentEntry,
  foldCase,
  parentPath,
  splitPath,
} from "@stratafs/contract";
import {
  buffer,
  type Entry,
  type Metadata,
  type NewEntry,
  type OpenMode,
  replay,
  type Store,
  type StoreFile,
} from "@stratafs/engine";
import { byteLength, fileInMemory, NO_BYTES } from "@stratafs/engine/internal";

/** A node is its own entry, so that a lookup allocates nothing. */
interface MemoryNode extends Entry {
  name: string;
  bytes: Uint8Array;
  children: Map<string, MemoryNode> | undefined;
}

type Directory = MemoryNode & { children: Map<string, MemoryNode> };

/** A tree of Maps. */
export class MemoryStore implements Store<MemoryNode> {
  readonly capabilities: AdapterCapabilities;
  readonly sync = this;
  /** Grows with every change, and so supplies ids and versions. */
  revision = 0;
  private readonly root: MemoryNode;
  /** Calls tend to stay in one directory, so the last one is remembered until a directory moves or goes. */
  private lastPath = "";
  private last: MemoryNode;

  constructor(
    private readonly caseSensitive: boolean,
    owner?: { uid: number; gid: number },
  ) {
    this.capabilities = { permissions: true, symlinks: true, caseSensitive, exactVersions: true, inMemory: true };
    this.root = this.last = this.create("", { type: "directory", mode: 0o755, uid: owner?.uid, gid: owner?.gid });
  }

  private key(name: string): string {
    return this.caseSensitive ? name : foldCase(name);
  }

  private create(name: string, entry: NewEntry): MemoryNode {
    const bytes = entry.type === "file" ? entry.bytes : NO_BYTES;
    const target = entry.type === "symlink" ? entry.target : undefined;
    return {
      type: entry.type,
      size: target ? byteLength(target) : bytes.length,
      mode: entry.mode,
      uid: entry.uid ?? 0,
      gid: entry.gid ?? 0,
      mtimeMs: Date.now(),
      atimeMs: undefined,
      id: ++this.revision,
      version: this.revision,
      target,
      name,
      bytes,
      children: entry.type === "directory" ? new Map() : undefined,
    };
  }

  /** The node that holds the last name of a path. */
  private holder(path: string): MemoryNode | undefined {
    const end = path.lastIndexOf("/");
    if (end === this.lastPath.length && path.startsWith(this.lastPath)) return this.last;
    let node: MemoryNode | undefined = this.root;
    for (let start = 1; node && start <= end; ) {
      const slash = path.indexOf("/", start);
      node = node.children?.get(this.key(path.slice(start, slash)));
      start = slash + 1;
    }
    if (node?.children) {
      this.lastPath = path.slice(0, end);
      this.last = node;
    }
    return node;
  }

  private find(path: string): MemoryNode | undefined {
    if (path === this.lastPath) return this.last;
    return path === "/" ? this.root : this.holder(path)?.children?.get(this.key(baseName(path)));
  }

  private written(node: MemoryNode, now = Date.now()): void {
    node.mtimeMs = now;
    node.version = ++this.revision;
  }

  lookup(path: string): MemoryNode | undefined {
    const node = this.find(path);
    if (node && !this.caseSensitive) node.path = this.spelling(path);
    return node;
  }

  private spelling(path: string): string {
    let node = this.root;
    return splitPath(path).reduce((spelled, name) => {
      node = node.children?.get(this.key(name)) as MemoryNode;
      return childPath(spelled, node.name);
    }, "/");
  }

  list(_path: string, node: MemoryNode): DirentEntry[] {
    return Array.from((node as Directory).children.values(), ({ name, type }) => ({ name, type }));
  }

  read(_path: string, node: MemoryNode, start: number, end: number): Uint8Array {
    return node.bytes.slice(start, end);
  }

  readPlain(path: string): Uint8Array | undefined {
    const node = this.find(path);
    return node?.type === "file" ? node.bytes.slice(0, node.size) : undefined;
  }

  put(path: string, entry: NewEntry, existing: MemoryNode | undefined): void {
    if (!existing) this.attach(path, this.create(baseName(path), entry));
    else if (entry.type === "file") {
      existing.bytes = entry.bytes;
      existing.size = entry.bytes.length;
      this.written(existing);
    }
  }

  private attach(path: string, node: MemoryNode, now = node.mtimeMs): void {
    const directory = this.holder(path) as Directory;
    directory.children.set(this.key(node.name), node);
    this.written(directory, now);
  }

  remove(path: string): void {
    const directory = this.find(parentPath(path)) as Directory;
    directory.children.delete(this.key(baseName(path)));
    this.written(directory);
    this.lastPath = "";
    this.last = this.root;
  }

  removeTree(path: string): void {
    this.remove(path);
  }

  move(from: string, to: string, node: MemoryNode): void {
    this.remove(from);
    node.name = baseName(to);
    this.attach(to, node, Date.now());
  }

  setMetadata(_path: string, node: MemoryNode, metadata: Metadata): void {
    for (const field of ["mode", "uid", "gid", "atimeMs", "mtimeMs"] as const) {
      const value = metadata[field];
      if (value !== undefined) node[field] = value;
    }
    node.version = ++this.revision;
  }

  open(path: string, existing: MemoryNode | undefined, mode: OpenMode, fresh: NewEntry): StoreFile {
    if (!existing || mode.truncate) this.put(path, fresh, existing);
    const node = this.find(path) as MemoryNode;
    return fileInMemory(node, () => this.written(node));
  }

  /** The steps are replayed without a pause, so nobody sees them half done. */
  async transaction<T>(work: (store: Store) => Promise<T>): Promise<T> {
    const { result, steps } = await buffer(this, work);
    replay(this, steps);
    return result;
  }
}
