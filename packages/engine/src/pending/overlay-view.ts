import {
  type AdapterCapabilities,
  type ChangeEntry,
  childPath,
  type DirentEntry,
  foldCase,
  type Identity,
  type PermissionOp,
  splitPath,
  type WatchEvent,
  type WatchListener,
} from "@stratafs/contract";
import { amending } from "../capabilities.js";
import { isMissing, Refusal } from "../refusal.js";
import { checkMode } from "../rules/permissions.js";
import type { Entry, Store, StoreFile } from "../store.js";
import { type Answer, after, run, type Task, wait } from "../task.js";
import { listChanges } from "./changes.js";
import { Contents, type Spill, spillWhenLarge } from "./contents.js";
import { describe, type ShownEntry, snapshotOf } from "./describe.js";
import { showThrough, trace } from "./trace.js";
import { isMoved, type Node, PendingTree, viewPath } from "./tree.js";

/** Options of `Overlay` and `buffer`. */
export interface OverlayOptions {
  /** Opens a scratch store with `sync`, which takes content that is too large for memory as flat files. */
  spill?: (() => Store) | Spill | undefined;
}

const ownsMode = ({ was, set }: Node) => !was || (set.mode ?? set.uid ?? set.gid) !== undefined;

/** Shows a base store as a pending tree changes it. `Overlay` adds the means to change that tree. */
export class OverlayView implements Store<ShownEntry> {
  /** This and `contents` belong with `@stratafs/engine/internal`, and may change in any release. */
  readonly tree: PendingTree;
  readonly contents: Contents;
  private readonly spill: Spill | undefined;
  private readonly caseSensitive: boolean;
  /** Whether this is the overlay's `sync`. */
  protected readonly isSync: boolean = false;
  private readonly declared = amending(({ inMemory }) => ({
    readOnly: false,
    immutable: false,
    atomicRename: true,
    inMemory: inMemory && !this.spill,
  }));
  private immediate: this | undefined;
  declare authorize?: Store<ShownEntry>["authorize"];

  constructor(
    public base: Store,
    { spill }: OverlayOptions = {},
  ) {
    this.caseSensitive = base.capabilities.caseSensitive;
    this.tree = new PendingTree(this.caseSensitive ? (name) => name : foldCase);
    this.tree.owner = base.identity;
    this.spill = typeof spill === "function" ? spillWhenLarge(spill) : spill;
    this.contents = new Contents(this.spill);
    if (base.authorize) this.authorize = this.askBase;
  }

  get capabilities(): AdapterCapabilities {
    return this.declared(this.base.capabilities);
  }

  get identity(): Identity | undefined {
    return this.base.identity;
  }

  /** This same overlay, but reaching the base and the spill by their `sync`. */
  get sync(): this | undefined {
    const base = this.base.sync;
    if (base && this.immediate?.base !== base) {
      const contents = new Contents(this.spill, true);
      this.immediate = Object.create(this, {
        base: { value: base },
        contents: { value: contents },
        isSync: { value: true },
      });
    }
    return base && this.immediate;
  }

  /** The net difference from the base, sorted by path. */
  changes(): ChangeEntry[] {
    return listChanges(this.tree).map(({ change }) => change);
  }

  /** The path in the base whose content an entry still has, if any. */
  origin(path: string): string | undefined {
    const { node, rest, origin } = trace(this.tree, path);
    return rest || !node.content ? origin : undefined;
  }

  /** Drops every change, and goes on over `base`. */
  reset(base = this.base): void {
    this.base = base;
    this.tree.load([]);
  }

  pinned(path: string): { code: string; reason: string } | undefined {
    const origin = this.base.capabilities.readOnly ? undefined : trace(this.tree, path).origin;
    return origin === undefined ? origin : this.base.pinned?.(origin);
  }

  reserved(path: string): string | undefined {
    return this.base.reserved?.(path);
  }

  /** The base checks the modes of its own directories on the way. Those that only the view knows are checked here. */
  private trace(path: string) {
    const user = this.authorize && this.identity;
    if (!user?.uid) return trace(this.tree, path);
    return trace(this.tree, path, (node) => ownsMode(node) && checkMode(user, describe(this.tree, node), "execute"));
  }

