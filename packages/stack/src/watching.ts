import {
  baseName,
  childPath,
  isWhiteout,
  OPAQUE_WHITEOUT,
  parentPath,
  type WatchEvent,
  type WatchListener,
  WHITEOUT_PREFIX,
} from "@stratafs/contract";
import { type Answer, run, type Task, wait } from "@stratafs/engine";
import type { MergedView } from "./merged-view.js";
import type { Mounted, Reach } from "./mount.js";
import { hides } from "./whiteouts.js";

/** One watch of a stack, kept up in each of its mounts. */
export class StackWatch {
  private readonly stops = new Map<Mounted, (() => void) | undefined>();
  /** Working out what an event means takes lookups, and events must stay in order. */
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly view: () => MergedView,
    private readonly path: string,
    private readonly recursive: boolean,
    private readonly report: WatchListener,
  ) {}

  *add(mount: Mounted, reach: Reach): Task<void> {
    const { table } = this.view();
    const store = reach(mount);
    const inside = table.covers(mount, this.path);
    if (!mount.access.read || !store.watch || store.capabilities.immutable) return;
    if (!inside && !(yield* wait(store.lookup(this.path)))) return;
    // The mount may get the path, or a whiteout for it, only later.
    let path = inside ? this.path : mount.at;
    while (path.length > mount.at.length && (yield* wait(store.lookup(path)))?.type !== "directory")
      path = parentPath(path);
    const listener: WatchListener = (event) => {
      const translate = async () => (await run(translated(this.view(), mount, event))) ?? undefined;
      const unsure: WatchEvent = { type: "rescan", path: this.path };
      this.queue = this.queue
        .then(() => translate().catch(() => unsure))
        .then((shown) => shown && this.stops.has(mount) && this.report(shown));
    };
    this.stops.set(
      mount,
      yield* wait(store.watch(path, this.recursive || path !== this.path, listener) as Answer<() => void>),
    );
  }

  remove(mount: Mounted): void {
    this.stops.get(mount)?.();
    this.stops.delete(mount);
  }

  stop(): void {
    for (const mount of this.stops.keys()) this.remove(mount);
  }
}

/** What an event in one mount means for the merged tree, if anything. */
function* translated(view: MergedView, mount: Mounted, event: WatchEvent): Task<WatchEvent | undefined> {
  const name = baseName(event.path);
  const directory = parentPath(event.path);
  if (name === OPAQUE_WHITEOUT) return { type: "rescan", path: directory };
  const path = isWhiteout(name) ? childPath(directory, name.slice(WHITEOUT_PREFIX.length)) : event.path;
  let merges = false;
  for (const higher of view.table.beside(mount, "above", view.table.readable)) {
    const entry = yield* wait(view.entryIn(higher, path));
    if ((entry && entry.type !== "directory") || (yield* hides(view.reach(higher), path))) return undefined;
    merges ||= !!entry && !entry.implied;
  }
  if (event.type === "rescan") return event;

  const own = yield* wait(view.entryIn(mount, path));
  const lower = yield* view.below(mount, path);
  if (isWhiteout(name))
    return own || !lower ? undefined : { type: event.type === "delete" ? "create" : "delete", path };
  if (!own && event.type !== "delete") return undefined;
  if (event.type === "update") {
    const copiedUp =
      own?.type === "directory" &&
      (["type", "mode", "uid", "gid"] as const).every((field) => own[field] === lower?.[field]);
    return merges || copiedUp ? undefined : event;
  }
  const uncovered = lower && !(yield* hides(view.reach(mount), path)) ? lower : undefined;
  if (!merges && !uncovered) return event;
  if (event.type === "delete") return { type: merges || uncovered?.type === "directory" ? "rescan" : "update", path };
  // A directory that merely joins another changes nothing, unless it came with entries.
  if (own?.type !== "directory") return merges ? undefined : { type: "update", path };
  if (!merges && uncovered?.type !== "directory") return { type: "update", path };
  const entries = yield* wait(view.reach(mount).list(path, own));
  return entries.some((entry) => !isWhiteout(entry.name)) ? { type: "rescan", path } : undefined;
}

/** The events that lead from one view to another, where only one of them has `mount`. */
export function* difference(
  before: MergedView,
  after: MergedView,
  mount: Mounted,
  directory = "/",
): Task<WatchEvent[]> {
  const own = yield* wait(mount.store.lookup(directory));
  const names =
    own?.type === "directory" ? (yield* wait(mount.store.list(directory, own))).map(({ name }) => name) : [];
  const touched = new Set(names.map((name) => (isWhiteout(name) ? name.slice(WHITEOUT_PREFIX.length) : name)));
  if (yield* hides(mount.store, childPath(directory, "?"))) {
    for (const view of [before, after]) for (const { name } of yield* view.list(directory)) touched.add(name);
  }
  const events: WatchEvent[] = [];
  for (const name of touched) {
    const path = childPath(directory, name);
    const [old, now] = [yield* wait(before.lookup(path)), yield* wait(after.lookup(path))];
    const bothDirectories = old?.type === "directory" && now?.type === "directory";
    if (old?.mount !== now?.mount && !bothDirectories)
      events.push({ type: !old ? "create" : !now ? "delete" : "update", path });
    if (old?.type === "directory" || now?.type === "directory")
      for (const event of yield* difference(before, after, mount, path)) events.push(event);
  }
  return events;
}
