import { foldCase, type Identity, normalizePath, type WatchEvent } from "@stratafs/contract";
import { ownBytes } from "../bytes.js";
import { Refusal, toFsError } from "../refusal.js";
import { type Context, RUN_ALONE } from "../rules/context.js";
import type { OpenFile } from "../rules/open-files.js";
import type { Store, WritableStore } from "../store.js";
import { type Answer, after, always, isPromise, lastly } from "../task.js";
import { Lock, type Turn } from "./lock.js";
import { FILE_OPERATIONS, type Operation, PATH_OPERATIONS } from "./operations.js";

/** What every adapter built on the engine can be told. */
export interface AdapterOptions {
  /** Enforces mode bits for this user, who also owns new entries. */
  identity?: Identity | undefined;
  /** Answers every change with `EROFS`. */
  readOnly?: boolean | undefined;
  /** For how many milliseconds a call waits for a transaction that does nothing, before it is `EBUSY`. The default is 4000. */
  busyTimeout?: number | undefined;
}

const { writeFile, rename } = PATH_OPERATIONS;

/** Runs the calls of one adapter: orders them, isolates them, reports their changes and words their errors. */
export class Engine {
  readonly lock = new Lock();
  readonly context: Context;
  /** Why every call now fails, once the adapter is closed. */
  ended: Refusal | undefined;
  /** Grows with every call, which shows that a transaction is at work. */
  calls = 0;
  /** How many changes have been called for and are not over. */
  changing = 0;
  /** In a transaction: its changes, which watchers hear of only if it commits. */
  deferred: WatchEvent[] | undefined;
  /** Hands a path with no leading slash to another engine. */
  route: ((path: string, writes: boolean) => [Engine, string] | undefined) | undefined;
  private syncContext: Context | undefined;
  private overlapContext: Context | undefined;
  private held = false;

  constructor(
    readonly store: Store,
    readonly options: AdapterOptions,
  ) {
    const { identity, readOnly = false } = options;
    this.context = {
      store: store as WritableStore,
      identity,
      readOnly,
      files: new Set(),
      watchers: new Map(),
      events: undefined,
      overlapping: false,
    };
  }

  /** Makes a call. The answer is a promise only if something had to be waited for, which a sync call never does. */
  call(op: Operation, sync: boolean, subject: string | OpenFile, a?: unknown, b?: unknown): Answer<unknown> {
    this.calls++;
    try {
      // Copied before any wait, so that the caller may reuse its buffer at once.
      if (op === writeFile) a = ownBytes(a, this.store.capabilities.inMemory);
      else if (op === FILE_OPERATIONS.write) b = ownBytes(b);
      const answer = sync
        ? this.callSync(op, subject, a, b)
        : this.callInTurn(op, this.turnOf(op, subject), subject, a, b);
      if (!isPromise(answer)) return answer;
      this.changing += +op.writes;
      return answer.then(
        (result) => {
          this.changing -= +op.writes;
          return result;
        },
        (error) => {
          this.changing -= +op.writes;
          return this.fail(error, op, subject, a);
        },
      );
    } catch (error) {
      return this.fail(error, op, subject, a);
    }
  }

  /** Runs `work` with no other promise call in flight. If it `holds` the adapter, sync calls are `EBUSY` meanwhile. */
  exclusively<T>(work: () => Answer<T>, holds = true): Answer<T> {
    const hold = () => {
      this.held = holds;
      return always(work, () => {
        this.held = false;
        this.lock.leave("alone");
      });
    };
    if (!this.lock.admits("alone")) return this.lock.queue("alone").then(hold);
    this.lock.enter("alone");
    return hold();
  }

  /** Notes which files are open, where, and who watches. The result goes back to that, after changes that were not kept. */
  markOpen(): () => void {
    const { files, watchers } = this.context;
    const open = new Map(Array.from(files, (file) => [file, { removed: false, ...file }]));
    const watching = new Set(watchers.keys());
    return () => {
      files.clear();
      for (const [file, state] of open) files.add(Object.assign(file, state));
      for (const watcher of watchers.keys()) if (!watching.has(watcher)) watcher.close();
    };
  }