  lookup(path: string): Answer<ShownEntry | undefined> {
    const { node, rest, origin } = this.trace(path);
    if (rest) {
      if (origin === undefined) return undefined;
      const entry = this.base.lookup(origin);
      if (this.caseSensitive) return entry;
      return after(entry, (found) => {
        const spelled = splitPath(found?.path ?? origin).slice(-rest.split("/").length);
        return (
          found && Object.assign(snapshotOf(found), { inBase: found, path: spelled.reduce(childPath, viewPath(node)) })
        );
      });
    }
    const spelled = this.caseSensitive ? undefined : viewPath(node);
    if (origin === undefined || node.content) return describe(this.tree, node, undefined, spelled);
    return after(this.base.lookup(origin), (live) =>
      describe(this.tree, node, live?.type === node.type ? live : undefined, spelled),
    );
  }

  list(path: string, entry: ShownEntry): Answer<DirentEntry[]> {
    const { node, rest, origin } = trace(this.tree, path);
    const inBase = rest ? (entry.inBase ?? entry) : entry.inBase;
    return after(origin !== undefined && inBase ? this.base.list(origin, inBase) : [], (entries) => {
      if (rest) return entries;
      const { children, residents } = node;
      const showing = entries.filter(
        ({ name }) => !children?.has(this.tree.key(name)) && !residents?.has(this.tree.key(name)),
      );
      for (const { name, type } of children?.values() ?? []) showing.push({ name, type });
      return showing;
    });
  }

  readPlain(path: string): Answer<Uint8Array | undefined> {
    const { node, rest, origin } = this.trace(path);
    if (rest) return origin === undefined ? undefined : this.base.readPlain?.(origin);
    return this.identity?.uid ? undefined : node.content?.bytes?.slice(0, node.content.size);
  }

  /** The file of the base that an entry shows. */
  protected inBase(path: string, entry: ShownEntry): [string, Entry] {
    const { rest, origin } = trace(this.tree, path);
    const inBase = entry.inBase ?? (rest ? entry : undefined);
    if (origin === undefined || !inBase) throw new Refusal("ENOENT", "the file is gone from the base");
    return [origin, inBase];
  }

  read(path: string, entry: ShownEntry, start: number, end: number): Answer<Uint8Array> {
    return entry.pending
      ? this.contents.read(entry.pending, start, end)
      : this.base.read(...this.inBase(path, entry), start, end);
  }

  readStream(
    path: string,
    entry: ShownEntry,
    start: number,
    end: number,
  ): Answer<ReadableStream<Uint8Array> | undefined> {
    return entry.pending ? undefined : this.base.readStream?.(...this.inBase(path, entry), start, end);
  }

  hold(path: string, entry: ShownEntry): Answer<StoreFile | undefined> {
    return entry.pending ? undefined : this.base.hold?.(...this.inBase(path, entry));
  }

  /** A change is refused now if the base would refuse it later, unless the base refuses everything. */
  protected askBase(path: string, entry: ShownEntry, op: PermissionOp, onlyAsking: boolean): Answer<void> {
    const { node, rest, origin } = trace(this.tree, path);
    const inBase = entry.inBase ?? (rest ? entry : undefined);
    if (origin === undefined || !inBase || (!rest && ownsMode(node))) return checkMode(this.identity, entry, op);
    if (op === "write" && this.base.capabilities.readOnly) return;
    return this.base.authorize?.(origin, inBase, op, onlyAsking || op === "write");
  }

  /** Whether an event of the base can matter to the view at all. */
  protected concerns?(event: WatchEvent): boolean;

  watch(path: string, recursive: boolean, report: WatchListener): Answer<() => void> {
    return run(this.watchBase(path, recursive, report));
  }

  private *watchBase(path: string, recursive: boolean, report: WatchListener): Task<() => void> {
    const { node, rest, origin } = trace(this.tree, path);
    // What is new or has moved lies elsewhere in the base now, or will after an apply.
    const elsewhere = origin !== path || (!rest && this.tree.nodes(node).some(isMoved));
    const listener: WatchListener = (event) => {
      const shown = this.concerns?.(event) === false ? undefined : showThrough(this.tree, event);
      if (shown) report(shown);
    };
    try {
      const stop = yield* wait(this.base.watch?.(elsewhere ? "/" : path, recursive || elsewhere, listener));
      return stop ?? (() => {});
    } catch (error) {
      if (!isMissing(error)) throw error;
      return () => {};
    }
  }
}
