import type { ReadStreamOptions, StatResult, WriteOptions, WriteStreamOptions } from "@stratafs/contract";
import { Refusal } from "../refusal.js";
import type { OpenMode, StoreFile } from "../store.js";
import { type Answer, after, type Task, wait } from "../task.js";
import type { Context } from "./context.js";
import { demandFileWrite, newFile, put } from "./creating.js";
import { fileAtPath, type OpenFile } from "./open-files.js";
import { defersChecks, demand, wholeNumber } from "./permissions.js";
import { toStat } from "./reading.js";
import { existing, locate, type Place } from "./resolve.js";

export function parseFlags(flags: string): OpenMode {
  if (!/^(r|[wa]x?)\+?$/.test(flags))
    throw new Refusal("EINVAL", `'${flags}' is not one of r, w, wx, a and ax, with or without +`);
  const [both, create] = [flags.endsWith("+"), flags[0] !== "r"];
  return {
    read: both || !create,
    write: both || create,
    append: flags[0] === "a",
    create,
    exclusive: flags[1] === "x",
    truncate: flags[0] === "w",
  };
}

function* locateToOpen(fs: Context, path: string, mode: OpenMode): Task<Place> {
  const place = yield* wait(locate(fs, path, !mode.exclusive && (!mode.create || "to write")));
  if (!mode.create) existing(place);
  if (mode.exclusive && place.entry && !place.slash) throw new Refusal("EEXIST");
  if (mode.write) yield* wait(demandFileWrite(fs, place));
  // A handle that follows its path reads nothing yet, so the back end has no chance to refuse.
  const asking = defersChecks(fs) && (!fs.store.open || place.entry?.type === "directory");
  if (mode.read && place.entry) yield* wait(demand(fs, place.path, place.entry, "read", asking));
  return place;
}

function* openAt(fs: Context, place: Place, mode: OpenMode, options?: WriteOptions): Task<OpenFile> {
  const { path, entry } = place;
  const fresh = newFile(fs, new Uint8Array(), options);
  const changes = !entry || mode.truncate;
  let held: StoreFile | undefined;
  if (fs.store.open && entry?.type !== "directory") {
    held = yield* wait(fs.store.open(path, entry, mode, fresh));
    if (changes) fs.events?.push({ type: entry ? "update" : "create", path });
  } else if (changes) yield* wait(put(fs, place, fresh));
  return register(fs, place, mode, held);
}

function register(fs: Context, { path, entry }: Place, mode: OpenMode, held?: StoreFile): OpenFile {
  const file = { path, entry, mode, held };
  fs.files.add(file);
  return file;
}

export function* open(fs: Context, path: string, flags = "r", options?: WriteOptions): Task<OpenFile> {
  const mode = parseFlags(flags);
  return yield* openAt(fs, yield* locateToOpen(fs, path, mode), mode, options);
}

/** A file opened for streaming, with the store's own stream if it has one. */
export interface Streaming<Stream> {
  file: OpenFile;
  stream?: Stream | undefined;
}

/** Stands in for a file that the store's own stream holds, which needs no saving when it is removed. */
const STREAMED = {} as StoreFile;

export function* openReading(
  fs: Context,
  path: string,
  range?: ReadStreamOptions,
): Task<Streaming<ReadableStream<Uint8Array>>> {
  const start = wholeNumber(range?.start ?? 0, "start");
  const end = (range?.end ?? Infinity) === Infinity ? Infinity : wholeNumber(range?.end as number, "end", start) + 1;
  const mode = parseFlags("r");
  const place = existing(yield* locateToOpen(fs, path, mode));
  const { size, type } = place.entry;
  if (type === "directory") throw new Refusal("EISDIR");
  const stream = yield* wait(
    fs.store.readStream?.(place.path, place.entry, Math.min(start, size), Math.min(end, size)),
  );
  return { stream, file: stream ? register(fs, place, mode, STREAMED) : yield* openAt(fs, place, mode) };
}

export function* openWriting(
  fs: Context,
  path: string,
  options?: WriteStreamOptions,
): Task<Streaming<WritableStream<Uint8Array>>> {
  const mode = parseFlags(options?.flags ?? "w");
  if (!mode.create) throw new Refusal("EINVAL", "a write stream's flags are w, wx, a or ax");
  const place = yield* locateToOpen(fs, path, mode);
  if (!fs.store.writeStream || (mode.append && place.entry)) return { file: yield* openAt(fs, place, mode, options) };
  const stream = yield* wait(fs.store.writeStream(place.path, newFile(fs, new Uint8Array(), options), place.entry));
  return { stream, file: register(fs, place, mode, STREAMED) };
}

function reach(fs: Context, file: OpenFile, use?: "read" | "write"): StoreFile {
  if (!fs.files.has(file)) throw new Refusal("EBADF");
  if (use && !file.mode[use]) throw new Refusal("EBADF", `it was not opened to ${use}`);
  return file.held ?? fileAtPath(fs.store, file.path);
}

function changed(fs: Context, file: OpenFile, done: Answer<void>): Answer<void> {
  return after(done, () => {
    if (!file.removed) fs.events?.push({ type: "update", path: file.path });
  });
}

export function read(fs: Context, file: OpenFile, position: number, length: number): Answer<Uint8Array> {
  return reach(fs, file, "read").read(wholeNumber(position, "position"), position + wholeNumber(length, "length"));
}

export function readParts(fs: Context, file: OpenFile, start: number, end: number): Answer<Uint8Array[]> {
  const source = reach(fs, file, "read");
  return source.readParts?.(start, end) ?? after(source.read(start, end), (bytes) => (bytes.length > 0 ? [bytes] : []));
}

export function write(fs: Context, file: OpenFile, position: number, bytes: Uint8Array): Answer<void> {
  const target = reach(fs, file, "write");
  const at = file.mode.append ? undefined : wholeNumber(position, "position");
  return bytes.length === 0 ? undefined : changed(fs, file, target.write(at, bytes));
}

export function truncate(fs: Context, file: OpenFile, size: number): Answer<void> {
  const target = reach(fs, file);
  if (!file.mode.write) throw new Refusal("EINVAL", "it was not opened to write");
  return changed(fs, file, target.truncate(wholeNumber(size, "size")));
}

export function stat(fs: Context, file: OpenFile): Answer<StatResult> {
  return after(reach(fs, file).stat(), toStat);
}

export function sync(fs: Context, file: OpenFile): Answer<void> {
  return reach(fs, file).sync?.();
}

export function close(fs: Context, file: OpenFile): Answer<void> {
  if (!fs.files.delete(file)) return;
  // A store's own write stream may show nothing before its end.
  if (file.held === STREAMED && file.mode.write)
    fs.events?.push({ type: file.entry ? "update" : "create", path: file.path });
  return file.held?.close?.();
}
