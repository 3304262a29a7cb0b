import { type FsAdapter, normalizePath, rebasePath } from "@stratafs/contract";
import { Adapter } from "./adapter.js";
import type { Store } from "./store.js";
import { AdapterStore } from "./stores/adapter-store.js";
import { HidingStore } from "./stores/hiding-store.js";
import { MappedStore } from "./stores/mapped-store.js";

/**
 * Any adapter with every optional method supplied, all the rules kept, and `FsError`s for errors. One that is built on the
 * engine comes back as it is.
 */
export function complete(adapter: FsAdapter): Adapter {
  return adapter instanceof Adapter ? adapter : viewOf(adapter, new AdapterStore(adapter));
}

/** A view keeps `base`, by which a stack finds cycles, and passes `which` on. */
function viewOf(base: FsAdapter, store: Store, root = "/"): Adapter {
  const which = base.which && ((path: string) => base.which?.(rebasePath(normalizePath(path), "/", root)));
  return Object.assign(new Adapter(store), { base, which });
}

/** An adapter seen from one of its directories, whose path must hold no link. Closing the view leaves the adapter open. */
export function subtree(adapter: FsAdapter, path: string): Adapter {
  const root = normalizePath(path);
  return viewOf(adapter, new MappedStore(new AdapterStore(adapter), root), root);
}

/**
 * An adapter in which the paths that `hidden` picks, and all beneath them, are never shown and cannot be created. Closing
 * the view leaves the adapter open.
 */
export function hide(adapter: FsAdapter, hidden: (path: string) => boolean): Adapter {
  return viewOf(adapter, new HidingStore(new AdapterStore(adapter), hidden));
}

/** Runs `work` in the adapter's transaction. Without one, changes take effect at once and are undone if `work` fails. */
export function transact<T>(adapter: FsAdapter, work: (fs: Adapter) => T | Promise<T>): Promise<T> {
  return Adapter.prototype.transaction.call(complete(adapter), work) as Promise<T>;
}
