import { randomUUID } from "node:crypto";
import { errorCode, type FsAdapter, FsError, type OptionalMethods, parentPath } from "@stratafs/contract";
import { complete, isMissing } from "@stratafs/engine";
import { hashOf } from "./digests.js";
import { messageOf } from "./errors.js";

const VERSION = 1;
const MARKER = "/stratafs-cache.json";

/** The directories of a cache, and the names of the files that are ours in each. */
const NAMES = {
  steps: /^[0-9a-f]{64}\.json$/,
  keys: /^[0-9a-f]{64}\.json$/,
  layers: /^[0-9a-f]{64}\.tar$/,
  partial: /^[0-9a-f-]{36}\.part$/,
};

/** A stored step. The time of its file is when it was last used. */
export interface StepRecord {
  key: string;
  id: string;
  digest: string;
  size: number;
  duration: number;
  created: number;
  layers: string[];
}

/** Where a step's record is. */
export const stepPath = (id: string) => `/steps/${id}.json`;
/** Where the identity of a key's latest run is. */
export const keyPath = (key: string) => `/keys/${hashOf(key)}.json`;
/** Where a layer is. */
export const layerPath = (digest: string) => `/layers/${digest.slice("sha256:".length)}.tar`;

/** A file of the cache, and its time in milliseconds. */
export interface ShelfFile {
  path: string;
  size: number;
  time: number;
}

const json = (value: object) => new TextEncoder().encode(`${JSON.stringify(value)}\n`);

const AT_ONCE = 16;
/** Where times cannot be set, marking a use rewrites the record, so it is done at most this often. */
const REWRITE_INTERVAL = 3_600_000;

/** The files of a cache. Each appears whole or not at all and is checked when read, so sharing them needs no lock. */
export class Shelf {
  readonly fs: FsAdapter & OptionalMethods;
  #marked = false;
  readonly #directories = new Set<string>();

  constructor(
    adapter: FsAdapter,
    readonly warn: (message: string) => void,
  ) {
    this.fs = complete(adapter);
  }

  /** Refuses a cache of a newer format. */
  async open(): Promise<void> {
    const version = await this.#read(MARKER, (text) => {
      const { version } = JSON.parse(text);
      if (!Number.isInteger(version) || version < 1) throw new Error("it has no version");
      return version as number;
    });
    this.#marked = version !== undefined;
    if (version === undefined || version <= VERSION) return;
    const reason = `the cache has format ${version}, and this version of StrataFS reads format ${VERSION}. Upgrade it.`;
    throw new FsError("ENOTSUP", { path: MARKER, syscall: "open", reason });
  }

  /** A record, or undefined if it is missing or, with a warning, damaged. */
  readRecord<T>(path: string): Promise<T | undefined> {
    return this.#read(path, (text) => {
      const { checksum, record } = JSON.parse(text);
      if (checksum !== hashOf([path, record])) throw new Error("its checksum is wrong");
      return record as T;
    });
  }

  /** Stores a record. Its checksum covers its path, so that one record cannot pass for another. */
  writeRecord(path: string, record: object): Promise<void> {
    return this.publish(path, (at) => this.fs.writeFile(at, json({ checksum: hashOf([path, record]), record })));
  }

  /** Stores a file that `write` makes at the path that it is given. */
  async publish(path: string, write: (path: string) => Promise<void>): Promise<void> {
    const attempt = async () => {
      if (!this.#marked) await this.#put(MARKER, (at) => this.fs.writeFile(at, json({ version: VERSION })));
      this.#marked = true;
      await this.#put(path, write);
    };
    await attempt().catch((error) => {
      if (!isMissing(error)) throw error;
      // Somebody has emptied the cache by removing it.
      this.#marked = false;
      this.#directories.clear();
      return attempt();
    });
  }

  async #put(path: string, write: (path: string) => Promise<void>): Promise<void> {
    await this.#makeDirectory(parentPath(path));
    // An object store shows an upload only once it is whole, and would rename by copying.
    if (this.fs.capabilities().atomicRename === false) return write(path);
    await this.#makeDirectory("/partial");
    const partial = `/partial/${randomUUID()}.part`;
    try {
      await write(partial);
      await this.fs.rename(partial, path).catch(async (error) => {
        if (errorCode(error) !== "EISDIR") throw error;
        await this.fs.rm(path, { recursive: true, force: true });
        await this.fs.rename(partial, path);
      });
    } catch (error) {
      await this.fs.rm(partial, { force: true }).catch(() => {});
      throw error;
    }
  }

  /** Marks a step as used now. A reader who may not write to the cache still gets its hit. */
  async touch(record: StepRecord): Promise<void> {
    const { readOnly, times = true } = this.fs.capabilities();
    const [path, now] = [stepPath(record.id), new Date()];
    const mark = async () => {
      if (times) return this.fs.utimes(path, now, now);
      const { mtime } = await this.fs.stat(path);
      if (now.getTime() - mtime.getTime() > REWRITE_INTERVAL) await this.writeRecord(path, record);
    };
    // Only its owner may set a file's time, but others who share the directory may replace it.
    const rewrite = () => this.writeRecord(path, record).catch(() => {});
    if (!readOnly) await mark().catch((error) => (isMissing(error) ? undefined : rewrite()));
  }

  /** A file's size and time, or undefined if it has gone. */
  async look(path: string): Promise<ShelfFile | undefined> {
    const entry = await this.fs.lookup(path);
    return entry && { path, size: entry.size, time: entry.mtime.getTime() };
  }

  /** Our files in one directory of the cache, each with what `describe` adds. */
  async list<T = object>(directory: keyof typeof NAMES, describe?: (path: string) => Promise<T>) {
    const entries = await this.fs
      .readdir(`/${directory}`)
      .catch((error) => (isMissing(error) ? [] : Promise.reject(error)));
    const paths = entries.filter(({ name }) => NAMES[directory].test(name)).map(({ name }) => `/${directory}/${name}`);
    const files: (ShelfFile & T)[] = [];
    const work = async () => {
      for (let path = paths.pop(); path !== undefined; path = paths.pop()) {
        const file = await this.look(path);
        if (file) files.push({ ...file, ...((await describe?.(path)) as T) });
      }
    };
    await Promise.all(Array.from({ length: AT_ONCE }, work));
    return files;
  }

  /** Every step's file, most recently used first. A damaged one has no record; one that cannot be read is an error. */
  async steps(): Promise<(ShelfFile & { record: StepRecord | undefined })[]> {
    const files = await this.list("steps", async (path) => ({ record: await this.readRecord<StepRecord>(path) }));
    return files.sort((a, b) => b.time - a.time || (b.record?.created ?? 0) - (a.record?.created ?? 0));
  }

  async #read<T>(path: string, parse: (text: string) => T): Promise<T | undefined> {
    let bytes: Uint8Array | undefined;
    try {
      bytes = await this.fs.readFile(path);
      return parse(new TextDecoder().decode(bytes));
    } catch (error) {
      if (isMissing(error)) return undefined;
      // A refused login or a dead server is no damage, and must not look like an empty cache.
      if (!bytes && errorCode(error) !== "EISDIR") throw error;
      this.warn(
        `The cache file '${path}' is damaged: ${error instanceof SyntaxError ? "it is not JSON" : messageOf(error)}`,
      );
      return undefined;
    }
  }

  async #makeDirectory(path: string): Promise<void> {
    if (!this.#directories.has(path)) await this.fs.mkdir(path, { recursive: true });
    this.#directories.add(path);
  }
}
