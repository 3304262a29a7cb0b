import { join } from "node:path";
import { LocalAdapter } from "@stratafs/adapter-local";
import { type TarAdapter, writeImage } from "@stratafs/adapter-tar";
import type { FsAdapter } from "@stratafs/contract";
import { fetchLayer, openLayer, streamOf, withScratch } from "./layers.js";
import { type PruneOptions, type PruneResult, prune } from "./prune.js";
import { Shelf } from "./shelf.js";

/** Where the cache is. Give `cacheDirectory` or `cache`. */
export interface CacheOptions {
  /** A folder on disk. A session makes it if it is missing. */
  cacheDirectory?: string | undefined;
  /** Any adapter, such as a bucket. It stays yours to close. A read-only one gives hits and stores nothing. */
  cache?: FsAdapter | undefined;
  /** Hears of damaged cache files, and of inputs that match nothing. The default is `process.emitWarning`. */
  onWarning?: ((message: string) => void) | undefined;
}

/** A step that the cache holds. */
export interface CachedStep {
  key: string;
  /** The digest of the step's whole identity. */
  id: string;
  /** The digest of its layer. */
  digest: string;
  /** The bytes of its layer. */
  size: number;
  /** The milliseconds that its work took. */
  duration: number;
  created: Date;
  lastUsed: Date;
  /** The digests of its session's layers, up to and with its own. */
  layers: string[];
}

/** The stored steps and their layers. */
export interface Cache extends AsyncDisposable {
  /** Every step, most recently used first. */
  list(): Promise<CachedStep[]>;
  /** Frees space. It is safe while others use the cache. */
  prune(options?: PruneOptions): Promise<PruneResult>;
  /** A verified layer as a read-only adapter, yours to close. It throws `LayerNotFoundError` if there is none. */
  openLayer(digest: string): Promise<TarAdapter>;
  /** Writes layers, lowest first, into `target` as an OCI image layout. */
  exportImage(digests: readonly string[], target: FsAdapter, options?: { tag?: string | undefined }): Promise<void>;
  /** Releases the cache's folder. */
  close(): Promise<void>;
}

/** Opens a cache to list, prune or export it. */
export async function openCache(options: CacheOptions): Promise<Cache> {
  return cacheOn(await openShelf(options), options);
}

/** Demands options that name exactly one cache. */
export function checkCacheOptions({ cache, cacheDirectory }: CacheOptions = {}): void {
  if (cache ? cacheDirectory === undefined && typeof cache === "object" : cacheDirectory) return;
  throw new TypeError("Give either cacheDirectory, the path of a folder, or cache, an adapter");
}

/** The files of the cache that the options name. */
export async function openShelf(options: CacheOptions): Promise<Shelf> {
  checkCacheOptions(options);
  const { cache, cacheDirectory = "", onWarning = (message) => process.emitWarning(message, "StrataFS") } = options;
  const shelf = new Shelf(cache ?? new LocalAdapter({ root: cacheDirectory }), onWarning);
  await shelf.open();
  return shelf;
}

/** The public face of a shelf. */
export function cacheOn(shelf: Shelf, { cache }: CacheOptions): Cache {
  const close = async () => (cache ? undefined : shelf.fs.close());
  return {
    list: async () =>
      (await shelf.steps()).flatMap(({ record, time }) =>
        record ? [{ ...record, created: new Date(record.created), lastUsed: new Date(time) }] : [],
      ),
    prune: (options = {}) => prune(shelf, options),
    openLayer: (digest) => openLayer(shelf, digest),
    exportImage: (digests, target, options) =>
      withScratch(async (scratch) => {
        // Every layer is verified before the target is touched.
        const fileOf = (index: number) => join(scratch, `${index}.tar`);
        for (const [index, digest] of digests.entries()) await fetchLayer(shelf, digest, fileOf(index));
        const layers = digests.map((_, index) => streamOf(fileOf(index)));
        await writeImage(target, layers, options);
      }),
    close,
    [Symbol.asyncDispose]: close,
  };
}
