import { type Answer, Refusal, type Store, type WritableStore } from "@stratafs/engine";
import type { Mounted, Reach } from "./mount.js";

/** A stack's transaction: that of the one mount which it turns out to change, begun with the first change. */
export class StackTransaction {
  private mount: Mounted | undefined;
  private store: WritableStore | undefined;
  private outcome: Promise<void> | undefined;
  private settle: { commit(): void; rollBack(error: unknown): void } | undefined;

  /** `outer` is how mounts are reached outside this transaction, which may be inside another. */
  constructor(private readonly outer: Reach) {}

  storeOf(mount: Mounted): WritableStore {
    return (mount === this.mount && this.store) || this.outer(mount);
  }

  enlist(mount: Mounted, canWait: boolean): Answer<void> {
    if (mount === this.mount) return;
    if (this.mount)
      throw new Refusal("EXDEV", `a transaction cannot span the mounts '${this.mount.name}' and '${mount.name}'`);
    if (!canWait)
      throw new Refusal("EBUSY", "with several writable mounts, a transaction's first change cannot be a sync call");
    return new Promise((begun, failed) => {
      this.outcome = this.outer(mount).transaction?.((store: Store) => {
        [this.mount, this.store] = [mount, store as WritableStore];
        begun();
        return new Promise<void>((commit, rollBack) => {
          this.settle = { commit, rollBack };
        });
      });
      this.outcome?.catch(failed);
    });
  }

  async run<T>(work: () => Promise<T>): Promise<T> {
    let result: T;
    try {
      result = await work();
    } catch (error) {
      this.settle?.rollBack(error);
      await this.outcome;
      throw error;
    }
    this.settle?.commit();
    await this.outcome;
    return result;
  }
}
