// The process that measures one workload: `rounds.js WORKLOAD ROUNDS SCALE [SLOW_CONTENDER]`.
// With 0 rounds, the time that they take decides.
import { load } from "./catalog.js";
import { clearScratch } from "./inputs/scratch.js";
import { Meter, type Reading } from "./meter.js";
import type { Contender } from "./workload.js";

const BUDGET_MILLISECONDS = 20_000;
const MOST_ROUNDS = 15;

const [name = "", rounds, scale, slowContender] = process.argv.slice(2);
const workload = await load(name);
const cleanUps: Array<() => unknown> = [];
const prepared = await workload.prepare({ scale: Number(scale), defer: (cleanUp) => cleanUps.push(cleanUp) });
const compared = workload.comparisons.flatMap(({ ours, against }) => [ours[0], against?.[0]]);
const contenders = Object.entries(prepared).filter(([contender]) => compared.includes(contender));

const send = (reading: Reading) => new Promise<void>((resolve) => process.send?.(reading, () => resolve()));

async function playRound(players: Array<[string, Contender]>, cold = false): Promise<void> {
  for (const [contender, play] of players) {
    await play(new Meter(contender, cold, send)).catch((cause) => {
      throw new Error(`${contender} failed in ${name}`, { cause });
    });
    clearScratch();
  }
}

async function playRoundRobin(): Promise<void> {
  const players = contenders.filter(([contender]) => !workload.slow?.includes(contender));
  const warmingUp = players.filter(([contender]) => !workload.large?.includes(contender));
  await playRound(warmingUp, true);
  const least = Number(rounds) || (workload.large ? 1 : 3);
  const most = Number(rounds) || MOST_ROUNDS;
  const deadline = performance.now() + BUDGET_MILLISECONDS;
  for (let round = 0; round < least || (round < most && performance.now() < deadline); round++) {
    // Each round starts with another contender, so that none always follows the same one.
    const first = round % players.length;
    await playRound([...players.slice(first), ...players.slice(0, first)]);
  }
}

try {
  const alone = contenders.filter(([contender]) => contender === slowContender);
  await (slowContender ? playRound(alone) : playRoundRobin());
} finally {
  for (const cleanUp of cleanUps) await cleanUp();
}
// Some peers leave timers running.
process.exit(0);
