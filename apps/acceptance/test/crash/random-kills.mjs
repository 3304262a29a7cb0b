// Kills an apply at random moments and checks what is left: `node random-kills.mjs disk|sqlite [COUNT]`.
import assert from "node:assert/strict";
import { fork } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { Scenario } from "./scenario.mjs";

const [kind = "disk", count = 500] = process.argv.slice(2);
/** Only a kill that came before the apply had ended counts as `old` or `new`. */
const tally = { old: 0, new: 0, inTheRounds: 0, tooLate: 0 };
/** How long an apply takes, learnt as the kills go by. */
let span = 200;

/** Kills an apply, and returns whether that came too late. */
async function kill(scenario) {
  const child = fork(new URL("victim.mjs", import.meta.url), ["apply", scenario.folder, kind]);
  const closed = once(child, "close");
  await Promise.race([once(child, "message"), closed]);
  let finished = false;
  child.on("message", () => {
    finished = true;
  });
  await sleep(Math.random() * span);
  child.kill("SIGKILL");
  const [status] = await closed;
  assert.ok(!status, "the apply failed by itself");
  span *= finished ? 0.7 : 1.1;
  return finished;
}

while (tally.old + tally.new < Number(count)) {
  const scenario = new Scenario(fs.mkdtempSync(join(tmpdir(), "stratafs-kills-")), kind);
  const journal = join(scenario.root, ".stratafs-journal");
  await scenario.prepare();
  // While the base stays old, the next victim takes up what the last one left.
  for (let state = "old"; state === "old" && tally.old + tally.new < Number(count); ) {
    const tooLate = await kill(scenario);
    const left = fs.existsSync(journal) ? fs.readdirSync(journal, { recursive: true }) : [];
    if (left.some((name) => name.includes(".applying/round-"))) tally.inTheRounds++;
    await scenario.withLayer(async (layer) => {
      state = await scenario.check(layer);
    });
    tally[tooLate ? "tooLate" : state]++;
  }
  await scenario.reopenAndFinish();
  fs.rmSync(scenario.folder, { recursive: true });
}
console.log(kind, tally);
