import type { Call } from "./calls.js";
import { OPEN_MODES } from "./generate.js";
import { Difference, Trial, Undetermined } from "./trial.js";

/** Builds an adapter, and says what to play on it and what to check between the rounds. */
export type Subject = (trial: Trial) => Promise<void>;

/** How many sequences each subject gets. `STRATAFS_SEQUENCES` asks for a long run. */
export const SEQUENCES = Number(process.env.STRATAFS_SEQUENCES ?? 15);

const FIRST_SEED = Number(process.env.STRATAFS_SEED ?? 1);

async function attempt(subject: Subject, trial: Trial): Promise<Error | undefined> {
  let failure: Error | undefined;
  await subject(trial).catch((error) => {
    if (!(error instanceof Undetermined)) failure = error;
  });
  await trial.end().catch((error) => {
    failure ??= error;
  });
  return failure;
}

/** Drops calls, in long stretches and then one by one, for as long as the sequence still fails. */
async function shrink(rounds: Call[][], fails: (rounds: Call[][]) => Promise<boolean>): Promise<void> {
  let kept = rounds.flat();
  const only = (calls: Call[]) => rounds.map((round) => round.filter((call) => calls.includes(call)));
  for (let stretch = 8, before = 0; stretch > 1 || kept.length !== before; stretch = Math.ceil(stretch / 2)) {
    before = stretch === 1 ? kept.length : -1;
    for (let start = 0; start < kept.length; ) {
      const fewer = kept.toSpliced(start, stretch);
      if (await fails(only(fewer))) kept = fewer;
      else start += stretch;
    }
  }
}

/** Runs seeded sequences on a subject. The first that differs from Linux is shrunk and thrown; else it gives the counts. */
export async function compareWithLinux(
  subject: Subject,
  { sequences = SEQUENCES, modes = OPEN_MODES, firstSeed = FIRST_SEED } = {},
) {
  process.umask(0o022);
  const totals = { sequences: 0, calls: 0, refused: 0 };
  for (let seed = firstSeed; totals.sequences < sequences; seed++) {
    let trial = new Trial(seed, modes);
    let failure = await attempt(subject, trial);
    if (failure) {
      await shrink(trial.rounds, async (rounds) => {
        const shorter = new Trial(seed, modes, rounds);
        const again = await attempt(subject, shorter);
        if (again) [trial, failure] = [shorter, again];
        return again !== undefined;
      });
      const verdict = failure instanceof Difference ? failure.message : failure.stack;
      throw new Error(`STRATAFS_SEED=${seed} differs from Linux.\n${trial.log.join("\n")}\n${verdict}`);
    }
    totals.sequences++;
    totals.calls += trial.counts.calls;
    totals.refused += trial.counts.refused;
  }
  return totals;
}
