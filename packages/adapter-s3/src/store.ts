import { childPath, type DirentEntry, type EntryType, parentPath, type WalkEntry } from "@stratafs/contract";
import { type Answer, type NewEntry, Refusal, type Store } from "@stratafs/engine";
import type { Client } from "./client.js";
import { copy } from "./copy.js";
import { downloadAll, downloadStream } from "./download.js";
import { Failure } from "./failures.js";
import { Finder, type S3Entry } from "./finder.js";
import { checked, fits, hasLongPart, isAddressable, isName } from "./keys.js";
import { deleteAll, listAll, pages, type S3Object } from "./objects.js";
import { forEach } from "./slots.js";
import { Upload } from "./upload.js";

const COPIES_IN_FLIGHT = 16;
/** Past this size it is for the engine to say whether a file may be read whole. */
const LARGEST_PLAIN = 2 ** 30;

/**
 * A bucket as a tree. A file is the object whose key is its path. A directory is any prefix of a key that ends in a
 * slash, and an empty object under that very prefix, its marker, keeps it when it holds nothing.
 */
export class S3Store implements Store<S3Entry> {
  readonly capabilities = {
    permissions: false,
    symlinks: false,
    caseSensitive: true,
    ranges: true,
    times: false,
    atomicRename: false,
  };
  readonly overlap = "files";
  readonly #client: Client;
  readonly #finder: Finder;

  constructor(client: Client, finder = new Finder(client)) {
    this.#client = client;
    this.#finder = finder;
  }

  /** A bucket has no transactions. This only keeps one call from asking the same question twice. */
  isolate<T>(_writes: boolean, call: (store: Store<S3Entry>) => Answer<T>): Answer<T> {
    return call(new S3Store(this.#client, this.#finder.forOneCall()));
  }

  lookup(path: string): Promise<S3Entry | undefined> {
    return this.#finder.find(path);
  }

  async list(path: string): Promise<DirentEntry[]> {
    const prefix = this.#finder.prefix(path);
    const types = new Map<string, EntryType>();
    for await (const { objects, prefixes } of pages(this.#client, prefix, { delimiter: "/" })) {
      for (const { key } of objects) types.set(key.slice(prefix.length), "file");
      for (const name of prefixes.map((below) => below.slice(prefix.length, -1))) {
        if (!types.has(name)) types.set(name, "directory");
      }
    }
    return Array.from(types, ([name, type]) => ({ name, type })).filter(
      ({ name }) => isName(name) && !name.includes("/"),
    );
  }

  async walk(path: string): Promise<WalkEntry[]> {
    const prefix = this.#finder.prefix(path);
    const types = new Map<string, EntryType>();
    // Sorted, so that a file is seen before a directory of the same name. Not every server lists in order.
    for (const key of (await listAll(this.#client, prefix)).map(({ key }) => key).sort()) {
      const names = key.slice(prefix.length).split("/");
      let current = path;
      for (const [index, name] of names.entries()) {
        current = childPath(current, name);
        if (!isName(name) || types.get(current) === "file") break;
        types.set(current, index === names.length - 1 ? "file" : "directory");
      }
    }
    return Array.from(types, ([path, type]) => ({ path, type }));
  }

  async read(path: string, { object }: S3Entry, start: number, end: number): Promise<Uint8Array> {
    return (await downloadAll(this.#client, {
      key: this.#finder.key(path),
      start,
      end,
      etag: object?.etag,
    })) as Uint8Array;
  }

  readStream(path: string, { object }: S3Entry, start: number, end: number): ReadableStream<Uint8Array> {
    return downloadStream(this.#client, { key: this.#finder.key(path), start, end, etag: object?.etag });
  }

  async readPlain(path: string): Promise<Uint8Array | undefined> {
    const key = this.#finder.key(path);
    if (path === "/" || !fits(key) || hasLongPart(key)) return undefined;
    try {
      return await downloadAll(this.#client, { key, start: 0 }, LARGEST_PLAIN);
    } catch (error) {
      if (!(error instanceof Failure && error.code === "ENOENT")) throw error;
      this.#finder.noteNoFile(path);
      return undefined;
    }
  }

  async put(path: string, entry: NewEntry): Promise<void> {
    if (entry.type !== "file") return this.#mark(path);
    const upload = new Upload(this.#client, checked(this.#finder.key(path)));
    await upload.write(entry.bytes);
    await upload.close();
    this.#finder.forget();
  }

  writeStream(path: string): WritableStream<Uint8Array> {
    return new WritableStream(new Upload(this.#client, checked(this.#finder.key(path))));
  }

  async remove(path: string, { type }: S3Entry): Promise<void> {
    // A directory that looks empty may still hold keys that are not paths, such as `d//x`.
    if (
      type === "directory" &&
      (await listAll(this.#client, this.#finder.prefix(path))).some(({ key }) => key !== this.#finder.prefix(path))
    ) {
      throw new Refusal("ENOTEMPTY", "it holds objects whose keys are not paths. Remove it recursively");
    }
    await this.#client.call({
      method: "DELETE",
      key: type === "file" ? this.#finder.key(path) : this.#finder.prefix(path),
    });
    await this.#vacated(path);
  }

  async removeTree(path: string): Promise<void> {
    await this.#delete(await listAll(this.#client, this.#finder.prefix(path)));
    await this.#vacated(path);
  }

  /** Everything is copied before anything is deleted, so a failure at any point loses nothing. */
  async move(from: string, to: string, entry: S3Entry, replaced: S3Entry | undefined): Promise<void> {
    if (entry.type === "file") {
      await copy(this.#client, entry.object as S3Object, checked(this.#finder.key(to)));
      return this.remove(from, entry);
    }
    const [source, target] = [this.#finder.prefix(from), this.#finder.prefix(to)];
    const objects = await listAll(this.#client, source);
    const destination = ({ key }: S3Object) => checked(target + key.slice(source.length));
    const stranded = objects.find((object) => !isAddressable(destination(object)));
    if (stranded)
      throw new Refusal("EINVAL", `it holds the key ${JSON.stringify(stranded.key)}, which no URL can name`);
    const copies: string[] = [];
    try {
      await forEach(objects, COPIES_IN_FLIGHT, (object) => {
        const key = destination(object);
        if (key !== replaced?.object?.key) copies.push(key);
        return copy(this.#client, object, key);
      });
    } catch (error) {
      await deleteAll(this.#client, copies).catch(() => {});
      throw error;
    }
    await this.#delete(objects);
    await this.#vacated(from);
  }

  setMetadata(): never {
    throw new Refusal("ENOTSUP", "a bucket keeps no modes or owners, and sets times itself");
  }

  async #mark(directory: string): Promise<void> {
    await this.#client.call({ method: "PUT", key: checked(this.#finder.prefix(directory)), body: new Uint8Array() });
    this.#finder.noteMarked(directory);
  }

  /** Keeps the directory that held a path, which without a marker would vanish with its last entry. */
  async #vacated(path: string): Promise<void> {
    const parent = parentPath(path);
    this.#finder.forget(path);
    this.#finder.noteNoFile(parent);
    if (!(await this.#finder.find(parent))) await this.#mark(parent);
  }

  /** Deepest first, so that a removal that is cut short leaves each remaining file its directory's marker. */
  #delete(objects: S3Object[]): Promise<void> {
    return deleteAll(this.#client, objects.map(({ key }) => key).reverse());
  }
}
