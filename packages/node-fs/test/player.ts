import { promisify } from "node:util";
import type { NodeFs } from "@stratafs/node-fs";
import type { RandomCall } from "./random-calls.js";

export type Form = "sync" | "callback" | "promise";

/** The names that descriptor calls have on a `FileHandle`, where they differ. */
const HANDLE_METHODS = { fstat: "stat", fsync: "sync", ftruncate: "truncate", fchmod: "chmod" };
const TAKES_EITHER = ["readFile", "appendFile"];

/** Makes calls on one `node:fs` object in one form, and gives each outcome as comparable data. */
export class Player {
  readonly #open = [];

  constructor(
    readonly fs: NodeFs,
    readonly form: Form,
    readonly root: string,
  ) {}

  async play([name, ...given]: RandomCall) {
    const slot = Object(given[0]).slot;
    if (slot !== undefined && this.#open[slot] === undefined) return "not open";
    const args = given.map((arg) => this.#fill(arg));
    try {
      return { result: summarize(await this.#dispatch(name, args, slot)) };
    } catch (error) {
      const { code, errno, syscall, path, dest, message } = error;
      // Here Node's own three forms disagree, on which step to blame and on the code for a dangling link.
      if (name === "rm" && Object(given[1]).force) return { code };
      if (name === "mkdir" && Object(given[1]).recursive) return { failed: syscall };
      // Node words the errors of its own making differently in each version.
      return { code, errno, syscall, path, dest, message: errno < 0 ? message : undefined };
    }
  }

  async closeAll() {
    while (this.#open.length > 0) await this.#call("close", [this.#open.pop()], true);
  }

  #fill(arg) {
    if (arg?.at) return `${this.root}/${arg.at}`;
    return arg?.slot === undefined ? arg : this.#open[arg.slot];
  }

  async #dispatch(name, args, slot) {
    if (name === "open") return void this.#open.unshift(await this.#call(name, args, false));
    if (name === "close") this.#open.splice(slot, 1);
    if (name === "read") {
      const buffer = Buffer.alloc(14, "-");
      return [await this.#call(name, [args[0], buffer, 1, args[1], args[2]], true), buffer];
    }
    if (name === "write" && typeof args[1] !== "string") args.splice(2, 0, 0, args[1].length);
    return this.#call(name, args, slot !== undefined);
  }

  async #call(name, args, onDescriptor) {
    // Node's other `realpath` is written in JavaScript, and blames whichever `lstat` failed.
    const pick = (method) => method.native ?? method;
    // Node's callback form drops the error when it cannot read a descriptor.
    if (this.form === "sync" || (this.form === "callback" && name === "readFile" && onDescriptor))
      return pick(this.fs[`${name}Sync`])(...args);
    if (this.form === "callback") return promisify(pick(this.fs[name]))(...args);
    if (!onDescriptor || TAKES_EITHER.includes(name)) return this.fs.promises[name](...args);
    return args[0][HANDLE_METHODS[name] ?? name](...args.slice(1));
  }
}

function summarize(value) {
  if (Array.isArray(value)) return value.map(summarize);
  if (value instanceof Uint8Array) return { isBuffer: Buffer.isBuffer(value), hex: Buffer.from(value).toString("hex") };
  if (value?.buffer || value?.buffers) return summarize(Object.entries(value));
  if (!value?.isFile) return value;
  const kind = { file: value.isFile(), directory: value.isDirectory(), link: value.isSymbolicLink() };
  if (value.name) return { ...kind, name: value.name, parentPath: value.parentPath };
  const { mode, uid, gid, size, nlink, mtime, mtimeMs, mtimeNs } = value;
  const wasSet = mtime.getFullYear() < 2000;
  return { ...kind, mode, uid, gid, ...(!kind.directory && { size, nlink }), ...(wasSet && { mtimeMs, mtimeNs }) };
}

/** Everything under a directory: types, modes, set times, link texts and contents. */
export function snapshot(fs: NodeFs, path: string) {
  const stats = fs.lstatSync(path);
  if (stats.isSymbolicLink()) return fs.readlinkSync(path);
  if (stats.isFile()) return { ...summarize(stats), content: fs.readFileSync(path, "hex") };
  return { mode: stats.mode, entries: fs.readdirSync(path).map((name) => [name, snapshot(fs, `${path}/${name}`)]) };
}
