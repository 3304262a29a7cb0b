import { EventEmitter } from "node:events";
import { posix } from "node:path";
import { toInteger, toPath } from "./arguments.js";
import type { Volume } from "./call.js";
import { stat } from "./calls/metadata.js";
import { invalidType } from "./errors.js";
import { promiseForm } from "./forms.js";
import { Stats, withPrecision } from "./stats.js";

type Listener = (current: Stats, previous: Stats) => void;

const DEFAULT_INTERVAL = 5007;
const COMPARED = ["ino", "mode", "uid", "gid", "size", "mtimeMs", "ctimeMs"] as const;

/** Node's `StatWatcher`: polls one path, and reports when its stats differ. */
class StatWatcher extends EventEmitter {
  readonly #timer: NodeJS.Timeout;
  #previous: Stats | undefined;

  constructor(look: () => Promise<Stats>, interval: number) {
    super();
    const poll = () => look().then((current) => process.nextTick(() => this.#compare(current)));
    this.#timer = setInterval(poll, interval);
    poll();
  }

  stop(): void {
    clearInterval(this.#timer);
    this.removeAllListeners("change");
  }

  ref(): this {
    this.#timer.ref();
    return this;
  }

  unref(): this {
    this.#timer.unref();
    return this;
  }

  #compare(current: Stats): void {
    const previous = this.#previous;
    this.#previous = current;
    // A file that is missing from the start is reported once, as Node does.
    const differs = previous ? COMPARED.some((field) => current[field] !== previous[field]) : !current.nlink;
    if (differs) this.emit("change", current, previous ?? current);
  }
}

/** `watchFile` and `unwatchFile`, which share one watcher for each path. */
export function fileWatching(volume: Volume) {
  const watchers = new Map<string, StatWatcher>();
  const resolve = (path: unknown) => posix.resolve(volume.cwd, toPath(path));

  function watchFile(given: unknown, options?: unknown, listener?: unknown): StatWatcher {
    if (typeof options === "function") return watchFile(given, undefined, options);
    if (typeof listener !== "function") throw invalidType("listener", "a function", listener);
    const path = resolve(given);
    let watcher = watchers.get(path);
    if (!watcher) {
      const { interval = DEFAULT_INTERVAL, persistent = true } = Object(options);
      const statOf = promiseForm(volume, "stat", stat);
      const look = () => statOf(path, options).catch(() => withPrecision(new Stats(), options)) as Promise<Stats>;
      watcher = new StatWatcher(look, toInteger(interval, "interval"));
      watchers.set(path, persistent ? watcher : watcher.unref());
    }
    return watcher.on("change", listener as Listener);
  }

  function unwatchFile(given: unknown, listener?: Listener): void {
    const path = resolve(given);
    const watcher = watchers.get(path);
    if (listener && watcher?.off("change", listener).listenerCount("change")) return;
    watcher?.stop();
    watchers.delete(path);
  }

  return { watchFile, unwatchFile };
}
