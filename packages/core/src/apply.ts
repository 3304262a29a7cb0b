import { compareNames, FsError } from "@stratafs/contract";
import {
  type Metadata,
  Refusal,
  run,
  type Store,
  type Task,
  toFsError,
  type WritableStore,
  wait,
} from "@stratafs/engine";
import {
  basePath,
  changeOf,
  isChanged,
  isMoved,
  type Node,
  type PendingChange,
  type PlannedStep,
  performStep,
  plan,
  viewPath,
  withNeeds,
  withUndo,
} from "@stratafs/engine/internal";
import { markApplied } from "./applied.js";
import { ConflictCheck, forgive, isIntact } from "./conflicts.js";
import { ConflictError, TransactionError } from "./errors.js";
import type { LayerStore } from "./layer-store.js";

/** Options of `Layer.apply`. */
export interface ApplyOptions {
  /** Applies every change or none, and throws a `TransactionError` for none. */
  transaction?: boolean | undefined;
  /** Overwrites what changed in the base meanwhile. */
  force?: boolean | undefined;
  /** Applies only the changes at these paths, or else the renames from them, with what they need. */
  paths?: readonly string[] | undefined;
  /** Touches nothing, and reports what would be applied and which conflicts would stop it. */
  dryRun?: boolean | undefined;
  /** Called after each change. */
  onProgress?: ((progress: { done: number; total: number; path: string }) => void) | undefined;
  /** Stops between changes, and rejects with the signal's reason. A transaction is undone. */
  signal?: AbortSignal | undefined;
}

/** What `Layer.apply` did. */
export interface ApplyResult {
  /** How many changes reached the base. */
  applied: number;
  /** The changes that did not. They are still pending. */
  errors: { path: string; error: FsError }[];
}

const failure = (error: unknown, path: string) =>
  error instanceof ConflictError ? error : toFsError(error, { path, syscall: "apply" });

/** Whether undoing a step would take much memory, which the base's own transaction does not. */
const losesMuch = (step: PlannedStep) =>
  (step.kind === "remove" || step.kind === "put") &&
  !!step.was &&
  (step.was.type === "directory" || step.was.size > 4 << 20);

/** One run of `apply`. Nothing else uses the layer meanwhile. */
export class Apply {
  /** The selected changes and those that they need, sorted by path. */
  private readonly due: Map<Node, string>;
  private done = 0;

  constructor(
    private readonly store: LayerStore,
    selected: PendingChange[],
    private readonly options: ApplyOptions,
  ) {
    const { tree } = store;
    const all = this.parentsFirst(
      withNeeds(
        tree,
        selected.map(({ node }) => node),
      ),
    );
    this.due = new Map(all.filter(([node]) => changeOf(tree, node)));
  }

  private parentsFirst(nodes: Set<Node>): [Node, string][] {
    return [...nodes].map((node): [Node, string] => [node, viewPath(node)]).sort((a, b) => compareNames(a[1], b[1]));
  }

  private progress(node: Node): void {
    const path = this.due.get(node);
    if (path === undefined) return;
    this.done++;
    this.options.onProgress?.({ done: this.done, total: this.due.size, path });
  }

  /** Checks a group against the base, and plans it. */
  private *prepare(base: Store, group: Set<Node>, check: ConflictCheck): Task<PlannedStep[]> {
    for (const [node, path] of this.parentsFirst(group)) {
      try {
        yield* check.check(node);
      } catch (error) {
        throw failure(error, path);
      }
    }
    return [...check.remedies.splice(0), ...plan(this.store.tree, group, base)];
  }

  /** The intact changes that a group carries along in the directories that it moves, which may give them new versions. */
  private *passengers(base: Store, group: Set<Node>): Task<Node[]> {
    const intact: Node[] = [];
    const inside = new Set([...group].filter(isMoved));
    for (const node of inside) {
      for (const resident of node.residents?.values() ?? []) inside.add(resident);
      if (group.has(node) || node.type === "directory" || !isChanged(node)) continue;
      if (yield* isIntact(base, node, yield* wait(base.lookup(basePath(node))))) intact.push(node);
    }
    return intact;
  }

  private async perform(base: Store, step: PlannedStep): Promise<void> {
    this.store.applied.add(step.path);
    if (step.kind === "move") this.store.applied.add(step.from);
    try {
      await run(performStep(base as WritableStore, step, this.store.contents));
    } catch (error) {
      throw failure(error, viewPath(step.node));
    }
  }

  private async finish(group: Set<Node>, passengers: Node[]): Promise<void> {
    const { base, tree, contents } = this.store;
    for (const content of markApplied(tree, group)) if (content?.file) await contents.discard(content);
    if (passengers.length > 0) await run(forgive(base, tree, passengers));
  }

