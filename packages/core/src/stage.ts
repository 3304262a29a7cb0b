import { errorCode, parentPath } from "@stratafs/contract";
import { type Answer, Refusal, type Store, type Task, type WritableStore, wait } from "@stratafs/engine";
import { isRoot, type Node, type NodeRecord, type PendingTree, type Spill, toRecord } from "@stratafs/engine/internal";
import type { Applying } from "./applied.js";
import {
  append,
  CONTENT,
  clearBefore,
  isLatest,
  LOG,
  type LogEntry,
  namesIn,
  readAfter,
  remove,
  scratchPath,
} from "./stage-log.js";

/** A whole entry is due when the log is this much longer than the tree is large. */
const SLACK = 64;

/**
 * Keeps a layer's pending tree and its contents in an adapter, as a log that each call adds one entry to. Layers that
 * share a stage take up each other's entries before each call. Methods take the store, or its `sync`, to work on.
 */
export class Stage implements Spill {
  tree!: PendingTree;
  /** An apply that was announced and has not reported back. */
  applying: Applying | null = null;
  /** Counts the times that the tree was replaced by the stored one, and those of them that another layer caused. */
  reloads = 0;
  foreign = 0;
  /** While checkpoints exist, no content is removed. */
  keeping = false;
  private writing = false;
  private head = 0;
  /** Whether `records` holds what the log does not. */
  private ahead = false;
  private sinceWhole = 0;
  private readonly records = new Map<number, NodeRecord>();
  private savedRoot: Node | undefined;
  private garbage: string[] = [];

  constructor(readonly home: WritableStore) {}

  store(): Store {
    return this.home;
  }

  wants(): boolean {
    return true;
  }

  nextPath(): string {
    return scratchPath(this.head);
  }

  discard(path: string): void {
    if (!this.keeping) this.garbage.push(path);
  }

  *open(): Task<void> {
    const store = this.home;
    this.tree.unsaved = new Set();
    for (yield* this.catchUp(store); this.head === 0; yield* this.catchUp(store)) {
      for (const path of [parentPath(LOG), LOG, CONTENT]) {
        try {
          yield* wait(store.put(path, { type: "directory", mode: 0o755 }, undefined));
        } catch (error) {
          if (errorCode(error) !== "EEXIST") throw error;
        }
      }
      yield* append(store, 0, JSON.stringify({ whole: true, clock: 0, nodes: [], dropped: [] }));
    }
  }

  /** Takes up what other layers have stored, and says whether there was anything. */
  *catchUp(store: WritableStore): Task<boolean> {
    const { head } = this;
    if (head > 0 && (yield* isLatest(store, head))) return false;
    const [entries, last] = yield* readAfter(store, this.ahead ? 0 : head);
    if (last < head) throw new Refusal("ESTALE", "the stage was removed. Make a new layer");
    if (this.head !== head) return true;
    for (const entry of entries) this.absorb(entry);
    this.head = last;
    this.foreign++;
    this.reload();
    return true;
  }

  private absorb({ whole, clock, nodes, dropped, applying }: LogEntry): void {
    if (whole) this.records.clear();
    for (const record of nodes) this.records.set(record.id, record);
    for (const id of dropped) this.records.delete(id);
    this.ahead = false;
    this.sinceWhole = whole ? 0 : this.sinceWhole + 1;
    this.tree.clock = Math.max(this.tree.clock, clock);
    this.applying = applying ?? null;
  }

  private get dirty(): boolean {
    return this.tree.root !== this.savedRoot || !!this.tree.unsaved?.size;
  }

  /** Makes the tree what is stored. */
  reload(): void {
    const withContent = ({ content, ...record }: NodeRecord) => ({
      ...record,
      content: content && (content.file ? { ...content, shared: true } : { size: 0, bytes: new Uint8Array() }),
    });
    this.tree.load(Array.from(this.records.values(), withContent));
    this.savedRoot = this.tree.root;
    this.garbage = [];
    this.reloads++;
  }

  private entry(whole: boolean, applying: Applying | null): LogEntry {
    const { tree } = this;
    const entry: LogEntry = { whole, clock: tree.clock, nodes: [], dropped: [], applying };
    for (const node of whole ? tree.nodes() : (tree.unsaved as Set<Node>)) {
      const { content } = node;
      if (!node.parent && !node.home && !isRoot(node)) entry.dropped.push(node.id);
      else entry.nodes.push({ ...toRecord(node), content: content && { size: content.size, file: content.file } });
    }
    return entry;
  }

  /** Holds on to a tree that could not be stored but is the truth, until a save succeeds. */
  keepUnsaved(): void {
    this.absorb(this.entry(true, null));
    this.ahead = true;
  }

  /** Stores what has changed. If another layer got there first it returns false, and the tree must be reloaded. */
  *save(store: WritableStore, applying = this.applying, sweep = false): Task<boolean> {
    const { tree } = this;
    if (!this.dirty && !this.ahead && applying === this.applying) return true;
    const whole = sweep || this.ahead || tree.root !== this.savedRoot || this.sinceWhole > this.records.size + SLACK;
    const entry = this.entry(whole, applying);
    const [root, garbage] = [tree.root, this.garbage.splice(0)];
    tree.unsaved?.clear();
    this.savedRoot = undefined;
    if (!(yield* append(store, this.head, JSON.stringify(entry)))) return false;

    this.savedRoot = root;
    this.head++;
    this.absorb(entry);
    if (whole) yield* clearBefore(store, this.head);
    for (const path of whole && !this.keeping ? yield* this.unused(store) : garbage) yield* remove(store, path);
    return true;
  }

  private *unused(store: WritableStore): Task<string[]> {
    const used = new Set(Array.from(this.records.values(), ({ content }) => content?.file));
    const settled = (yield* namesIn(store, CONTENT)).filter((name) => Number.parseInt(name, 10) < this.head);
    return settled.map((name) => `${CONTENT}/${name}`).filter((path) => !used.has(path));
  }

  /** Runs a call on the latest tree and stores its changes, starting over whenever another layer gets in between. */
  *isolate<T>(store: WritableStore, writes: boolean, call: () => Answer<T>): Task<T> {
    if (this.writing && writes) throw new Refusal("EBUSY", "a sync change cannot wait for the one being stored");
    if (this.writing) return yield* wait(call());
    this.writing = writes;
    try {
      for (yield* this.catchUp(store); ; ) {
        try {
          const result = yield* wait(call());
          if (!writes || (yield* this.save(store))) return result;
        } catch (error) {
          if (writes && this.dirty) this.reload();
          if (yield* this.catchUp(store)) continue;
          throw error;
        }
        this.reload();
        yield* this.catchUp(store);
      }
    } finally {
      if (writes) this.writing = false;
    }
  }
}
