import { setImmediate } from "node:timers/promises";

/** What one phase cost. */
export interface Cost {
  milliseconds: number;
  /** The heap and buffer memory that is still held when the phase is over. */
  bytes: number;
}

/** What a measuring process tells its parent. A phase with no cost has just begun. */
export interface Reading {
  contender: string;
  phase: string;
  cost?: Cost;
  /** Whether this is the round that warms the process up. */
  cold: boolean;
}

/**
 * What the first round made. A collection that finds no object of a class alive also discards the code that was compiled
 * for it, which would make every round a cold one.
 */
const keptWarm: unknown[] = [];

/** Measures the phases of one run of one contender. */
export class Meter {
  /** The cost of the latest phase. */
  last: Cost = { milliseconds: 0, bytes: 0 };

  constructor(
    private readonly contender: string,
    private readonly cold: boolean,
    private readonly report: (reading: Reading) => Promise<void>,
  ) {}

  /** Measures `work`, and gives its result to be checked off the clock. The cost is divided by `per`. */
  async measure<T>(phase: string, work: () => T | Promise<T>, per = 1): Promise<T> {
    await this.report({ contender: this.contender, phase, cold: this.cold });
    const before = await heldBytes();
    const start = performance.now();
    const result = await work();
    const milliseconds = performance.now() - start;
    if (this.cold) keptWarm.push(work, result);
    await this.record(phase, { milliseconds: milliseconds / per, bytes: ((await heldBytes()) - before) / per });
    return result;
  }

  /** Reports a cost that was measured elsewhere, such as in a browser. */
  record(phase: string, cost: Cost): Promise<void> {
    this.last = cost;
    return this.report({ contender: this.contender, phase, cost, cold: this.cold });
  }
}

/** Also clears away the garbage of whoever ran before. */
async function heldBytes(): Promise<number> {
  const collect = globalThis.gc as () => void;
  // Buffers are given back only after the collection that finds them dead.
  collect();
  await setImmediate();
  collect();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}
