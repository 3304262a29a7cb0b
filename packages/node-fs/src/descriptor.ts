import type { StatResult } from "@stratafs/contract";
import { type Answer, Refusal, type Task, wait } from "@stratafs/engine";
import { type Call, cannotAnswerAtOnce, type Handle } from "./call.js";
import { refusedWith } from "./errors.js";
import { type Flags, reopeningFlags } from "./flags.js";

/**
 * An open file or directory, with its position. Its handle has the form of the call that opened it, so that callers who
 * wait never block. A sync call on a promise handle gets a second handle to the same file.
 */
export class Descriptor {
  /** The real path, which follows renames. Undefined once the file is removed. */
  path: string | undefined;
  /** Metadata set after the file was removed, when there was no path left to set it by. */
  readonly orphaned: Partial<StatResult> = {};
  readonly #identity: string;
  readonly #promised: Handle | undefined;
  #immediate: Handle | undefined;
  #position = 0;

  constructor(
    call: Call,
    handle: Handle,
    path: string,
    readonly flags: Flags,
    id: string | undefined,
  ) {
    this.path = path;
    this.#identity = id ?? path;
    if (call.form === "sync") this.#immediate = handle;
    else this.#promised = handle;
  }

  /** Reads at `position`, or else at the descriptor's own, which moves. */
  *read(call: Call, position: number | undefined, length: number): Task<Uint8Array> {
    if (!this.flags.read) throw new Refusal("EBADF");
    const start = position ?? this.#position;
    // The range is claimed before waiting, so that overlapping calls get successive pieces.
    if (position === undefined) this.#position += length;
    let count = 0;
    try {
      const bytes = yield* this.#use(call, (handle) => handle.read(start, length));
      count = bytes.length;
      return bytes;
    } finally {
      if (position === undefined && count < length) this.#position = Math.min(this.#position, start + count);
    }
  }

  /** Writes at `position`, or else at the descriptor's own, which moves. */
  *write(call: Call, position: number | undefined, bytes: Uint8Array): Task<void> {
    const { read, write, append, durable } = this.flags;
    if (!write) throw new Refusal("EBADF");
    if (bytes.length === 0) return;
    const start = position ?? this.#position;
    if (position === undefined) this.#position += bytes.length;
    try {
      yield* this.#use(call, (handle) => handle.write(start, bytes));
    } catch (error) {
      if (position === undefined) this.#position = Math.min(this.#position, start);
      throw error;
    }
    if (append && read && position === undefined) this.#position = (yield* this.stat(call)).size;
    if (durable) yield* this.sync(call);
  }

  *truncate(call: Call, size: number): Task<void> {
    if (!this.flags.write) throw new Refusal("EINVAL");
    yield* this.#use(call, (handle) => handle.truncate(size));
  }

  *sync(call: Call): Task<void> {
    yield* this.#use(call, (handle) => handle.sync());
  }

  /** The metadata, with an id that lasts as long as the descriptor even if the adapter has none. */
  *stat(call: Call): Task<StatResult & { id: string }> {
    const entry = yield* this.#use(call, (handle) => handle.stat());
    return { ...entry, ...this.orphaned, id: entry.id ?? this.#identity };
  }

  /** The path by which to change the file's metadata, or undefined if it was removed. */
  *locate(call: Call): Task<string | undefined> {
    const { path } = this;
    if (path === undefined) return undefined;
    const { id } = yield* this.stat(call);
    requireSame(yield* wait(call.files.lookup(path)), id);
    return path;
  }

  /** Opens the sync handle, if it is missing. That takes a path, so it is also done just before the file loses its own. */
  prepareForSync({ volume }: Call): void {
    const files = volume.adapter.sync;
    if (this.#immediate || !this.#promised || !files || this.path === undefined) return;
    requireSame(files.lookup(this.path), this.#identity);
    this.#immediate = files.open(this.path, reopeningFlags(this.flags));
  }

  *close(call: Call): Task<void> {
    if (call.form !== "sync") yield* wait(this.#promised?.close());
    else Promise.resolve(this.#promised?.close()).catch((error) => process.emitWarning(error));
    if (this.#immediate) yield* patiently(call, this.#immediate, (handle) => handle.close());
  }

  *#use<T>(call: Call, operation: (handle: Handle) => Answer<T>): Task<T> {
    if (call.form !== "sync" && this.#promised) return yield* wait(operation(this.#promised));
    if (!call.volume.adapter.sync) throw cannotAnswerAtOnce();
    this.prepareForSync(call);
    if (!this.#immediate) throw new Refusal("EBUSY", "the file is removed: use the form that opened it");
    return yield* patiently(call, this.#immediate, operation);
  }
}

/** Uses a sync handle. It is `EBUSY` during a transaction, which a caller who can wait sits out behind a promise call. */
function* patiently<T>(call: Call, handle: Handle, operation: (handle: Handle) => Answer<T>): Task<T> {
  try {
    return yield* wait(operation(handle));
  } catch (error) {
    if (call.form === "sync" || !refusedWith(error, "EBUSY")) throw error;
    yield* wait(call.files.lookup("/"));
    return yield* wait(operation(handle));
  }
}

function requireSame(found: StatResult | undefined, id: string): void {
  if (found && (found.id ?? id) === id) return;
  throw new Refusal("ESTALE", "the file was moved or replaced other than through this object: open it again");
}
