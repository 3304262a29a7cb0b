import type { Meter } from "./meter.js";

/** One run of one contender: it sets itself up, measures its phases, checks every result and cleans up. */
export type Contender = (meter: Meter) => Promise<void>;

/** What a workload is prepared with. */
export interface Scene {
  /** What sizes are multiplied by: 1, or 10 when growth is measured. A smoke run has a tenth of that. */
  scale: number;
  /** Runs when the last round is over. */
  defer(cleanUp: () => unknown): void;
}

/** A contender's name and one of its phases. */
export type Figure = readonly [contender: string, phase: string];

/** One row of the report. */
export interface Comparison {
  /** What was done, in the report's words. */
  row: string;
  ours: Figure;
  /** Without it, the row shows our figure alone, and `atMost` bounds that figure. */
  against?: Figure;
  /** The default is time. */
  quantity?: "memory";
  /** The target for ours divided by theirs: 1 means ahead, and 1/8 eight times faster. A row may have none. */
  atMost?: number;
}

export interface Workload {
  comparisons: Comparison[];
  /** Contenders too slow to repeat. Each runs once, in a process that is stopped if a phase takes too long. */
  slow?: string[];
  /** Contenders too slow to warm up. If there are any, one round is enough. */
  large?: string[];
  /** Its phases say nothing of memory: they are single calls, or run in another process. */
  timeOnly?: boolean;
  prepare(scene: Scene): Promise<Record<string, Contender>>;
}

/** The rows that hold one phase of the contender "ours" against the same phase of others, each with its target if any. */
export function versus(row: string, phase: string, others: Record<string, number | undefined>): Comparison[] {
  return Object.entries(others).map(([name, atMost]) => ({
    row,
    ours: ["ours", phase],
    against: [name, phase],
    atMost,
  }));
}
