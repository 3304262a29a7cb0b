import { accessSync, constants, mkdirSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { type Cache, type CacheOptions, openCache } from "@stratafs/cache";
import { onHost, UsageError } from "../errors.js";
import { withDraft } from "../outputs/draft.js";
import { parseOutput } from "../outputs/output.js";
import { createFolder } from "../outputs/write-tree.js";
import { parseDuration, parseSize } from "../program/values.js";
import { parseSource, type Source } from "../sources/source.js";
import { type ListingOptions, print, printResult, tell } from "../terminal/output.js";
import { count, formatDuration, formatSize, formatTime, table, visible } from "../terminal/text.js";
import type { Context } from "../view/view.js";

export interface CacheFlag {
  cache?: string;
}

const SHORT_ID = 12;

/** The cache that `--cache` names, or else `STRATAFS_CACHE`, or else the user's own. */
export function cacheSource({ cache }: CacheFlag): Source {
  const { STRATAFS_CACHE, XDG_CACHE_HOME } = process.env;
  return parseSource(cache ?? (STRATAFS_CACHE || join(XDG_CACHE_HOME || join(homedir(), ".cache"), "stratafs")));
}

/** Opens the cache's source. A folder is made if it is missing. */
export function cacheOptions({ sources }: Context, flag: CacheFlag): Promise<CacheOptions> {
  const source = cacheSource(flag);
  const onWarning = (message: string) => tell(`warning: ${message}`);
  return onHost("open the cache", source.text, async () => {
    if (source.kind !== "path" || statSync(source.path, { throwIfNoEntry: false })?.isFile()) {
      return { cache: await sources.open(source, { writable: true }), onWarning };
    }
    mkdirSync(source.path, { recursive: true });
    accessSync(source.path, constants.R_OK | constants.X_OK);
    return { cacheDirectory: source.path, onWarning };
  });
}

/** Opens a cache to look after it. A mistyped `--cache` must not pass for an empty one. */
async function openExisting(context: Context, flag: CacheFlag): Promise<Cache> {
  const source = cacheSource(flag);
  if (flag.cache !== undefined && source.kind === "path") {
    await onHost("open the cache", source.text, () => statSync(source.path));
  }
  return openCache(await cacheOptions(context, flag));
}

export async function cacheLs(context: Context, options: CacheFlag & ListingOptions): Promise<void> {
  await using cache = await openExisting(context, options);
  await printResult(await cache.list(), options, (steps) => {
    const rows = steps.map(({ id, size, duration, lastUsed, key }) => {
      return [
        visible(id.slice(0, SHORT_ID)),
        formatSize(size),
        formatDuration(duration),
        formatTime(lastUsed),
        visible(key),
      ];
    });
    return rows.length > 0
      ? table([["ID", "SIZE", "TOOK", "LAST USED", "KEY"], ...rows], [1, 2])
      : ["The cache is empty."];
  });
}

export async function cachePrune(context: Context, options: CacheFlag & { maxSize?: string; maxAge?: string }) {
  const maxBytes = options.maxSize === undefined ? undefined : parseSize("--max-size", options.maxSize);
  const maxAge = options.maxAge === undefined ? undefined : parseDuration("--max-age", options.maxAge);
  if (maxBytes === undefined && maxAge === undefined) {
    throw new UsageError("pass --max-size or --max-age. '--max-size 0' empties the cache");
  }
  await using cache = await openExisting(context, options);
  const { steps, bytes } = await cache.prune({ maxBytes, maxAge });
  await print(`Removed ${count(steps, "step")} and freed ${formatSize(bytes)}.`);
}

export async function cacheExport(
  context: Context,
  out: string,
  names: string[],
  options: CacheFlag & { force?: boolean },
) {
  const output = parseOutput(/^oci:/i.test(out) ? out : `oci:${out}`, options.force);
  await using cache = await openExisting(context, options);
  const steps = await cache.list();
  const digests = names.flatMap((name) => {
    const step =
      steps.find(({ key }) => key === name) ?? steps.find(({ id }) => name.length >= 6 && id.startsWith(name));
    if (!step) throw new Error(`no cached step has the key or id '${name}'. See 'stratafs cache ls'`);
    return step.layers;
  });
  await withDraft(output, [cacheSource(options)], async ({ path }) => {
    await cache.exportImage(digests, await createFolder(path), { tag: output.tag });
  });
  await print(`Wrote ${visible(out)} with ${count(digests.length, "layer")}.`);
}