  publish(events: WatchEvent[]): void {
    for (const event of events) {
      if (this.deferred) this.deferred.push(event);
      else for (const report of this.context.watchers.values()) report(event);
    }
  }

  /** Whether anybody needs to hear of this adapter's own changes. */
  get watched(): boolean {
    return !!this.deferred || (this.context.watchers.size > 0 && !this.store.watchesOwnChanges);
  }

  private fail(error: unknown, op: Operation, subject: string | OpenFile, a: unknown): never {
    const path = String((subject as OpenFile | undefined)?.path ?? subject);
    throw toFsError(error, {
      path,
      syscall: op.syscall,
      action: op.action,
      dest: op === rename ? String(a) : undefined,
    });
  }

  private turnOf(op: Operation, subject: unknown): Turn {
    const { overlap } = this.store;
    if (!op.writes || overlap === "all") return "shared";
    const oneFile = overlap && op === writeFile && typeof subject === "string";
    return oneFile ? (foldCase(normalizePath(subject)) as Turn) : "alone";
  }

  /** A sync call cannot queue, so it goes between the steps of promise calls, as it does in `node:fs`. */
  private callSync(op: Operation, subject: unknown, a: unknown, b: unknown): unknown {
    const store = this.store.sync as WritableStore | undefined;
    if (this.held) throw new Refusal("EBUSY", "a sync call cannot wait for the transaction or set-up that is running");
    if (!store) throw new Refusal("ENOTSUP", "this adapter cannot answer at once. Use its promise methods");
    if (this.syncContext?.store !== store) this.syncContext = { ...this.context, store };
    return this.perform(op, this.syncContext, subject, a, b);
  }

  private callInTurn(op: Operation, turn: Turn, subject: unknown, a: unknown, b: unknown): Answer<unknown> {
    const overlapping = turn[0] === "/";
    if (overlapping) this.overlapContext ??= { ...this.context, overlapping };
    const fs = (overlapping && this.overlapContext) || this.context;
    const { lock } = this;
    let answer: Answer<unknown>;
    if (!lock.admits(turn)) {
      const leave = () => lock.leave(turn);
      answer = lock.queue(turn).then(() => always(() => this.perform(op, fs, subject, a, b), leave));
    } else {
      // Nothing else can run until this returns, so only a call that goes on afterwards needs the lock.
      answer = this.performOrAlone(op, fs, subject, a, b);
      if (!isPromise(answer)) return answer;
      lock.enter(turn);
      answer = lastly(answer, () => lock.leave(turn));
    }
    if (!overlapping) return answer;
    return (answer as Promise<unknown>).catch((error) => {
      if (error !== RUN_ALONE) throw error;
      return this.callInTurn(op, "alone", subject, a, b);
    });
  }

  private performOrAlone(op: Operation, fs: Context, subject: unknown, a: unknown, b: unknown): Answer<unknown> {
    try {
      return this.perform(op, fs, subject, a, b);
    } catch (error) {
      if (error !== RUN_ALONE) throw error;
      return Promise.reject(error);
    }
  }

  private perform(op: Operation, fs: Context, subject: unknown, a: unknown, b: unknown): Answer<unknown> {
    if (this.ended) {
      if (op === FILE_OPERATIONS.close) return undefined;
      throw this.ended;
    }
    const reports = (op.writes || op === FILE_OPERATIONS.close) && this.watched;
    if (!reports && !fs.store.isolate) return op.rule(fs, subject, a, b);

    let events: WatchEvent[] | undefined;
    const attempt = (store: Store) => {
      events = reports ? [] : undefined;
      return op.rule(
        events || store !== fs.store ? { ...fs, store: store as WritableStore, events } : fs,
        subject,
        a,
        b,
      );
    };
    const publish = () => events && this.publish(events);
    // An isolated call that fails has changed nothing. Any other may have got halfway.
    if (!fs.store.isolate) return always(() => attempt(fs.store), publish);
    const answer = fs.store.isolate(op.writes, attempt);
    if (!reports) return answer;
    return after(answer, (result) => {
      publish();
      return result;
    });
  }
}
