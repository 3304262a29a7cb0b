import { errorCode, parentPath, type WatchEvent } from "@stratafs/contract";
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
import { basePath, type Node, PARKING_PREFIX, type Snapshot } from "@stratafs/engine/internal";
import { isHeld, takeLease } from "#lease";
import { settleInterrupted } from "./applied.js";
import { digestOf, needsDigest } from "./evidence.js";
import type { Lease } from "./lease.js";
import type { Stage } from "./stage.js";

const OVERTAKEN = new Refusal("EBUSY", "another layer changed the stage meanwhile. Try again");
const APPLYING = new Refusal("EBUSY", "another layer is applying this stage. Try again when it is done");
const APPLY_WAIT_MS = 30_000;
const POLL_MS = 20;

/** The engine's overlay, with what a layer adds: evidence for conflicts, and a stage. */
export class LayerStore extends Overlay {
  /** Whether an apply or transaction is running. */
  busy = false;
  /** The paths of the base that the running apply has changed. The view is the same for it, so watchers are not told. */
  readonly applied = new Set<string>();
  /** Notes the open files. The result takes them back to that. */
  markOpen: (() => () => void) | undefined;
  private lease: Lease | undefined;
  declare isolate?: <T>(writes: boolean, call: (store: this) => Answer<T>) => Answer<T>;

  constructor(
    base: Store,
    readonly stage: Stage | undefined,
  ) {
    super(base, { spill: stage });
    if (!stage) return;
    stage.tree = this.tree;
    this.isolate = function (writes, call) {
      return this.busy ? call(this) : run(this.staged(stage, writes, call));
    };
  }

  override get sync(): this | undefined {
    return this.stage && !this.stage.home.sync ? undefined : super.sync;
  }

  /** Runs a call through the stage. Whenever the stage drops what the call did, open files go back with the tree. */
  private *staged<T>(stage: Stage, writes: boolean, call: (store: this) => Answer<T>): Task<T> {
    const home = (this.isSync ? stage.home.sync : stage.home) as WritableStore;
    if (!writes) return yield* stage.isolate(home, false, () => call(this));
    let back: (() => void) | undefined;
    const attempt = () => {
      back = this.markOpen?.();
      return call(this);
    };
    try {
      return yield* stage.isolate(home, true, () => {
        back?.();
        if (!stage.applying) return attempt();
        if (this.isSync) throw APPLYING;
        return Promise.resolve(run(this.recover(true))).then(attempt);
      });
    } catch (error) {
      back?.();
      throw error;
    }
  }

  protected override concerns({ path }: WatchEvent): boolean {
    for (let at = path; this.applied.size > 0 && at !== "/"; at = parentPath(at))
      if (this.applied.has(at)) return false;
    return !path.includes(`/${PARKING_PREFIX}`);
  }

  protected override beforeLosing(node: Node, entry: Entry): Answer<void> {
    if (!node.was?.digest && needsDigest(this.base, entry)) return run(this.recordDigest(this.base, node, entry));
  }

  private *recordDigest(base: Store, node: Node, entry: Entry): Task<void> {
    try {
      (node.was as Snapshot).digest = yield* digestOf(base, basePath(node), entry);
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
    this.lease = yield* wait(takeLease());
    const applying = { nodes: Array.from(group, ({ id }) => id), atomic, owner: this.lease.owner };
    if (!(yield* stage.save(stage.home, applying))) throw OVERTAKEN;
  }

  /** Settles an apply that was announced and will never report back. One that is still running is waited for, or left alone. */
  *recover(waits: boolean): Task<void> {
    const { stage } = this;
    const deadline = Date.now() + APPLY_WAIT_MS;
    while (stage?.applying) {
      if (yield* wait(isHeld(stage.applying.owner))) {
        if (!waits) return;
        if (Date.now() > deadline) throw APPLYING;
        yield* wait(new Promise((resolve) => setTimeout(resolve, POLL_MS)));
      } else if (!(yield* stage.catchUp(stage.home)) && stage.applying) {
        yield* settleInterrupted(this.base, this.tree, this.contents, stage.applying);
        yield* wait(this.base.flush?.());
        if (yield* stage.save(stage.home, null, true)) return;
        stage.reload();
      }
      yield* stage.catchUp(stage.home);
    }
  }

  /** Runs `work` on the latest tree. Calls within it save nothing. */
  private async batch<T>(work: () => Promise<T>): Promise<T> {
    const { stage } = this;
    this.busy = true;
    try {
      if (stage) {
        await run(stage.catchUp(stage.home));
        await run(this.recover(true));
      }
      return await work();
    } finally {
      this.busy = false;
      this.applied.clear();
    }
  }

  /** Runs an apply, and then tells the stage how it went. */
  applying<T>(work: () => Promise<T>): Promise<T> {
    return this.batch(() =>
      work().finally(() => this.stage && this.lease && run(this.conclude(this.stage, this.lease))),
    );
  }

  /** The stage lets go of changes only when the base has written them out. */
  private *conclude(stage: Stage, lease: Lease): Task<void> {
    const announced = stage.applying;
    try {
      if (announced) yield* wait(this.base.flush?.());
      if (announced && (yield* stage.save(stage.home, null, true))) return;
    } catch (error) {
      stage.keepUnsaved();
      throw error;
    } finally {
      this.lease = undefined;
      lease.release();
    }
    stage.reload();
    yield* stage.catchUp(stage.home);
    stage.applying ??= announced;
    yield* this.recover(false);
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
