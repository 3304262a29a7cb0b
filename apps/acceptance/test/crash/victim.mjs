// The process that faults happen to: `victim.mjs TASK FOLDER KIND NUMBER`.
import assert from "node:assert/strict";
import { join } from "node:path";
import { TransactionError } from "@stratafs/core";
import { failAt, killAt } from "./faults.mjs";
import { Scenario } from "./scenario.mjs";

const [task, folder, kind, number] = process.argv.slice(2);
const apply = (layer) => layer.apply({ transaction: true });

const TASKS = {
  "die-applying": () => new Scenario(folder, kind).withLayer((layer) => killAt(Number(number), () => apply(layer))),

  "die-recovering": () => killAt(Number(number), () => new Scenario(folder, kind).withLayer(() => {})),

  /** Says when it starts and ends, for a parent that kills it in between. */
  apply: () =>
    new Scenario(folder, kind).withLayer(async (layer) => {
      await new Promise((resolve) => process.send("applying", resolve));
      await apply(layer);
      process.send("applied");
    }),

  /** Fails each step in turn, trying again on the same layer until the base is new, and prints what each left. */
  async "fail-each"() {
    const states = [];
    for (let ended = false; !ended; ) {
      const scenario = new Scenario(join(folder, String(states.length)), kind);
      await scenario.prepare();
      await scenario.withLayer(async (layer) => {
        do {
          const at = Number(number) + states.length;
          const { failed, error } = await failAt(at, () => apply(layer));
          ended = failed === undefined;
          try {
            states.push(await scenario.check(layer));
            // The stage can fail after the base has committed. That error must not claim that nothing was applied.
            assert.ok(states.at(-1) === "old" ? failed && /EIO/.test(error) : !(error instanceof TransactionError));
          } catch (cause) {
            throw new Error(`After step ${at} (${failed}) failed, giving ${error}`, { cause });
          }
        } while (states.at(-1) === "old");
      });
      assert.equal(await scenario.reopenAndFinish(), "new");
    }
    console.log(states.join(" "));
  },
};

await TASKS[task]();
