import { type FileHandle, normalizePath, type SyncFsAdapter } from "@stratafs/contract";
import { type Answer, type complete, Refusal, type Task, wait } from "@stratafs/engine";
import { toMode, toPath } from "./arguments.js";
import type { DescriptorTable } from "./descriptor-table.js";
import { type Blame, refusedWith } from "./errors.js";

/** The same methods, answering either at once or by promise. */
type Either<Methods> = {
  [Name in keyof Methods]: Methods[Name] extends (...args: infer Args) => infer Result
    ? (...args: Args) => Answer<Awaited<Result>>
    : never;
};

/** A file handle of either form. */
export type Handle = Either<Omit<FileHandle, typeof Symbol.asyncDispose>>;

/** An adapter, or its `sync`. */
export type Files = Either<Omit<SyncFsAdapter, "batch" | "open" | "watch" | "writeFile" | "capabilities">> & {
  open(...args: Parameters<SyncFsAdapter["open"]>): Answer<Handle>;
  writeFile(path: string, bytes: Uint8Array, options?: { mode?: number }): Answer<void>;
};

/** What the calls on one `node:fs` object share. */
export interface Volume {
  adapter: ReturnType<typeof complete>;
  cwd: string;
  descriptors: DescriptorTable;
}

/** One of Node's functions, written once for all three forms. It checks its arguments before it first waits. */
export type Implementation<T = unknown> = (call: Call, ...args: unknown[]) => Task<T>;

/** One call in progress: where it works, in which form, and which system call a failure would be blamed on. */
export class Call implements Blame {
  path: string | undefined;
  dest: string | undefined;

  constructor(
    readonly volume: Volume,
    readonly form: "sync" | "callback" | "promise",
    public syscall: string,
  ) {}

  /** The adapter in the form that suits the caller. */
  get files(): Files {
    const { adapter } = this.volume;
    if (this.form !== "sync") return adapter;
    if (adapter.sync) return adapter.sync;
    throw cannotAnswerAtOnce();
  }

  /** Blames later failures on this system call. */
  blame(syscall: string, path?: string, dest?: string): void {
    this.syscall = syscall;
    this.path = path;
    this.dest = dest;
  }

  /** Starts a system call on one path argument, and gives the adapter's path. */
  begin(syscall: string, argument: unknown): string {
    const path = toPath(argument);
    this.blame(syscall, path);
    return this.resolve(path);
  }

  /** The adapter's path for a caller's. It is not normalized, because a trailing slash has a meaning. */
  resolve(path: string): string {
    if (path === "") throw new Refusal("ENOENT");
    return path[0] === "/" ? path : `${this.volume.cwd}/${path}`;
  }

  /** The normalized absolute form of a caller's path. */
  absolute(path: string): string {
    return normalizePath(this.resolve(path));
  }

  /** The options that create an entry with this mode. Node's callers pass 666 and 777, and count on a umask. */
  creation(mode: unknown): { mode?: number } {
    if (mode === undefined || mode === null) return {};
    return { mode: toMode(mode) & ~(this.volume.adapter.identity?.umask ?? 0o022) };
  }
}

/** Why a sync call fails on an adapter without `sync`. */
export function cannotAnswerAtOnce(): Refusal {
  return new Refusal("ENOTSUP", "this adapter cannot answer at once: use the callback or promise form");
}

/** What `ask` answers, or `undefined` if it is refused with one of the codes. */
export function* unless<T>(codes: string[], ask: () => Answer<T>): Task<T | undefined> {
  try {
    return yield* wait(ask());
  } catch (error) {
    if (refusedWith(error, ...codes)) return undefined;
    throw error;
  }
}
