import picomatch from "picomatch/posix.js";

/** What separates names in the host's own paths. */
export const separator: string = "/";

/** Compiles one glob, by the matcher inside micromatch, which itself needs Node. */
export const makeRe = picomatch.makeRe as unknown as (
  pattern: string,
  options: { dot: boolean; nocase: boolean; windows: false },
  returnOutput: false,
  returnState: true,
) => RegExp & { state?: { negated?: boolean; negatedExtglob?: boolean } };
