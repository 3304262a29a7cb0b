import { baseName, type DirentEntry, parentPath, type WatchEvent } from "@stratafs/contract";
import type { Metadata, NewEntry, WritableStore } from "@stratafs/engine";
import { truncateChunks, writeChunks } from "./chunks.js";
import { Reader } from "./reader.js";
import { type Ask, type EntryRecord, ROOT, type RootRecord } from "./records.js";

/** Changes the tree inside one IndexedDB transaction. Entries are held back until `save`, so each is put only once. */
export class Writer extends Reader implements WritableStore<EntryRecord> {
  /** What has changed, in order. */
  readonly events: WatchEvent[] = [];
  readonly #unsaved = new Set<EntryRecord>();
  readonly #entered = new Set<EntryRecord>();

  /** `readAhead` is how many entries are worth fetching from a directory at once, to spare a request for each name. */
  constructor(
    ask: Ask,
    private readonly objects: IDBObjectStore,
    private readonly readAhead: number,
  ) {
    super(ask);
  }

  save(): void {
    for (const entry of this.#unsaved) this.objects.put(entry, entry.key);
    this.#unsaved.clear();
  }

  override list(path: string, directory: EntryRecord): Promise<DirentEntry[]> {
    this.save();
    return super.list(path, directory);
  }

  protected override enter(directory: EntryRecord): unknown {
    if (!this.readAhead || this.#entered.has(directory)) return;
    this.#entered.add(directory);
    return super.list("", directory, this.readAhead);
  }

  async put(path: string, fresh: NewEntry, existing: EntryRecord | undefined): Promise<void> {
    const { bytes, ...fields } = fresh as NewEntry & { bytes?: Uint8Array; target?: string };
    const entry = existing ?? ({ ...fields, size: new TextEncoder().encode(fields.target).length } as EntryRecord);
    if (existing) await this.truncate(path, entry, 0);
    else {
      await this.#link(path, entry);
      entry.id = entry.version;
      entry.birthtimeMs = entry.atimeMs = entry.mtimeMs = entry.ctimeMs as number;
    }
    if (bytes) await writeChunks(this.objects, this.ask, entry, 0, bytes);
  }

  async write(path: string, file: EntryRecord, position: number, bytes: Uint8Array): Promise<void> {
    await this.setMetadata(path, file, { mtimeMs: Date.now() });
    await writeChunks(this.objects, this.ask, file, position, bytes);
  }

  async truncate(path: string, file: EntryRecord, size: number): Promise<void> {
    await this.setMetadata(path, file, { mtimeMs: Date.now() });
    await truncateChunks(this.objects, this.ask, file, size);
  }

  async remove(path: string, entry: EntryRecord): Promise<void> {
    await this.#unlink(path, entry);
    await truncateChunks(this.objects, this.ask, entry, 0);
  }

  async move(from: string, to: string, entry: EntryRecord, replaced: EntryRecord | undefined): Promise<void> {
    if (replaced) await this.remove(to, replaced);
    await this.#unlink(from, entry);
    await this.#link(to, entry);
  }

  setMetadata(path: string, entry: EntryRecord, metadata: Metadata): Promise<void> {
    this.events.push({ type: "update", path });
    return this.#change(entry, metadata);
  }

  async #link(path: string, entry: EntryRecord): Promise<void> {
    entry.key = `${await this.#changeParent("create", path)}/${baseName(path)}`;
    this.seen.set(entry.key, entry);
    await this.#change(entry, {});
  }

  async #unlink(path: string, entry: EntryRecord): Promise<void> {
    await this.#changeParent("delete", path);
    this.seen.set(entry.key, undefined);
    this.#unsaved.delete(entry);
    this.objects.delete(entry.key);
  }

  /** Records that a path came or went, and gives its directory's id. */
  async #changeParent(type: WatchEvent["type"], path: string): Promise<number> {
    const parent = (await this.lookup(parentPath(path))) as EntryRecord;
    this.events.push({ type, path });
    await this.#change(parent, { mtimeMs: Date.now() });
    return parent.id;
  }

  async #change(entry: EntryRecord, metadata: Metadata): Promise<void> {
    const root = (await this.get(ROOT)) as RootRecord;
    for (const field in metadata) entry[field as "mode"] = metadata[field as "mode"] ?? entry[field as "mode"];
    entry.version = ++root.clock;
    entry.ctimeMs = Date.now();
    this.#unsaved.add(entry).add(root);
  }
}
