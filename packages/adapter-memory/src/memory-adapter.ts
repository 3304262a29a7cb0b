import type { SyncFsAdapter } from "@stratafs/contract";
import { Adapter, type AdapterOptions } from "@stratafs/engine";
import { MemoryStore } from "./memory-store.js";

/** Options of `MemoryAdapter`. */
export interface MemoryAdapterOptions extends AdapterOptions {
  /** When false, names keep their spelling and match ignoring case and Unicode normal form. */
  caseSensitive?: boolean | undefined;
}

/** A file system in memory. It starts empty, and its root belongs to `identity` if one is given. */
export class MemoryAdapter extends Adapter {
  declare readonly sync: SyncFsAdapter;
  /** A number that grows with every change. */
  readonly revision: () => number;

  constructor(options: MemoryAdapterOptions = {}) {
    const store = new MemoryStore(options.caseSensitive ?? true, options.identity);
    super(store, options);
    this.revision = () => store.revision;
  }
}
