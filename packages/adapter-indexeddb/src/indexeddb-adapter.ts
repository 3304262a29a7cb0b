import { Adapter, type AdapterOptions } from "@stratafs/engine";
import { indexedDbStore } from "./indexeddb-store.js";

/** Options of `IndexedDbAdapter`. */
export interface IndexedDbAdapterOptions extends AdapterOptions {
  /** The database, which is made if it does not exist. Adapters of one site with the same name share their files. */
  name: string;
}

/** A file system in the browser's IndexedDB, for pages and workers. A change is committed when its promise resolves. */
export class IndexedDbAdapter extends Adapter {
  /** Returns at once. The first call opens the database, and fails with the reason if that cannot be done. */
  constructor(options: IndexedDbAdapterOptions) {
    if (typeof options?.name !== "string") throw new TypeError("IndexedDbAdapter needs { name }, the database's name");
    super(
      indexedDbStore(options.name, () => this.markOpen()),
      options,
    );
  }
}
