import { makeRe } from "#host";
import { prefixTest } from "./prefix.js";

/** A glob in micromatch's syntax, or a list of them in which a later `!pattern` takes matches away. */
export type Pattern = string | readonly string[];

/** How a glob matches. */
export interface GlobOptions {
  /** Lets wildcards match names that start with a dot. */
  dot?: boolean;
  /** Ignores case. */
  nocase?: boolean;
}

interface Rule {
  text: string;
  negated: boolean;
  regex: RegExp;
  continues(prefix: string): boolean;
}

/** A pattern of plain parts, none of which can match a name that starts with a dot unless `dot` is set. */
const SKIPS_HIDDEN = /^(?:(?:\*\*|(?:\w|\*(?!\*))(?:[\w.-]|\*(?!\*)|\{[\w.,-]*\})*)(?:\/|$))+$/;

/** A compiled pattern, for paths relative to a folder. */
export class Glob {
  readonly #rules: Rule[];
  readonly #onlyNegated: boolean;
  readonly #dot: boolean;
  /** A hidden path, deeper than any rule spells out, that only `**` can enter. None if rules may shut folders out. */
  readonly #probe: string | undefined;

  constructor(pattern: Pattern, { dot = false, nocase = false }: GlobOptions = {}) {
    this.#dot = dot;
    this.#rules = [pattern].flat().map((text) => {
      if (typeof text !== "string" || text === "") throw new TypeError("a glob must be a string that is not empty");
      const regex = makeRe(text, { dot, nocase, windows: false }, false, true);
      const negated = Boolean(regex.state?.negated || regex.state?.negatedExtglob);
      return { text, negated, regex, continues: prefixTest(regex) };
    });
    this.#onlyNegated = this.#rules.length > 0 && this.#rules.every((rule) => rule.negated);
    const depth = Math.max(...this.#rules.map(({ text }) => text.split("/").length), 1);
    this.#probe = dot && !this.#rules.some((rule) => rule.negated) ? "/.\u0001".repeat(depth).slice(1) : undefined;
  }

  /** Whether micromatch would keep the path. */
  matches(path: string): boolean {
    let kept = this.#onlyNegated;
    for (const { text, negated, regex } of this.#rules) {
      // A negated rule's regex matches what it leaves alone.
      if ((path === text || regex.test(path)) !== negated) kept = !negated;
    }
    return kept;
  }

  /** Whether anything beneath a directory could match. */
  enters(directory: string): boolean {
    const prefix = `${directory}/`;
    let open = this.#onlyNegated;
    let hiddenMayMatch = open;
    for (const { text, negated, regex, continues } of this.#rules) {
      if (!negated && (text.startsWith(prefix) || continues(prefix))) {
        open = true;
        hiddenMayMatch ||= !SKIPS_HIDDEN.test(text);
      } else if (negated && removesTrees(text) && !regex.test(directory) && !regex.test(`${prefix}name`)) {
        // Without `dot`, `!build/**` leaves `build/.hidden` in.
        open &&= hiddenMayMatch && !this.#dot;
      }
    }
    return open;
  }

  /** Whether every directory beneath this one would be entered too, so that listing them all at once wastes nothing. */
  entersAll(prefix: string): boolean {
    return this.#probe !== undefined && this.enters(prefix + this.#probe);
  }
}

function removesTrees(text: string): boolean {
  return text.endsWith("/**") && !text.includes("(");
}
