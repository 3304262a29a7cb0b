import type { CopyOptions } from "node:fs";
import { posix } from "node:path";
import { isPromise } from "node:util/types";
import { childPath, isWithin, type StatResult, splitPath } from "@stratafs/contract";
import { type Task, wait } from "@stratafs/engine";
import { toOptions, toPath } from "../arguments.js";
import { type Call, unless } from "../call.js";
import { invalidValue, systemError } from "../errors.js";
import { copyFile } from "./content.js";
import { mkdir } from "./directories.js";
import { readlink, symlink, unlink } from "./entries.js";
import { chmod, identify, utimes } from "./metadata.js";

/** One entry to copy. The paths are spelled as the caller did, because `filter` sees them. */
interface Copy {
  from: string;
  to: string;
  source: StatResult;
  existing: StatResult | undefined;
}

export function* cp(call: Call, source: unknown, destination: unknown, given?: unknown): Task<void> {
  const options = { force: true, ...toOptions<CopyOptions>(given) };
  if (options.dereference && options.verbatimSymlinks) {
    const message = 'Option "dereference" cannot be used in combination with option "verbatimSymlinks"';
    throw Object.assign(new TypeError(message), { code: "ERR_INCOMPATIBLE_OPTION_PAIR" });
  }
  const copy = yield* plan(call, toPath(source, "src"), toPath(destination, "dest"), options);
  if (!copy) return;
  if (copy.source.type === "directory" && !options.recursive) {
    throw refuse("ERR_FS_EISDIR", "EISDIR", `${copy.from} is a directory (not copied)`, copy.from);
  }
  yield* mkdir(call, posix.dirname(copy.to), { recursive: true });
  yield* carryOut(call, copy, options);
}

function refuse(code: string, posixCode: "EEXIST" | "EINVAL" | "EISDIR" | "ENOTDIR", why: string, path: string): Error {
  return systemError(code, posixCode, why, { syscall: "cp", path });
}

/** Checks that one entry can be copied. Gives nothing if the filter leaves it out. */
function* plan(call: Call, from: string, to: string, { filter, dereference }: CopyOptions): Task<Copy | undefined> {
  const wanted = filter ? filter(from, to) : true;
  if (call.form === "sync" && isPromise(wanted)) throw invalidValue("filter", "synchronous in cpSync", filter);
  if (!(yield* wait(wanted))) return undefined;

  const { files } = call;
  const look = dereference ? "stat" : "lstat";
  const source = yield* wait(files[look](call.begin(look, from)));
  const existing = yield* unless(["ENOENT"], () => files[look](call.begin(look, to)));
  const isDirectory = source.type === "directory";
  if (existing) {
    if ((yield* identify(call, call.resolve(from), source)) === (yield* identify(call, call.resolve(to), existing))) {
      throw refuse("ERR_FS_CP_EINVAL", "EINVAL", "src and dest cannot be the same", to);
    }
    if (isDirectory && existing.type !== "directory") {
      throw refuse("ERR_FS_CP_DIR_TO_NON_DIR", "EISDIR", `cannot overwrite non-directory ${to} with ${from}`, to);
    }
    if (!isDirectory && existing.type === "directory") {
      throw refuse("ERR_FS_CP_NON_DIR_TO_DIR", "ENOTDIR", `cannot overwrite directory ${to} with ${from}`, to);
    }
  }
  if (isDirectory && isWithin(yield* whereItLeads(call, from), yield* whereItLeads(call, to))) {
    throw refuse("ERR_FS_CP_EINVAL", "EINVAL", `cannot copy ${from} to a subdirectory of self ${to}`, to);
  }
  return { from, to, source, existing };
}

/** The real path of something whose last names may not exist yet. */
function* whereItLeads(call: Call, given: string): Task<string> {
  const names = splitPath(call.absolute(given));
  for (let known = names.length; ; known--) {
    const prefix = `/${names.slice(0, known).join("/")}`;
    const real = yield* unless(known > 0 ? ["ENOENT"] : [], () => call.files.realpath(prefix));
    if (real !== undefined) return names.slice(known).reduce(childPath, real);
  }
}

function carryOut(call: Call, copy: Copy, options: CopyOptions): Task<void> {
  return { file: copyContent, directory: copyDirectory, symlink: copyLink }[copy.source.type](call, copy, options);
}

function* copyContent(call: Call, { from, to, source, existing }: Copy, options: CopyOptions): Task<void> {
  if (existing && !options.force) {
    if (options.errorOnExist) throw refuse("ERR_FS_CP_EEXIST", "EEXIST", `${to} already exists`, to);
    return;
  }
  if (existing) yield* unlink(call, to);
  yield* copyFile(call, from, to, options.mode);
  if (options.preserveTimestamps) yield* utimes(call, to, source.atime ?? source.mtime, source.mtime);
}

function* copyDirectory(call: Call, { from, to, source, existing }: Copy, options: CopyOptions): Task<void> {
  if (!existing) yield* mkdir(call, to);
  for (const { name } of yield* wait(call.files.readdir(call.begin("opendir", from)))) {
    const copy = yield* plan(call, posix.join(from, name), posix.join(to, name), options);
    if (copy) yield* carryOut(call, copy, options);
  }
  // Last, because the mode may forbid adding entries.
  if (!existing && call.volume.adapter.capabilities().permissions) yield* chmod(call, to, source.mode);
}

function* copyLink(call: Call, { from, to, existing }: Copy, options: CopyOptions): Task<void> {
  const text = (yield* readlink(call, from)) as string;
  const keepText = options.verbatimSymlinks || posix.isAbsolute(text);
  if (existing?.type === "symlink") yield* unlink(call, to);
  yield* symlink(call, keepText ? text : posix.resolve(posix.dirname(call.absolute(from)), text), to);
}
