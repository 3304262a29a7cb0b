import nodeFs from "node:fs";
import { promisify } from "node:util";
import { type FsAdapter, normalizePath } from "@stratafs/contract";
import { complete, Refusal } from "@stratafs/engine";
import { toPath, toTime } from "./arguments.js";
import type { Implementation, Volume } from "./call.js";
import { appendFile, copyFile, readFile, truncate, writeFile } from "./calls/content.js";
import { cp } from "./calls/cp.js";
import { fsync, ftruncate, read, readv, write, writev } from "./calls/descriptor-io.js";
import * as directories from "./calls/directories.js";
import * as entries from "./calls/entries.js";
import * as metadata from "./calls/metadata.js";
import { close, open } from "./calls/open.js";
import { DescriptorTable } from "./descriptor-table.js";
import { Dir } from "./dir.js";
import { toNodeError } from "./errors.js";
import { FileHandle } from "./file-handle.js";
import { callbackForm, type Method, promiseForm, syncForm } from "./forms.js";
import { Dirent, Stats } from "./stats.js";
import { streamsOf } from "./streams.js";
import { watch, watchEvents } from "./watch.js";
import { fileWatching } from "./watch-file.js";

/** The type of the `node:fs` module. */
export type NodeFs = typeof import("node:fs");

/** Options of `createNodeFs`. */
export interface NodeFsOptions {
  /** The adapter's directory in which relative paths start. The default is `/`. */
  cwd?: string;
}

const { identify: _, exists, fchmod, fchown, fstat, futimes, ...metadataByPath } = metadata;

/** The calls that come in all three forms. */
const BY_PATH: Record<string, Implementation> = {
  ...{ appendFile, copyFile, cp, open, readFile, truncate, writeFile },
  ...directories,
  ...entries,
  ...metadataByPath,
};

/** The calls whose promise form is a method of `FileHandle`. */
const BY_DESCRIPTOR: Record<string, Implementation> = {
  ...{ close, fdatasync: fsync, fsync, ftruncate, read, readv, write, writev },
  ...{ fchmod, fchown, fstat, futimes },
};

/**
 * An adapter as an object that can stand where `node:fs` is expected. Every function is an own, enumerable property that
 * needs no `this`, so spreading the object over the real module leaves no way to the disk.
 */
export function createNodeFs(adapter: FsAdapter, { cwd = "/" }: NodeFsOptions = {}): NodeFs {
  const volume: Volume = {
    adapter: complete(adapter),
    cwd: normalizePath(toPath(cwd, "cwd")),
    descriptors: new DescriptorTable(),
  };
  const fs = refusingCopy(nodeFs);
  for (const [name, implementation] of Object.entries({ ...BY_PATH, ...BY_DESCRIPTOR })) {
    fs[name] = callbackForm(volume, name, implementation);
    fs[`${name}Sync`] = syncForm(volume, name, implementation);
  }
  for (const realpath of [fs.realpath, fs.realpathSync]) Object.assign(realpath as Method, { native: realpath });

  const promises = promisesOf(volume, fs as unknown as NodeFs);
  return Object.assign(fs, streamsOf(fs), fileWatching(volume), existence(volume), {
    promises,
    watch: watch.bind(undefined, volume),
    openAsBlob: async (path: string, options?: BlobPropertyBag) => new Blob([await promises.readFile(path)], options),
    _toUnixTimestamp: (time: unknown) => toTime(time).getTime() / 1000,
    Dir,
    Dirent,
    Stats,
  }) as unknown as NodeFs;
}

function promisesOf(volume: Volume, fs: NodeFs): NodeFs["promises"] {
  const promises = refusingCopy(nodeFs.promises);
  for (const [name, implementation] of Object.entries(BY_PATH)) {
    promises[name] = promiseForm(volume, name, implementation);
  }
  const openDescriptor = promiseForm(volume, "open", open);
  promises.open = async (...args: unknown[]) => new FileHandle(volume, fs, (await openDescriptor(...args)) as number);
  promises.watch = watchEvents.bind(undefined, volume);
  return promises as unknown as NodeFs["promises"];
}

/** `exists` is the one call whose callback takes no error. */
function existence(volume: Volume) {
  const ask = promiseForm(volume, "access", exists);
  const askQuietly = (path: unknown) => ask(path).catch(() => false);
  const withCallback = (path: unknown, callback: Method) => {
    askQuietly(path).then((found) => setImmediate(callback, found));
  };
  return {
    exists: Object.assign(withCallback, { [promisify.custom]: askQuietly }),
    existsSync: syncForm(volume, "access", exists),
  };
}

/** A module's constants, with a refusal for each function: one that a later Node adds must not reach the disk either. */
function refusingCopy(module: object): Record<string, unknown> {
  const copy: Record<string, unknown> = {};
  for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(module))) {
    if (!Object.prototype.propertyIsEnumerable.call(module, name)) continue;
    copy[name] = value !== undefined && typeof value !== "function" ? value : refusing(name);
  }
  return copy;
}

function refusing(syscall: string) {
  return function unsupported(): never {
    throw toNodeError(new Refusal("ENOTSUP", "StrataFS does not provide this function"), { syscall });
  };
}
