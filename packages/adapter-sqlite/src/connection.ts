import { type Answer, after, Refusal } from "@stratafs/engine";
import type { Database, Statement } from "better-sqlite3";
import { explain, isLocked, sqliteCode } from "./errors.js";
import { blocking, LOCKED, type Pause, persist, yielding } from "./patience.js";

const POLL_MILLISECONDS = 100;
const LONGEST_CLOSE = 1000;

/** The files on which a connection of this thread holds a transaction across awaits. */
const heldByThisThread = new Set<string>();

/** One connection's transactions, and its dealings with the others. */
export class Connection {
  /** Called when what was read before may no longer hold: after a rollback, or another connection's commit. */
  onStale = () => {};
  readonly #statements: Record<"read" | "write" | "commit" | "version", Statement>;
  #seenVersion: unknown;
  #logging = false;
  /** What the current call wants done that cannot be done within its transaction. */
  #afterwards: ((pause: Pause) => Answer<void>) | undefined;
  /** The error that has made the current `transaction` fail, whatever its work goes on to do. */
  #failure: unknown;
  /** Set once damage has been seen. Nothing is written after that. */
  #damage: unknown;

  constructor(
    readonly db: Database,
    readonly readOnly: boolean,
    private readonly lockTimeout: number,
  ) {
    this.#statements = {
      read: db.prepare("BEGIN"),
      write: db.prepare("BEGIN IMMEDIATE"),
      commit: db.prepare("COMMIT"),
      version: db.prepare("PRAGMA data_version").pluck(),
    };
    db.pragma(`query_only = ${readOnly}`);
    db.pragma("trusted_schema = OFF");
    db.pragma(`journal_size_limit = ${32 * 2 ** 20}`);
    db.pragma("wal_autocheckpoint = 4000");
  }

  /** How a `sync` call waits for a lock. */
  readonly block: Pause = (milliseconds) => {
    if (heldByThisThread.has(this.db.name)) {
      throw new Refusal("EBUSY", "another adapter of this program has a transaction open on the database");
    }
    blocking(milliseconds);
  };

  /** Makes a call in a transaction of its own. */
  isolate<T>(writes: boolean, call: () => Answer<T>, pause: Pause): Answer<T> {
    const answer = this.#persist(() => {
      try {
        this.#begin(writes);
        // The primitives answer at once, and so does every rule over them.
        const result = call() as T;
        this.#statements.commit.run();
        return result;
      } catch (error) {
        this.#abandon(error, writes);
        throw error;
      }
    }, pause);
    return after(answer, (result) => {
      const afterwards = this.#afterwards;
      this.#afterwards = undefined;
      return afterwards ? after(afterwards(pause), () => result) : result;
    });
  }

  /** Makes a call within `transaction`. Rules refuse before they change anything, so no savepoint is needed. */
  include<T>(call: () => T): T {
    if (this.#failure) throw this.#failure;
    try {
      return call();
    } catch (error) {
      if (sqliteCode(error) === undefined) throw error;
      // SQLite may have rolled back already, and later calls would then be committed one by one.
      this.#noteDamage(error);
      this.#failure = explain(error);
      throw this.#failure;
    }
  }

  /** Holds the write lock while `work` runs, and commits to the disk itself if it resolves. */
  async transaction<T>(work: () => Promise<T>): Promise<T> {
    let began = false;
    try {
      await this.#persist(() => {
        this.#begin(true, "FULL");
        heldByThisThread.add(this.db.name);
        began = true;
      });
      const result = await work();
      if (this.#failure) throw this.#failure;
      await this.#persist(() => this.#statements.commit.run());
      return result;
    } catch (error) {
      this.#abandon(error, true);
      throw error;
    } finally {
      if (began) heldByThisThread.delete(this.db.name);
      this.#failure = undefined;
      this.#afterwards = undefined;
      if (this.#logging) this.db.pragma("synchronous = NORMAL");
    }
  }

  /** A transaction within `transaction`. */
  async savepoint<T>(work: () => Promise<T>): Promise<T> {
    this.include(() => this.db.exec("SAVEPOINT nested"));
    try {
      return await work();
    } catch (error) {
      this.include(() => this.db.exec("ROLLBACK TO nested"));
      this.onStale();
      throw error;
    } finally {
      this.include(() => this.db.exec("RELEASE nested"));
    }
  }

  /** Calls `report` soon after each commit of another connection. Returns how to stop. */
  watch(report: () => void): () => void {
    const version = () => this.#statements.version.get();
    let seen = version();
    // Turning the log on looks like another connection's commit, so it is done before the watch begins.
    this.#afterwards = () => {
      try {
        if (!this.readOnly && !this.#damage) this.db.pragma("main.journal_mode = WAL");
        seen = version();
      } catch {
        // That only costs a needless report later.
      }
    };
    const timer = setInterval(() => {
      const before = seen;
      try {
        seen = version();
      } catch (error) {
        // A lock passes. Of anything worse, the listener learns when it looks again.
        if (!isLocked(error)) seen = undefined;
      }
      if (seen !== before) report();
    }, POLL_MILLISECONDS);
    return () => clearInterval(timer);
  }

  /** Has the current call end only when all that was committed is on the disk itself. */
  makeDurable(): void {
    this.#afterwards = (pause) => this.#checkpoint(pause, this.lockTimeout);
  }

  /** Leaves a complete file, and no other file unless another connection is using the log. */
  async flush(timeout = this.lockTimeout): Promise<void> {
    if (this.readOnly || this.#damage) return;
    await this.#checkpoint(yielding, timeout);
    this.#logging = false;
    try {
      this.db.pragma("main.journal_mode = DELETE");
    } catch (error) {
      if (!isLocked(error)) throw explain(error);
    }
  }

  async close(): Promise<void> {
    try {
      await this.flush(Math.min(this.lockTimeout, LONGEST_CLOSE));
    } catch (error) {
      // Nothing is lost by leaving the log to the connection that is in the way.
      if ((error as Refusal).code !== "EBUSY") throw error;
    }
    this.db.close();
  }

  /** Moves everything that has been committed from the log into the database's own file. */
  #checkpoint(pause: Pause, timeout: number): Answer<void> {
    if (this.readOnly) return;
    let needed = 0;
    const attempt = () => {
      const [{ busy, log, checkpointed }] = this.db.pragma("main.wal_checkpoint(TRUNCATE)") as [Checkpoint];
      if (!busy) return;
      // Others may never stop writing, so only what was there at first must move. A shorter log is a new one.
      if (needed <= 0) needed = log;
      if (log < 0 || (log >= needed && checkpointed < needed)) throw LOCKED;
    };
    return persist(attempt, pause, timeout);
  }

  #persist<T>(attempt: () => T, pause = yielding): Answer<T> {
    return persist(attempt, pause, this.lockTimeout);
  }

  #begin(writes: boolean, synchronous?: "FULL"): void {
    if (writes && !this.readOnly) {
      if (this.#damage) throw this.#damage;
      // The first change turns the log on, so that a database that is only read stays as it was.
      if (!this.#logging) this.db.exec("PRAGMA main.journal_mode = WAL; PRAGMA synchronous = NORMAL");
      if (synchronous) this.db.exec(`PRAGMA synchronous = ${synchronous}`);
      this.#statements.write.run();
      this.#logging = true;
    } else {
      this.#statements.read.run();
    }
    const version = this.#statements.version.get();
    if (version !== this.#seenVersion) this.onStale();
    this.#seenVersion = version;
  }

  #abandon(error: unknown, wrote: boolean): void {
    this.#noteDamage(error);
    if (this.db.inTransaction) this.db.exec("ROLLBACK");
    if (wrote) this.onStale();
  }

  #noteDamage(error: unknown): void {
    if (sqliteCode(error)?.startsWith("SQLITE_CORRUPT")) this.#damage = explain(error);
  }
}

/** Whether a checkpoint was held up, and how many of the log's pages it moved. */
interface Checkpoint {
  busy: number;
  log: number;
  checkpointed: number;
}
