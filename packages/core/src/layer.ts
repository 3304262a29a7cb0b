import {
  type ChangeDetail,
  type ChangeEntry,
  type FsAdapter,
  normalizePath,
  splitPath,
  type WhichResult,
} from "@stratafs/contract";
import { Adapter, complete, Refusal, run, subtree, toFsError } from "@stratafs/engine";
import {
  AdapterStore,
  changeOf,
  describe,
  listChanges,
  mountName,
  type Node,
  type NodeRecord,
  type PendingChange,
  trace,
} from "@stratafs/engine/internal";
import { Apply, type ApplyOptions, type ApplyResult } from "./apply.js";
import { LayerStore } from "./layer-store.js";
import { oneAtATime } from "./one-at-a-time.js";
import { eventsBetween, eventsByChange, revert } from "./revert.js";
import { Stage } from "./stage.js";

/** A moment that `Layer.restore` can go back to, until the next apply. */
export interface Checkpoint {
  readonly [Symbol.toStringTag]: "Checkpoint";
}

/** Changes staged over a base, which stays untouched until `apply`. Make one with `createLayer`. */
export class Layer extends Adapter {
  /** Resolves when the base is open and the stage is loaded. Calls wait for it by themselves. */
  readonly ready: Promise<void>;
  private readonly store: LayerStore;
  private rooted: FsAdapter;
  private checkpoints = new WeakMap<Checkpoint, { records: NodeRecord[]; foreign: number | undefined }>();

  constructor(
    private readonly adapter: FsAdapter,
    root: string,
    stage: FsAdapter | undefined,
    /** The same for all layers of this process over one base. */
    private readonly place: unknown = adapter,
  ) {
    const store = new LayerStore(new AdapterStore(adapter), stage && new Stage(new AdapterStore(complete(stage))));
    super(store);
    this.store = store;
    this.rooted = adapter;
    store.markOpen = () => this.markOpen();
    if (adapter.which) this.route((path, writes) => this.routeToBase(path, writes));
    this.ready = this.setUp(root, stage);
    // Whoever does not await it learns of a failure from the first call.
    this.ready.catch(() => {});
  }

  /** Holds calls back only for what really takes time, so that `sync` works at once wherever it can. */
  private setUp(root: string, stage: FsAdapter | undefined): Promise<void> {
    const { adapter, store } = this;
    const view = complete(adapter);
    const entered = !adapter.initialize && this.enter(normalizePath(root));
    const work = async () => {
      try {
        if (adapter.initialize) await adapter.initialize(root);
        else if (entered) await view.stat("/");
        else this.enter(await view.realpath(`${root}/`));
        if (!store.stage) return;
        await stage?.initialize?.("/");
        await run(store.stage.open());
        await run(store.recover(false));
      } catch (error) {
        const failure = toFsError(error, { path: root, syscall: "createLayer", action: "make a layer over" });
        this.end(new Refusal(failure.code, `the layer could not be set up: ${failure.reason}`, failure));
        throw failure;
      }
    };
    return entered && !store.stage ? work() : this.exclusively(work);
  }

  /** Shows the adapter from a directory, and says whether that is known to be a plain one, with no link on the way. */
  private enter(root: string): boolean {
    const { adapter, store } = this;
    this.rooted = root === "/" ? adapter : subtree(adapter, root);
    store.base = new AdapterStore(this.rooted);
    try {
      return root === "/" || adapter.sync?.lookup(root)?.type === "directory";
    } catch {
      return false;
    }
  }

  /** What the layer lies over, seen from `root`. */
  get base(): FsAdapter {
    return this.rooted;
  }

  /** The net difference from the base, sorted by path. */
  getChanges(): ChangeEntry[] {
    return this.guard("list the changes of", "/", () => this.store.changes());
  }

  /** The change at a path, or else the rename from it, with the mode and owner that it leaves. Null if there is neither. */
  getChangeDetail(path: string): ChangeDetail | null {
    return this.guard("describe", path, () => {
      const found = this.select(path);
      if (!found) return null;
      const { mode, uid, gid } = describe(this.store.tree, found.node);
      return { ...found.change, mode, uid, gid };
    });
  }

  /** The owner of what a path leads to, staged changes included. An adapter that keeps none reports root. */
  async getOwner(path: string): Promise<{ uid: number; gid: number }> {
    const { uid = 0, gid = 0 } = await this.stat(path);
    return { uid, gid };
  }

  /** The mount of the base that an entry comes from. Null for one that only the layer has, or if the base is no stack. */
  async which(path: string): Promise<WhichResult<FsAdapter> | null> {
    if (mountName(path) !== undefined) return (await this.adapter.which?.(path)) ?? null;
    const canonical = await this.canonical(path);
    const origin = canonical && trace(this.store.tree, canonical).origin;
    return (origin && (await this.rooted.which?.(origin))) || null;
  }

  /** Writes changes to the base. What fails or conflicts stays pending, and so does whatever is staged meanwhile. */
  async apply(options: ApplyOptions = {}): Promise<ApplyResult> {
    const { store } = this;
    try {
      return await this.exclusively(() => {
        this.guard("apply", "/", () => options.signal?.throwIfAborted());
        // Between a check for conflicts and its write, no other layer may apply.
        return store.applying(() => oneAtATime(this.place, () => this.applyNow(options)));
      });
    } catch (error) {
      throw error instanceof Refusal ? toFsError(error, { path: "/", syscall: "apply" }) : error;
    }
  }

