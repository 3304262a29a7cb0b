import { EventEmitter, on } from "node:events";
import { baseName, rebasePath, type WatchEvent, type Watcher } from "@stratafs/contract";
import { type Answer, run, wait } from "@stratafs/engine";
import { encodeName, toOptions } from "./arguments.js";
import { Call, type Volume } from "./call.js";
import { throwIfAborted, toNodeError } from "./errors.js";

type Listener = (eventType: string, filename: string | Buffer) => void;

/** The longest delay that a timer takes. */
const FOREVER = 2 ** 31 - 1;

/** Node's `FSWatcher`. Where the adapter has no `sync` it starts a moment later, and a failure is an `error` event. */
export class FsWatcher extends EventEmitter {
  #watcher: Watcher | undefined;
  #closed = false;
  /** Keeps the process running, which a watch on memory would not. */
  readonly #keepAlive: NodeJS.Timeout;
  readonly #signal: AbortSignal | undefined;

  constructor(volume: Volume, given: unknown, settings: unknown) {
    super();
    const options = toOptions<{ persistent: boolean; recursive: boolean }>(settings);
    const call = new Call(volume, volume.adapter.sync ? "sync" : "promise", "watch");
    const started = run(this.#start(call, given, options));
    this.#keepAlive = setInterval(() => {}, FOREVER);
    if (options.persistent === false) this.unref();
    this.#signal = options.signal;
    this.#signal?.addEventListener("abort", this.close);
    if (this.#signal?.aborted) this.close();
    Promise.resolve(started).catch((error) => {
      if (!this.#closed) process.nextTick(() => this.emit("error", error));
      this.close();
    });
  }

  readonly close = (): void => {
    if (this.#closed) return;
    this.#closed = true;
    this.#watcher?.close();
    this.#signal?.removeEventListener("abort", this.close);
    clearInterval(this.#keepAlive);
    process.nextTick(() => this.emit("close"));
  };

  ref(): this {
    this.#keepAlive.ref();
    return this;
  }

  unref(): this {
    this.#keepAlive.unref();
    return this;
  }

  *#start(call: Call, given: unknown, { encoding, recursive }: ReturnType<typeof toOptions<{ recursive: boolean }>>) {
    const { adapter } = call.volume;
    try {
      const path = call.begin("watch", given);
      const root = yield* wait(call.files.realpath(path));
      const report = (event: WatchEvent) => {
        const name = event.path === root ? baseName(root) : rebasePath(event.path, root, "/").slice(1);
        const type = event.type === "update" ? "change" : "rename";
        if (!this.#closed) this.emit("change", type, encodeName(name, encoding));
      };
      const watching: Answer<Watcher> = (adapter.sync ?? adapter).watch(root, report, {
        recursive: recursive ?? false,
      });
      this.#watcher = yield* wait(watching);
      if (this.#closed) this.#watcher.close();
    } catch (error) {
      throw toNodeError(error, call);
    }
  }
}

export function watch(volume: Volume, path: unknown, options?: unknown, listener?: unknown): FsWatcher {
  if (typeof options === "function") return watch(volume, path, undefined, options);
  const watcher = new FsWatcher(volume, path, options);
  return listener ? watcher.on("change", listener as Listener) : watcher;
}

/** The promise form of `watch`. It starts when it is first iterated. */
export async function* watchEvents(volume: Volume, path: unknown, options?: unknown) {
  const { signal } = toOptions(options);
  throwIfAborted(signal);
  const watcher = new FsWatcher(volume, path, options);
  try {
    for await (const [eventType, filename] of on(watcher, "change", { signal })) yield { eventType, filename };
  } finally {
    watcher.close();
  }
}
