import type { WatchEvent } from "@stratafs/contract";
import type { Answer } from "@stratafs/engine";
import type { Connection } from "./connection.js";
import { Writer } from "./writer.js";

interface Call {
  writes: boolean;
  run(tree: Writer): unknown;
  settle(outcome: Promise<unknown>): void;
}

/** Runs calls in the order in which they were made. Those that wait together share one transaction. */
export class CommitQueue {
  #waiting: Call[] = [];
  #drained: Promise<void> = Promise.resolve();

  constructor(
    private readonly connection: Connection,
    private readonly markOpen: () => () => void,
    private readonly committed: (events: WatchEvent[]) => void,
  ) {}

  /** Settles once what the call did, and what it saw, is committed. */
  add<T>(writes: boolean, run: (tree: Writer) => Answer<T>): Promise<T> {
    return new Promise((settle) => {
      if (this.#waiting.push({ writes, run, settle: settle as Call["settle"] }) > 1) return;
      this.#drained = this.#drained.then(() => this.#commit(this.#waiting.splice(0)));
    });
  }

  async #commit(calls: Call[]): Promise<void> {
    const rewind = this.markOpen();
    try {
      const outcomes = await this.#attempt(calls);
      for (const [index, call] of calls.entries()) call.settle(outcomes[index] as Promise<unknown>);
    } catch (error) {
      rewind();
      if (calls.length === 1) return calls[0]?.settle(Promise.reject(error));
      // Nothing was kept. Halving finds the call at fault, such as the file that passes the quota, and spares the others.
      await this.#commit(calls.splice(0, calls.length / 2));
      await this.#commit(calls);
    }
  }

  #attempt(calls: Call[]): Promise<Promise<unknown>[]> {
    const writes = calls.some((call) => call.writes);
    return this.connection.transact(writes ? "readwrite" : "readonly", async (ask, objects) => {
      const tree = new Writer(ask, objects, writes && calls.length > 4 ? calls.length * 4 : 0);
      const start = async (call: Call) => call.run(tree);
      if (!writes) {
        const outcomes = calls.map(start);
        await Promise.allSettled(outcomes);
        return outcomes;
      }

      const { transaction } = objects;
      const ended = new Promise<Event>((resolve) => (transaction.oncomplete = transaction.onabort = resolve));
      const outcomes = [];
      try {
        for (const call of calls) {
          const before = tree.events.length;
          const outcome = start(call);
          outcomes.push(outcome);
          // A call that is refused before it changes anything spoils nothing.
          await outcome.catch((error) => {
            if (tree.events.length > before) throw error;
          });
        }
        tree.save();
      } catch (error) {
        if (transaction.error) throw transaction.error;
        transaction.abort();
        throw error;
      }
      if ((await ended).type === "abort") throw transaction.error;
      if (tree.events.length) this.committed(tree.events);
      return outcomes;
    });
  }
}