  private async applyNow(options: ApplyOptions): Promise<ApplyResult> {
    const { store } = this;
    const { paths } = options;
    if (paths && !Array.isArray(paths)) throw new Refusal("EINVAL", "`paths` must be an array");
    const changes = paths?.flatMap((path) => this.select(path) ?? []) ?? listChanges(store.tree);
    const apply = new Apply(store, changes, options);
    if (options.dryRun) return apply.rehearse();
    if (changes.length === 0) return this.afterApply({ applied: 0, errors: [] });
    if (options.transaction) return this.afterApply(await apply.whole((store.base as AdapterStore).atomic));
    this.afterApply(undefined);
    return apply.piecemeal();
  }

  /** Checkpoints describe differences from a base that is no more. */
  private afterApply<T>(result: T): T {
    this.checkpoints = new WeakMap();
    if (this.store.stage) this.store.stage.keeping = false;
    return result;
  }

  /** Drops the change at a path, or else the rename from it. It resolves when a stage has stored that, and rejects if refused. */
  revert(path: string): Promise<void> {
    return this.rewind("revert", path, false, () => {
      const { tree, contents } = this.store;
      const found = this.select(path);
      if (found) for (const content of revert(tree, found.node)) contents.discard(content);
    });
  }

  /** Marks the pending changes as they are now. It copies no file content. */
  checkpoint(): Checkpoint {
    return this.guard("checkpoint", "/", () => {
      const { tree, stage } = this.store;
      const checkpoint: Checkpoint = { [Symbol.toStringTag]: "Checkpoint" };
      this.checkpoints.set(checkpoint, { records: tree.snapshot(), foreign: stage?.foreign });
      if (stage) stage.keeping = true;
      return checkpoint;
    });
  }

  /** Makes the pending changes what they were at a checkpoint. It resolves when a stage has stored that, and rejects if refused. */
  restore(checkpoint: Checkpoint): Promise<void> {
    return this.rewind("restore", "/", true, () => {
      const { tree, stage } = this.store;
      const saved = this.checkpoints.get(checkpoint);
      if (!saved) throw new Refusal("EINVAL", "the checkpoint is another layer's, or older than the last apply");
      if (saved.foreign !== stage?.foreign)
        throw new Refusal("ESTALE", "another layer has changed the stage since the checkpoint");
      tree.load(saved.records);
    });
  }

  /** Drops every change. It resolves when a stage has stored that, and rejects during an apply. */
  reset(): Promise<void> {
    return this.rewind("reset", "/", true, () => this.store.reset());
  }

  /** Ends the layer. Its changes are dropped, unless a stage holds them. The base and the stage stay open. */
  dispose(): Promise<void> {
    this.end(new Refusal("EBADF", "the layer is disposed"));
    return this.exclusively(() => this.store.reset());
  }

  /** Like `dispose`, once the calls made so far are done. */
  override async close(): Promise<void> {
    await this.exclusively(() => {});
    await this.dispose();
  }

  /**
   * Changes the tree at once, and has the stage store it when its turn comes. Changes in flight have checked the old tree,
   * so it must also come after them: a second time if it is `repeatable`, and otherwise only then.
   */
  private async rewind(action: string, path: string, repeatable: boolean, change: () => void): Promise<void> {
    const { store, changing } = this;
    const { stage, tree } = store;
    const perform = () => {
      const before = this.watched ? eventsByChange(tree) : undefined;
      change();
      if (before) this.report(eventsBetween(before, eventsByChange(tree)));
    };
    this.guard(action, path, () => {
      if (store.busy) throw new Refusal("EBUSY", "an apply or transaction is running. Await it first");
      if (repeatable || !changing) perform();
    });
    if (!stage && !changing) return;
    const reloads = stage?.reloads;
    const finish = () => void ((changing || stage?.reloads !== reloads) && perform());
    try {
      await this.inTurn(() => (store.isolate ? store.isolate(true, finish) : finish()));
    } catch (error) {
      throw toFsError(error, { path, syscall: action });
    }
  }

  private guard<T>(action: string, path: string, work: () => T): T {
    try {
      if (this.ended) throw this.ended;
      return work();
    } catch (error) {
      throw error instanceof Refusal ? toFsError(error, { path, syscall: action }) : error;
    }
  }

  private select(given: string): PendingChange | undefined {
    const { tree } = this.store;
    const path = normalizePath(given);
    const { node, rest } = trace(tree, path);
    let inBase: Node | undefined = tree.root;
    for (const name of splitPath(path)) inBase = inBase?.residents?.get(tree.key(name));
    const [here, deleted, renamed] = [rest ? undefined : node, node.residents?.get(tree.key(rest)), inBase].map(
      (each) => {
        const change = each && changeOf(tree, each);
        return change && { change, node: each };
      },
    );
    return (
      here ?? (deleted?.change.type === "delete" ? deleted : renamed?.change.type === "rename" ? renamed : undefined)
    );
  }

  private routeToBase(path: string, writes: boolean): [Adapter, string] | undefined {
    if (mountName(path) === undefined) return undefined;
    if (writes) throw new Refusal("ENOTSUP", "a layer stages changes to the merged tree, not to one mount");
    return [complete(this.adapter), path];
  }
}
