import { PATIENCE_MILLISECONDS, type Results } from "./results.js";
import type { Comparison, Figure } from "./workload.js";

export const TABLE_HEAD = [
  "| Workload | Ours | Against | Theirs | Ratio (range) | Cold | Rounds | Target | Result |",
  "|---|--:|---|--:|--:|--:|--:|---|---|",
];

/** Collections do not leave the heap exactly as it was, so less than this is shown and compared as this. */
const LEAST_COMPARED_BYTES = 2 * 2 ** 20;

function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] as number) + (sorted[Math.ceil(middle)] as number)) / 2;
}

const digits = (value: number) => value.toLocaleString("en", { maximumSignificantDigits: 3 });

function showTime(milliseconds: number): string {
  if (milliseconds < 1) return `${digits(milliseconds * 1000)} µs`;
  return milliseconds < 1000 ? `${digits(milliseconds)} ms` : `${digits(milliseconds / 1000)} s`;
}

function showMemory(bytes: number): string {
  if (bytes === LEAST_COMPARED_BYTES) return `under ${digits(bytes / 2 ** 20)} MiB`;
  return bytes < 2 ** 20 ? `${digits(bytes)} B` : `${digits(bytes / 2 ** 20)} MiB`;
}

function showTarget(atMost: number): string {
  if (atMost === 1) return "ahead";
  return atMost < 1 ? `${digits(1 / atMost)}x faster` : `at most ${atMost}x`;
}

/** A comparison as a row of the table, and whether it meets its target if it has one. */
export function judge(comparison: Comparison, results: Results): { line: string; met: boolean | undefined } {
  const { row, ours, against, quantity, atMost } = comparison;
  const show = quantity ? showMemory : showTime;
  const valuesOf = (figure: Figure) =>
    results.costs(figure).map(({ milliseconds, bytes }) => {
      if (!quantity) return milliseconds;
      return against ? Math.max(bytes, LEAST_COMPARED_BYTES) : bytes;
    });
  const mine = valuesOf(ours);
  if (mine.length === 0) throw new Error(`nothing measured ${ours.join(", ")}`);

  let cells = ["", "", ""];
  // What the target bounds. It stays unknown, which meets no target, if the other side has no figure.
  let score = against ? Number.NaN : median(mine);
  const theirs = against ? valuesOf(against) : [];
  if (against && theirs.length > 0) {
    // Ratios are taken within a round, so that a slow spell of the machine counts against both sides.
    const ratios = mine.map((value, round) => value / (theirs[round % theirs.length] as number));
    const range = ratios.length > 1 ? ` (${digits(Math.min(...ratios))}–${digits(Math.max(...ratios))})` : "";
    score = median(ratios);
    cells = [against[0], show(median(theirs)), `${digits(score)}x${range}`];
  } else if (against && !quantity && results.wasStopped(against)) {
    score = median(mine) / PATIENCE_MILLISECONDS;
    cells = [against[0], `stopped at ${show(PATIENCE_MILLISECONDS)}`, `under ${digits(score)}x`];
  } else if (against) cells = [against[0], "not reached", ""];

  const [ourFirst, theirFirst] = [results.cold(ours), against && !quantity && results.cold(against)];
  cells.push(ourFirst && theirFirst ? `${digits(ourFirst.milliseconds / theirFirst.milliseconds)}x` : "");

  const met = atMost === undefined ? undefined : score <= atMost;
  const target = atMost === undefined ? "" : against ? showTarget(atMost) : `at most ${show(atMost)}`;
  const verdict = met === undefined ? "" : met ? "met" : "**missed**";
  return { line: `| ${[row, show(median(mine)), ...cells, mine.length, target, verdict].join(" | ")} |`, met };
}
