import fs, { type Dirent, type Stats } from "node:fs";
import { type Answer, isMissing } from "@stratafs/engine";
import { isRealPath, isRealPathSync } from "./real-path.js";

/** The calls that `node:fs` has in both forms under one name. */
interface Calls {
  access(host: string, mode: number): Answer<void>;
  chmod(host: HostName, mode: number): Answer<void>;
  close(fd: number): Answer<void>;
  fchmod(fd: number, mode: number): Answer<void>;
  fchown(fd: number, uid: number, gid: number): Answer<void>;
  fstat(fd: number): Answer<Stats>;
  fsync(fd: number): Answer<void>;
  ftruncate(fd: number, size: number): Answer<void>;
  lchown(host: string, uid: number, gid: number): Answer<void>;
  link(existing: string, host: string): Answer<void>;
  lutimes(host: string, atimeSeconds: string, mtimeSeconds: string): Answer<void>;
  mkdir(host: string, mode: number): Answer<unknown>;
  open(host: string, flags: number, mode?: number): Answer<number>;
  read(fd: number, into: Uint8Array, offset: number, length: number, position: number): Answer<number>;
  readdir(host: string): Answer<string[]>;
  readdir(host: string, options: { withFileTypes: true }): Answer<Dirent[]>;
  readdir(host: Buffer, options: { withFileTypes: true; encoding: "buffer" }): Answer<Dirent<Buffer>[]>;
  readFile(host: string, encoding: "utf8"): Answer<string>;
  readlink(host: string): Answer<string>;
  rename(from: string, to: string): Answer<void>;
  rmdir(host: HostName): Answer<void>;
  stat(host: string): Answer<Stats>;
  symlink(target: string, host: string): Answer<void>;
  unlink(host: HostName): Answer<void>;
  write(fd: number, bytes: Uint8Array, offset: number, length: number, position: number | null): Answer<number>;
}

/** A path on the host. Bytes can spell names that are not UTF-8. */
export type HostName = string | Buffer;

/** The system's calls, answering either at once or by promise. All logic is written once, over this. */
export interface Io extends Calls {
  /** Whether answers come at once, with the thread waiting for them. */
  readonly blocks: boolean;
  /** Answers `undefined` if the path leads nowhere. */
  lstat(host: string): Answer<Stats | undefined>;
  /** Answers `undefined` if the path cannot be resolved, for whatever reason. */
  realpath(host: string): Answer<string | undefined>;
  /** The `lstat` of `host` if `prefix`, which leads to it, is its own real path; "missing"; or else "unsure". */
  probe(host: string, prefix: string | undefined): Answer<Stats | "missing" | "unsure">;
  pause(milliseconds: number): Answer<void>;
}

type Call = (...args: unknown[]) => unknown;

// biome-ignore format: a list of names reads best as a paragraph
const NAMES: (keyof Calls)[] = [
  "access", "chmod", "close", "fchmod", "fchown", "fstat", "fsync", "ftruncate", "lchown", "link", "lutimes", "mkdir",
  "open", "read", "readdir", "readFile", "readlink", "rename", "rmdir", "stat", "symlink", "unlink", "write",
];

const node = fs as unknown as Record<keyof Calls | `${keyof Calls}Sync`, Call>;
const NO_THROW = { throwIfNoEntry: false };

function table(make: (name: keyof Calls) => Call): Calls {
  return Object.fromEntries(NAMES.map((name) => [name, make(name)])) as unknown as Calls;
}

/** Blocking calls. */
export const syncIo = {
  ...table((name) => {
    const syncName = `${name}Sync` as const;
    return (...args) => node[syncName](...args);
  }),
  blocks: true,
  lstat(host: string): Stats | undefined {
    try {
      return fs.lstatSync(host, NO_THROW);
    } catch (error) {
      if (isMissing(error)) return undefined;
      throw error;
    }
  },
  realpath(host: string): string | undefined {
    try {
      return fs.realpathSync.native(host);
    } catch {
      return undefined;
    }
  },
  probe(host: string, prefix: string | undefined): Stats | "missing" | "unsure" {
    try {
      const stats = fs.lstatSync(host, NO_THROW);
      if (!stats) return "missing";
      return prefix === undefined || isRealPathSync(prefix) ? stats : "unsure";
    } catch (error) {
      return isMissing(error) ? "missing" : "unsure";
    }
  },
  pause(milliseconds: number): void {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
  },
} satisfies Io;

/** Calls on Node's thread pool. They use the callback API, which costs much less than `fs.promises`. */
export const asyncIo: Io = {
  ...table(
    (name) =>
      (...args) =>
        new Promise((resolve, reject) => {
          node[name](...args, (error: unknown, result: unknown) => (error ? reject(error) : resolve(result)));
        }),
  ),
  blocks: false,
  lstat: (host) =>
    new Promise((resolve, reject) => {
      fs.lstat(host, (error, stats) => (error && !isMissing(error) ? reject(error) : resolve(stats)));
    }),
  realpath: (host) => new Promise((resolve) => fs.realpath.native(host, (_error, real) => resolve(real))),
  probe: (host, prefix) =>
    new Promise((resolve) => {
      // Side by side, the two calls cost one wait for the thread pool.
      let found: Stats | undefined;
      let plain = prefix === undefined ? true : undefined;
      const settle = () => found && plain !== undefined && resolve(plain ? found : "unsure");
      fs.lstat(host, (error, stats) => {
        if (error) return resolve(isMissing(error) ? "missing" : "unsure");
        found = stats;
        settle();
      });
      if (prefix === undefined) return;
      isRealPath(prefix, (real) => {
        plain = real;
        settle();
      });
    }),
  pause: (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds)),
};
