import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { afterAll, describe, expect, test } from "vitest";
import { Scenario } from "./scenario.mjs";

const VICTIM = fileURLToPath(new URL("victim.mjs", import.meta.url));
const LONG = 600_000;

const scratch = fs.mkdtempSync(join(tmpdir(), "stratafs-crash-"));
afterAll(() => fs.rmSync(scratch, { recursive: true }));

/** Runs a task of the victim's, and returns what it printed. */
async function victim(task, folder, kind, number = 0) {
  const child = spawn(process.execPath, [VICTIM, task, folder, kind, String(number)]);
  const [printed, errors, [status, signal]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, "exit"),
  ]);
  expect(signal ?? status, errors).toBe(task.startsWith("die") ? "SIGKILL" : 0);
  return printed;
}

async function crashed(kind, at) {
  const scenario = new Scenario(fs.mkdtempSync(join(scratch, kind)), kind);
  await scenario.prepare();
  return { scenario, step: await victim("die-applying", scenario.folder, kind, at) };
}

/** Crashes at step 0, 1, 2 and so on to the end, two at a time, and returns each step with the state that it left. */
async function atEachStep(crash) {
  const outcomes = [];
  while (outcomes.at(-1)?.step !== "end") {
    const pair = [outcomes.length, outcomes.length + 1].map(async (at) => {
      const { scenario, step } = await crash(at);
      const state = await scenario.reopenAndFinish().catch((cause) => {
        throw new Error(`After a kill before step ${at} (${step})`, { cause });
      });
      return { step, state };
    });
    outcomes.push(...(await Promise.all(pair)));
  }
  return outcomes;
}

const statesOf = (outcomes) => outcomes.map(({ state }) => state).join(" ");

describe.each(["disk", "sqlite"])("a mixed apply to %s", (kind) => {
  test("is undone or done, whichever step fails, and can be tried again", { timeout: LONG }, async () => {
    const states = await victim("fail-each", fs.mkdtempSync(join(scratch, kind)), kind);
    // Some steps only tidy up, and the apply goes on without them.
    expect(states).toMatch(/(old ){10}.*new\s$/);
  });

  test("is undone or done, wherever it or its recovery is killed", { timeout: LONG }, async () => {
    const outcomes = await atEachStep((at) => crashed(kind, at));
    expect(statesOf(outcomes)).toMatch(/^(old )+(new ?)+$/);

    // The last crash before the commit leaves the most to undo, and the first after it the most to clear away.
    const commit = outcomes.findIndex(({ state }) => state === "new");
    for (const at of [commit - 1, commit]) {
      const recoveries = await atEachStep(async (again) => {
        const { scenario } = await crashed(kind, at);
        return { scenario, step: await victim("die-recovering", scenario.folder, kind, again) };
      });
      expect(new Set(recoveries.map(({ state }) => state))).toEqual(new Set([outcomes[at].state]));
    }
  });
});
