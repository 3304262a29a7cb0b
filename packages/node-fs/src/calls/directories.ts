import { randomInt } from "node:crypto";
import { posix } from "node:path";
import { Refusal, type Task, wait } from "@stratafs/engine";
import { encodeName, toOptions, toPath } from "../arguments.js";
import type { Call } from "../call.js";
import { Dir } from "../dir.js";
import { refusedWith } from "../errors.js";
import { Dirent } from "../stats.js";

const TEMPORARY_LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
const TEMPORARY_ATTEMPTS = 100;

/** With `recursive`, gives the first directory that it made. */
export function* mkdir(call: Call, given: unknown, options?: unknown): Task<string | undefined> {
  const { mode, recursive } = typeof options === "object" ? Object(options) : { mode: options, recursive: false };
  const creation = call.creation(mode);
  const path = call.begin("mkdir", given);
  const first = recursive ? yield* firstMissing(call, toPath(given)) : undefined;
  yield* wait(call.files.mkdir(path, { ...creation, recursive: Boolean(recursive) }));
  return first;
}

/** The shortest prefix of a path, as the caller spelled it, that does not exist. */
function* firstMissing(call: Call, path: string): Task<string | undefined> {
  let missing: string | undefined;
  for (let end = path.length; end > 0; end = path.lastIndexOf("/", end - 1)) {
    const prefix = path.slice(0, end);
    if (yield* wait(call.files.exists(call.resolve(prefix)))) break;
    missing = prefix;
  }
  return missing;
}

export function* mkdtemp(call: Call, givenPrefix: unknown, options?: unknown): Task<string | Buffer> {
  const { encoding } = toOptions(options);
  const prefix = toPath(givenPrefix, "prefix");
  call.blame("mkdtemp", `${prefix}XXXXXX`);
  for (let attempt = 0; attempt < TEMPORARY_ATTEMPTS; attempt++) {
    const path =
      prefix + Array.from({ length: 6 }, () => TEMPORARY_LETTERS[randomInt(TEMPORARY_LETTERS.length)]).join("");
    try {
      yield* wait(call.files.mkdir(call.resolve(path), { mode: 0o700 }));
      return encodeName(path, encoding);
    } catch (error) {
      if (!refusedWith(error, "EEXIST")) throw error;
    }
  }
  throw new Refusal("EEXIST");
}

export function* readdir(call: Call, given: unknown, options?: unknown): Task<Array<string | Buffer | Dirent>> {
  const { encoding, recursive, withFileTypes } = toOptions<{ recursive: boolean; withFileTypes: boolean }>(options);
  const root = toPath(given);
  const found: Array<string | Buffer | Dirent> = [];
  // The loop also visits the directories that it adds. Links are listed and not followed, so it ends.
  const directories = [""];
  const syscall = call.syscall === "opendir" ? "opendir" : "scandir";
  for (const directory of directories) {
    const parent = directory ? posix.join(root, directory) : root;
    const path = call.begin(syscall, parent);
    for (const { name, type } of yield* wait(call.files.readdir(path))) {
      const relative = directory ? `${directory}/${name}` : name;
      found.push(withFileTypes ? new Dirent(encodeName(name, encoding), type, parent) : encodeName(relative, encoding));
      if (recursive && type === "directory") directories.push(relative);
    }
  }
  return found;
}

export function* opendir(call: Call, path: unknown, options?: unknown): Task<Dir> {
  const entries = yield* readdir(call, path, { ...toOptions(options), withFileTypes: true });
  return new Dir(toPath(path), entries as Dirent[]);
}
