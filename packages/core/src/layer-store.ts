import { errorCode } from "@stratafs/contract";
import {
  type Answer,
  type Entry,
  Overlay,
  Refusal,
  run,
  type Store,
  type Task,
  type WritableStore,
  wait,
} from "@stratafs/engine";
import { basePath, type Node, type Snapshot } from "@stratafs/engine/internal";
import { settleInterrupted } from "./applied.js";
import { digestOf, needsDigest } from "./evidence.js";
import type { Stage } from "./stage.js";

const OVERTAKEN = new Refusal("EBUSY", "another layer changed the stage meanwhile. Try again");

/** The engine's overlay, with what a layer adds: evidence for conflicts, and a stage. */
export class LayerStore extends Overlay {
  /** Whether an apply or transaction is running. */
  busy = false;
  declare isolate?: <T>(writes: boolean, call: (store: this) => Answer<T>) => Answer<T>;

  constructor(
    base: Store,
    readonly stage: Stage | undefined,
  ) {
    super(base, { spill: stage });
    if (!stage) return;
    stage.tree = this.tree;
    this.isolate = function (writes, call) {
      return run(
        stage.isolate((this.isSync ? stage.home.sync : stage.home) as WritableStore, writes, () => call(this)),
      );
    };
  }

  override get sync(): this | undefined {
    return this.stage && !this.stage.home.sync ? undefined : super.sync;
  }

  protected override beforeLosing(node: Node, entry: Entry): Answer<void> {
    if (!node.was?.digest && needsDigest(this.base, entry)) return run(this.recordDigest(this.base, node, entry));
  }

  private *recordDigest(base: Store, node: Node, entry: Entry): Task<void> {
    try {
      const digest = yield* digestOf(base, basePath(node), entry);
      node.was = { ...(node.was as Snapshot), digest };
      this.tree.unsaved?.add(node);
    } catch (error) {
      // A file that is unreadable, encrypted or damaged can still be replaced. Its version alone must do.
      if (!/^E(ACCES|NOTSUP|IO|NOENT)$/.test(errorCode(error) ?? "")) throw error;
    }
  }

  /** Notes in the stage that these changes are about to be applied, with what it takes to tell afterwards whether they were. */
  *announce(base: Store, group: Set<Node>, atomic: boolean): Task<void> {
    const { stage } = this;
    if (!stage) return;
    for (const node of group) {
      const live = node.content && node.was && !node.was.digest ? yield* wait(base.lookup(basePath(node))) : undefined;
      if (live?.type === "file") yield* this.recordDigest(base, node, live);
    }
    if (!(yield* stage.save(stage.home, { nodes: Array.from(group, ({ id }) => id), atomic }))) throw OVERTAKEN;
  }

  /** Settles an apply that was announced and never reported back. */
  *recover(): Task<void> {
    const { stage } = this;
    while (stage?.applying) {
      yield* settleInterrupted(this.base, this.tree, this.contents, stage.applying);
      yield* wait(this.base.flush?.());
      if (yield* stage.save(stage.home, null, true)) return;
      stage.reload();
      yield* stage.catchUp(stage.home);
    }
  }

  /** Runs `work` on the latest tree, holding back every save and every other use of the layer. */
  async batch<T>(work: () => Promise<T>): Promise<T> {
    const { stage } = this;
    this.busy = true;
    try {
      if (stage) {
        await run(stage.catchUp(stage.home));
        stage.batching = true;
      }
      return await work();
    } finally {
      this.busy = false;
      if (stage) stage.batching = false;
    }
  }

  /** Runs an apply, and then tells the stage how it went. */
  applying<T>(work: () => Promise<T>): Promise<T> {
    return this.batch(async () => {
      await run(this.recover());
      return work().finally(() => this.stage && run(this.conclude(this.stage)));
    });
  }

  /** The stage lets go of changes only when the base has written them out. */
  private *conclude(stage: Stage): Task<void> {
    const announced = stage.applying;
    try {
      if (announced) yield* wait(this.base.flush?.());
      if (yield* stage.save(stage.home, null, true)) return;
    } catch (error) {
      stage.keepUnsaved();
      throw error;
    }
    stage.reload();
    yield* stage.catchUp(stage.home);
    stage.applying ??= announced;
    yield* this.recover();
  }

  override transaction<T>(work: (store: Store) => Promise<T>): Promise<T> {
    const { stage } = this;
    if (this.busy) return super.transaction(work);
    return this.batch(async () => {
      if (!stage) return super.transaction(work);
      try {
        const result = await work(this);
        if (await run(stage.save(stage.home))) return result;
        throw OVERTAKEN;
      } catch (error) {
        stage.reload();
        throw error;
      }
    });
  }
}
