import type { FsAdapter } from "@stratafs/contract";
import { type Case, needsMetBy } from "./case.js";
import { CASES } from "./cases/all.js";
import { play } from "./scene.js";
import { entriesOf, type TreeEntry } from "./tree.js";

/** The adapter to test. */
export interface ConformanceOptions {
  /**
   * Returns a fresh adapter that holds `tree`. A writable one may come back empty, and the suite fills it. It is called
   * once to read the capabilities and then for each case. The suite closes every adapter that has `close`.
   */
  create(tree: TreeEntry[]): FsAdapter | Promise<FsAdapter>;
  /** The milliseconds after which a case counts as hung. The default is 30,000. */
  timeout?: number;
}

/** The cases by result. */
export interface ConformanceReport {
  passed: string[];
  /** Each error's message says what was done, expected and seen. */
  failed: { name: string; error: Error }[];
  /** The cases that need a capability or an optional method that the adapter does not declare. */
  skipped: string[];
}

/** The `test` of vitest or node:test, or any function like it. */
export type TestFunction = (
  name: string,
  run: (context?: { skip?(reason: string): void }) => Promise<void>,
  timeout: number,
) => unknown;

const DEFAULT_TIMEOUT = 30_000;

/** Runs every case, one after another, and reports them all. */
export async function checkAdapter(options: ConformanceOptions): Promise<ConformanceReport> {
  const report: ConformanceReport = { passed: [], failed: [], skipped: [] };
  const attempt = runner(options);
  for (const each of CASES) {
    try {
      report[(await attempt(each)) === undefined ? "passed" : "skipped"].push(each.name);
    } catch (error) {
      report.failed.push({ name: each.name, error: error instanceof Error ? error : new Error(String(error)) });
    }
  }
  return report;
}

/** Makes one test for each case. A case that does not apply to the adapter is skipped, with the reason. */
export function registerConformance(test: TestFunction, options: ConformanceOptions): void {
  const attempt = runner(options);
  // The runner's limit comes later than ours, whose error names the call that hung.
  const limit = 2 * (options.timeout ?? DEFAULT_TIMEOUT);
  for (const each of CASES) {
    test(
      each.name,
      async (context) => {
        const lacking = await attempt(each);
        if (lacking !== undefined) context?.skip?.(`needs ${lacking}`);
      },
      limit,
    );
  }
}

/** A function that runs a case, or else returns the need that the adapter does not meet. */
function runner(options: ConformanceOptions): (each: Case) => Promise<string | undefined> {
  let probed: Promise<Set<string>> | undefined;
  const probe = async () => {
    const adapter = await options.create(entriesOf({ "/f": "F" }));
    try {
      return needsMetBy(adapter);
    } finally {
      await adapter.close?.();
    }
  };
  return async (each) => {
    probed ??= probe();
    const met = await probed;
    const lacking = each.needs?.find((need) => !met.has(need));
    if (lacking === undefined) await play(each, (tree) => options.create(tree), options.timeout ?? DEFAULT_TIMEOUT);
    return lacking;
  };
}
