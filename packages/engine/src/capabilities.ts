import type { AdapterCapabilities } from "@stratafs/contract";

/**
 * Amends capabilities, anew only when handed another object than last time. Rules ask on every call, and copying an object
 * would cost more than the rest of a write in memory.
 */
export function amending(amend: (given: AdapterCapabilities) => Partial<AdapterCapabilities>) {
  let source: AdapterCapabilities | undefined;
  let caseSensitive: boolean;
  let amended: AdapterCapabilities;
  return (given: AdapterCapabilities): AdapterCapabilities => {
    // A disk that was missing at first finds out only later whether it ignores case.
    if (given !== source || given.caseSensitive !== caseSensitive)
      [source, caseSensitive, amended] = [given, given.caseSensitive, Object.freeze({ ...given, ...amend(given) })];
    return amended;
  };
}
