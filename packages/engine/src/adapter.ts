import type {
  AdapterCapabilities,
  FsAdapter,
  Identity,
  OptionalMethods,
  ReadStreamOptions,
  SyncFsAdapter,
  WatchEvent,
  WriteOptions,
  WriteStreamOptions,
} from "@stratafs/contract";
import { type AdapterOptions, Engine } from "./calls/engine.js";
import {
  CANONICAL,
  FILE_OPERATIONS,
  OPEN_TO_READ,
  OPEN_TO_WRITE,
  type Operation,
  PATH_OPERATIONS,
} from "./calls/operations.js";
import { readStream, writeStream } from "./calls/streams.js";
import { runTransaction } from "./calls/transaction.js";
import { Refusal, toFsError } from "./refusal.js";
import type { OpenFile } from "./rules/open-files.js";
import type { Entry, Store } from "./store.js";
import { withUndo } from "./stores/undo.js";
import { type Answer, after } from "./task.js";

type Method = (...args: unknown[]) => unknown;
type Methods = Record<string, Method>;
type TableMethods = Exclude<keyof typeof PATH_OPERATIONS, "writeFile"> | "open";

export interface Adapter extends Pick<FsAdapter & OptionalMethods, TableMethods> {
  /** Creates or replaces a file. A string is written as UTF-8. */
  writeFile(path: string, content: Uint8Array | string, options?: WriteOptions): Promise<void>;
}

/** A complete `FsAdapter` over a `Store`. */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the interface declares the methods that the table below installs.
export class Adapter implements FsAdapter, AsyncDisposable {
  private readonly engine: Engine;
  private immediate: SyncFsAdapter | undefined;
  /** Whether the store is a transaction's, which is not this adapter's to flush or close. */
  private borrowed = false;

  constructor(store: Store, options: AdapterOptions = {}) {
    this.engine = new Engine(store, options);
    // The contract's `transaction` is all or nothing, so without the store's help there is none.
    if (!store.transaction) Object.defineProperty(this, "transaction", { value: undefined, writable: true });
    Object.defineProperties(this, {
      engine: { enumerable: false },
      // Own, so that a subclass may declare it as always present.
      sync: { get: () => (store.sync ? (this.immediate ??= this.makeSync()) : undefined), configurable: true },
    });
  }

  /** The same methods without promises, if the store can answer at once. */
  declare readonly sync: SyncFsAdapter | undefined;

  get identity(): Identity | undefined {
    return this.engine.options.identity ?? this.engine.store.identity;
  }

  capabilities(): AdapterCapabilities {
    const { store, options } = this.engine;
    return {
      ...store.capabilities,
      ranges: true,
      readOnly: !!(options.readOnly || store.capabilities.readOnly || !store.put),
    };
  }

  reserved(path: string): string | undefined {
    return this.engine.store.reserved?.(path);
  }

  createReadStream(path: string, options?: ReadStreamOptions): ReadableStream<Uint8Array> {
    return readStream(...this.engineFor(path, false), options);
  }

  createWriteStream(path: string, options?: WriteStreamOptions): WritableStream<Uint8Array> {
    return writeStream(...this.engineFor(path, true), options);
  }

  /** Runs `work`. All changes made through its `fs` take effect, or none. Absent if the store has no transactions. */
  transaction<T>(work: (fs: Adapter) => T | Promise<T>): Promise<T> {
    const { store, options } = this.engine;
    return runTransaction<T>(
      this.engine,
      (inner) => (store.transaction ? store.transaction(inner) : withUndo(store, inner)),
      (inner) => {
        const fs = new Adapter(inner, { ...options, readOnly: this.capabilities().readOnly });
        fs.borrowed = true;
        return { engine: fs.engine, work: () => work(fs) };
      },
    );
  }

  /** Writes out whatever is held back. */
  flush(): Promise<void> {
    return this.finish("flush", () => {
      if (this.engine.ended) throw this.engine.ended;
      return this.engine.store.flush?.();
    });
  }