  /** All or nothing: in the base's transaction, or else by undoing. `atomic` says which. */
  async whole(atomic: boolean): Promise<ApplyResult> {
    const { store, options } = this;
    const group = withNeeds(store.tree, this.due.keys());
    let passengers: Node[] | undefined;
    let stopped: { error: unknown } | undefined;
    /** What the caller's own code throws is passed on as it is. */
    const callers = (call: () => void) => {
      try {
        call();
        options.signal?.throwIfAborted();
      } catch (error) {
        stopped = { error };
        throw error;
      }
    };
    try {
      await store.base.transaction?.(async (base) => {
        const steps = await run(this.prepare(base, group, new ConflictCheck(base, store.tree, !!options.force)));
        passengers = await run(this.passengers(base, group));
        await run(store.announce(base, group, atomic));
        const lastSteps = new Map(steps.map((step) => [step.node, step]));
        for (const node of group) if (!lastSteps.has(node)) callers(() => this.progress(node));
        for (const step of steps) {
          await this.perform(base, step);
          callers(() => lastSteps.get(step.node) === step && this.progress(step.node));
        }
      });
    } catch (error) {
      const cause = error instanceof FsError ? error : failure(error, "/");
      if (passengers && cause.code !== "ECONFLICT") await this.forgiveRollback([...group, ...passengers]);
      throw stopped ? stopped.error : new TransactionError(cause.path, this.done, cause);
    }
    await this.finish(group, passengers ?? []);
    return { applied: this.due.size, errors: [] };
  }

  /** The failure that led here is the one to report, even if the base cannot be read now. */
  private async forgiveRollback(nodes: Node[]): Promise<void> {
    const { base, tree } = this.store;
    const all = nodes.flatMap((node) => (node.parent ? [node] : tree.nodes(node)));
    await Promise.allSettled([(async () => run(forgive(base, tree, all)))()]);
  }

  /** Best effort: each change by itself, or with the few that it cannot do without. */
  async piecemeal(): Promise<ApplyResult> {
    const { store, options } = this;
    const { base, tree } = store;
    const errors: ApplyResult["errors"] = [];
    const outcomes = new Map<Node, FsError | undefined>();
    const check = new ConflictCheck(base, tree, !!options.force);
    // A directory's time must be set again once its entries are in.
    const timed = [...this.due].filter(([node]) => node.children?.size && node.set.mtimeMs !== undefined);
    const times = timed.map(([node, path]) => ({ node, path, atimeMs: node.set.atimeMs, mtimeMs: node.set.mtimeMs }));
    if (store.stage) {
      const conflicts = await this.conflicts();
      const clean = [...withNeeds(tree, this.due.keys())].filter((node) => !conflicts.has(node));
      await run(store.announce(base, new Set(clean), false));
    }

    for (const node of this.due.keys()) {
      if (outcomes.has(node)) continue;
      options.signal?.throwIfAborted();
      const group = withNeeds(tree, [node]);
      const fresh = [...group].filter((each) => !outcomes.has(each));
      const error = [...group].map((each) => outcomes.get(each)).find(Boolean) ?? (await this.attempt(group, check));
      for (const each of fresh) {
        const path = this.due.get(each);
        outcomes.set(each, error);
        if (error && path !== undefined) errors.push({ path, error });
      }
      for (const each of fresh) this.progress(each);
    }
    for (const { node, path, ...metadata } of times) {
      if (!outcomes.get(node))
        await this.perform(base, { kind: "metadata", node, path, metadata: metadata as Metadata });
    }
    return { applied: this.due.size - errors.length, errors: errors.sort((a, b) => compareNames(a.path, b.path)) };
  }

  /** The changes that would conflict, without touching anything. */
  async rehearse(): Promise<ApplyResult> {
    const conflicts = await this.conflicts();
    const errors: ApplyResult["errors"] = [];
    for (const [node, path] of this.due) {
      const error = [...withNeeds(this.store.tree, [node])].map((each) => conflicts.get(each)).find(Boolean);
      if (error) errors.push({ path, error });
      this.progress(node);
    }
    return { applied: this.due.size - errors.length, errors };
  }

  private async conflicts(): Promise<Map<Node, FsError>> {
    const { base, tree } = this.store;
    const check = new ConflictCheck(base, tree, !!this.options.force, true);
    const conflicts = new Map<Node, FsError>();
    for (const [node, path] of this.parentsFirst(withNeeds(tree, this.due.keys()))) {
      try {
        if (base.capabilities.readOnly) throw new Refusal("EROFS");
        await run(check.check(node));
      } catch (error) {
        conflicts.set(node, failure(error, path));
      }
    }
    return conflicts;
  }

  /** Applies one group, whole or not at all, and returns what stopped it. */
  private async attempt(group: Set<Node>, check: ConflictCheck): Promise<FsError | undefined> {
    const { base } = this.store;
    let passengers: Node[] | undefined;
    try {
      const steps = await run(this.prepare(base, group, check));
      passengers = await run(this.passengers(base, group));
      const performAll = async (store: Store) => {
        for (const step of steps) await this.perform(store, step);
      };
      if (steps.length < 2) await performAll(base);
      else await (steps.some(losesMuch) ? base.transaction?.(performAll) : withUndo(base, performAll));
    } catch (error) {
      check.forget();
      if (passengers) await this.forgiveRollback([...group, ...passengers]);
      return error instanceof FsError ? error : failure(error, viewPath([...group][0] as Node));
    }
    await this.finish(group, passengers);
    return undefined;
  }
}
