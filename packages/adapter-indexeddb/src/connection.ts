import { Refusal } from "@stratafs/engine";
import { createStore, promisifyRequest, type UseStore } from "idb-keyval";
import { type Ask, FORMAT, OBJECT_STORE } from "./records.js";

/** One connection to the database, opened when first used. */
export class Connection {
  readonly #use: UseStore;
  #database: IDBDatabase | undefined;
  /** Set once the database has gone from under us. Opening it again would silently show another tree. */
  #lost: Refusal | undefined;

  constructor(readonly name: string) {
    this.#use = createStore(name, OBJECT_STORE);
  }

  /** Runs `work` in one transaction, which ends as soon as `work` awaits anything but `ask`. */
  async transact<T>(mode: IDBTransactionMode, work: (ask: Ask, objects: IDBObjectStore) => Promise<T>): Promise<T> {
    if (this.#lost) throw this.#lost;
    try {
      return await this.#use(mode, (objects) => {
        this.#adopt(objects.transaction.db);
        return work((request) => promisifyRequest(request(objects)), objects);
      });
    } catch (error) {
      throw this.#lost ?? this.#explain(error);
    }
  }

  close(): void {
    this.#database?.close();
  }

  #adopt(database: IDBDatabase): void {
    if (this.#database) return;
    this.#database = database;
    const lose = (code: string, what: string) => {
      this.#lost = this.#refusal(code, `${what}. Reload the page`);
      // An open connection would block the other tab's deletion or upgrade.
      this.close();
    };
    database.onversionchange = (event) => lose("ESTALE", `was ${event.newVersion ? "upgraded" : "deleted"} elsewhere`);
    database.onclose = () => lose("ESTALE", "was closed by the browser");
    if (database.version > FORMAT) {
      lose("ENOTSUP", `has format ${database.version}, which needs a newer StrataFS`);
      throw this.#lost;
    }
  }

  #explain(error: unknown): unknown {
    const { name } = Object(error);
    if (name === "QuotaExceededError") return this.#refusal("ENOSPC", "does not fit in this site's quota", error);
    if (this.#database) return error;
    if (name === "NotFoundError")
      return this.#refusal("EINVAL", "is another program's or a newer StrataFS's. Choose another name", error);
    return this.#refusal("ENOTSUP", "cannot be opened: IndexedDB is missing or blocked here", error);
  }

  #refusal(code: string, what: string, cause?: unknown): Refusal {
    return new Refusal(code, `the database '${this.name}' ${what}`, cause);
  }
}
