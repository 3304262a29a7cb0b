import { sep } from "node:path";
import micromatch from "micromatch";
import type * as browser from "./browser.js";

/** What separates names in the host's own paths. */
export const separator: string = sep;

/** Compiles one glob, by micromatch. Its declarations leave out the arguments that ask for the parser's state. */
export const makeRe = micromatch.makeRe as unknown as typeof browser.makeRe;
