import {
  isWithin,
  normalizePath,
  splitPath,
  type WatchEvent,
  type Watcher,
  type WatchListener,
  type WatchOptions,
} from "@stratafs/contract";
import { Refusal } from "../refusal.js";
import type { Context } from "../rules/context.js";
import { find, keyIn } from "../rules/resolve.js";
import { type Task, wait } from "../task.js";

/** The running watches of one adapter, each with the function that takes its events. */
export type Watchers = Map<Watcher, WatchListener>;

export function* watch(fs: Context, given: string, listener: WatchListener, options?: WatchOptions): Task<Watcher> {
  if (typeof listener !== "function") throw new Refusal("EINVAL", "the listener must be a function");
  const { path } = yield* wait(find(fs, given, true));
  const [key, depth, asked] = [keyIn(fs.store, path), splitPath(path).length, normalizePath(given)];

  const report = (event: WatchEvent) => {
    const at = keyIn(fs.store, event.path);
    const names = splitPath(event.path).slice(depth);
    let { type } = event;
    if (isWithin(key, at)) {
      if (names.length > 1 && !options?.recursive) return;
    } else if (!isWithin(at, key) || type === "update") return;
    else if (type === "create") type = "rescan";
    // Never inside the call that made the change: the listener may call back in, or throw.
    queueMicrotask(
      () => fs.watchers.has(watcher) && listener({ type, path: normalizePath([asked, ...names].join("/")) }),
    );
  };

  const close = () => void (fs.watchers.delete(watcher) && stop?.());
  const watcher: Watcher = { close, [Symbol.dispose]: close };
  const stop = yield* wait(fs.store.watch?.(path, !!options?.recursive, report));
  fs.watchers.set(watcher, report);
  return watcher;
}