  /** Flushes and releases everything. If that fails, the adapter stays open, so that nothing is lost. */
  close(): Promise<void> {
    return this.finish("close", async () => {
      if (this.engine.ended) return;
      await this.release();
      await this.engine.store.close?.();
      this.end(new Refusal("EBADF", "the adapter is closed"));
    });
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  /** Runs `work` with no other call in flight. Sync calls are `EBUSY` meanwhile. */
  protected async exclusively<T>(work: () => Answer<T>): Promise<T> {
    return this.engine.exclusively(work);
  }

  /** Makes every later call fail for this reason. */
  protected end(reason: Refusal): void {
    this.engine.ended = reason;
    void this.release();
  }

  /** For a store that may run calls again: the result takes open files and watches back to what they are now. */
  protected markOpen(): () => void {
    return this.engine.markOpen();
  }

  /** Why every call fails, once the adapter has ended. */
  protected get ended(): Refusal | undefined {
    return this.engine.ended;
  }

  /** Whether anybody watches, and so whether events are worth working out. */
  protected get watched(): boolean {
    return this.engine.context.watchers.size > 0;
  }

  /** Tells watchers of changes that went round the adapter's methods. */
  protected report(events: WatchEvent[]): void {
    this.engine.publish(events);
  }

  /** The path of an entry itself, with the links in its prefix resolved, or `undefined` if there is none. */
  protected async canonical(path: string): Promise<string | undefined> {
    return (await this.engine.call(CANONICAL, false, path)) as string | undefined;
  }

  /** The files that handles and streams hold: where they are now, and what they were when opened. */
  protected openFiles(): Iterable<{ path: string; entry: Entry | undefined }> {
    return this.engine.context.files;
  }

  /** Lets a subclass hand some paths to another adapter, by returning it and the path there. */
  protected route?(path: string, writes: boolean): [Adapter, string] | undefined;

  private engineFor(path: string, writes: boolean): [Engine, string] {
    try {
      const routed = typeof path === "string" && !this.engine.ended && this.route?.(path, writes);
      return routed ? routed[0].engineFor(routed[1], writes) : [this.engine, path];
    } catch (error) {
      // An engine that fails every call, so that the failure reaches the caller the way any other would.
      return [Object.assign(new Engine(this.engine.store, {}), { ended: error }), path];
    }
  }

  private async finish(syscall: string, work: () => Answer<void>): Promise<void> {
    try {
      if (!this.borrowed) await this.engine.exclusively(work);
    } catch (error) {
      throw toFsError(error, { path: "/", syscall });
    }
  }

  private async release(): Promise<void> {
    const { watchers, files } = this.engine.context;
    for (const watcher of watchers.keys()) watcher.close();
    const open = [...files];
    files.clear();
    await Promise.allSettled(open.map(async (file) => file.held?.close?.()));
  }

  private call(op: Operation, sync: boolean, path: string, a: unknown, b: unknown): Answer<unknown> {
    if (!this.route) return this.engine.call(op, sync, path, a, b);
    const [engine, inner] = this.engineFor(path, op.writes);
    if (op !== PATH_OPERATIONS.rename) return engine.call(op, sync, inner, a, b);
    const [other, dest] = this.engineFor(a as string, true);
    if (other === engine || engine.ended) return engine.call(op, sync, inner, dest);
    throw toFsError(new Refusal("EXDEV", "name the same mount in both paths, or none"), {
      path,
      dest: a as string,
      syscall: "rename",
    });
  }

  private openHandle(sync: boolean, path: string, flags: unknown, options: unknown): Answer<Methods> {
    const op = (flags ?? "r") === "r" ? OPEN_TO_READ : OPEN_TO_WRITE;
    const [engine, inner] = this.engineFor(path, op.writes);
    return after(engine.call(op, sync, inner, flags, options), (file) => {
      const handle: Methods = {};
      for (const [name, op] of Object.entries(FILE_OPERATIONS)) {
        const call: Method = (a, b) => engine.call(op, sync, file as OpenFile, a, b);
        handle[name] = sync ? call : async (a, b) => call(a, b);
      }
      return Object.assign(handle, { [sync ? Symbol.dispose : Symbol.asyncDispose]: handle.close });
    });
  }

  private makeSync(): SyncFsAdapter {
    const methods: Methods = { capabilities: () => this.capabilities() };
    for (const [name, call] of Adapter.calls) methods[name] = (a, b, c) => call(this, true, a, b, c);
    return methods as unknown as SyncFsAdapter;
  }

  /** Each method once, for promise and sync callers alike. */
  private static readonly calls = new Map<
    string,
    (self: Adapter, sync: boolean, a: unknown, b: unknown, c: unknown) => unknown
  >();

  static {
    const { calls } = Adapter;
    for (const [name, op] of Object.entries(PATH_OPERATIONS)) {
      calls.set(name, (self, sync, path, a, b) => self.call(op, sync, path as string, a, b));
    }
    calls.set("symlink", (self, sync, target, path) =>
      self.call(PATH_OPERATIONS.symlink, sync, path as string, target, undefined),
    );
    calls.set("open", (self, sync, path, flags, options) => self.openHandle(sync, path as string, flags, options));
    for (const [name, call] of calls) {
      (Adapter.prototype as unknown as Methods)[name] = function (this: Adapter, a, b, c) {
        try {
          return Promise.resolve(call(this, false, a, b, c));
        } catch (error) {
          return Promise.reject(error);
        }
      };
    }
  }
}
