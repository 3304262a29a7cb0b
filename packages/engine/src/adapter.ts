import type {
  AdapterCapabilities,
  DatedWriteOptions,
  FsAdapter,
  Identity,
  OptionalMethods,
  ReadStreamOptions,
  SyncFsAdapter,
  WatchEvent,
  WriteStreamOptions,
} from "@stratafs/contract";
import { type AdapterOptions, Engine } from "./calls/engine.js";
import { METHODS, type Methods, routed } from "./calls/methods.js";
import { CANONICAL, type PATH_OPERATIONS } from "./calls/operations.js";
import { readStream, writeStream } from "./calls/streams.js";
import { runTransaction } from "./calls/transaction.js";
import { amending } from "./capabilities.js";
import { Refusal, toFsError } from "./refusal.js";
import type { Entry, Store } from "./store.js";
import { withUndo } from "./stores/undo.js";
import type { Answer } from "./task.js";

type TableMethods = Exclude<keyof typeof PATH_OPERATIONS, "readFile" | "writeFile"> | "open";

export interface Adapter extends Pick<FsAdapter & OptionalMethods, TableMethods> {
  /** The whole content of a file. */
  readFile(path: string): Promise<Uint8Array<ArrayBuffer>>;
  /** Creates or replaces a file. A string is written as UTF-8. */
  writeFile(path: string, content: Uint8Array | string, options?: DatedWriteOptions): Promise<void>;
}

/** A complete `FsAdapter` over a `Store`. */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the interface declares the methods that the table below installs.
export class Adapter implements FsAdapter, AsyncDisposable {
  private readonly engine: Engine;
  private readonly declared: ReturnType<typeof amending>;
  private immediate: SyncFsAdapter | undefined;
  /** Whether the store is a transaction's, which is not this adapter's to flush or close. */
  private borrowed = false;

  constructor(store: Store, options: AdapterOptions = {}) {
    this.engine = new Engine(store, options);
    this.declared = amending(({ readOnly }) => ({
      ranges: true,
      readOnly: !!(options.readOnly || readOnly || !store.put),
    }));
    // The contract's `transaction` is all or nothing, so without the store's help there is none.
    if (!store.transaction) Object.defineProperty(this, "transaction", { value: undefined, writable: true });
    // An own property, so that a subclass may declare it as always present.
    Object.defineProperty(this, "sync", { get: () => store.sync && this.syncMethods(), configurable: true });
  }

  /** The same methods without promises, if the store can answer at once. */
  declare readonly sync: SyncFsAdapter | undefined;

  get identity(): Identity | undefined {
    return this.engine.options.identity ?? this.engine.store.identity;
  }

  capabilities(): AdapterCapabilities {
    return this.declared(this.engine.store.capabilities);
  }

  reserved(path: string): string | undefined {
    return this.engine.store.reserved?.(path);
  }

  pinned(path: string): { code: string; reason: string } | undefined {
    return this.engine.store.pinned?.(path);
  }

  createReadStream(path: string, options?: ReadStreamOptions): ReadableStream<Uint8Array> {
    return readStream(...routed(this.engine, path, false), options);
  }

  createWriteStream(path: string, options?: WriteStreamOptions): WritableStream<Uint8Array> {
    return writeStream(...routed(this.engine, path, true), options);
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

  /** Runs `work` as a change would run: after the calls made so far, and without stopping sync calls. */
  protected async inTurn<T>(work: () => Answer<T>): Promise<T> {
    return this.engine.exclusively(work, false);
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

  /** Whether a change has been called for and is not over. */
  protected get changing(): boolean {
    return this.engine.changing > 0;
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

  /** Hands some paths to other adapters. For those, `choose` returns the adapter and the path there. */
  protected route(choose: (path: string, writes: boolean) => [Adapter, string] | undefined): void {
    this.engine.route = (path, writes) => {
      const chosen = choose(path, writes);
      return chosen && [chosen[0].engine, chosen[1]];
    };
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

  private syncMethods(): SyncFsAdapter {
    if (!this.immediate) {
      const methods: Methods = { capabilities: () => this.capabilities() };
      for (const [name, call] of METHODS) methods[name] = (a, b, c) => call(this.engine, true, a, b, c);
      this.immediate = methods as unknown as SyncFsAdapter;
    }
    return this.immediate;
  }

  static {
    for (const [name, call] of METHODS) {
      (Adapter.prototype as unknown as Methods)[name] = function (this: Adapter, a, b, c) {
        try {
          return Promise.resolve(call(this.engine, false, a, b, c));
        } catch (error) {
          return Promise.reject(error);
        }
      };
    }
  }
}
