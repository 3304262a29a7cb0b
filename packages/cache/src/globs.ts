import { normalizePath, parentPath } from "@stratafs/contract";
import micromatch from "micromatch";

/** Where the matches of one glob can lie. */
export interface Reach {
  /** The path that the glob's fixed start names. */
  base: string;
  /** How many levels beneath `base` a match can be. */
  depth: number;
}

/** A list of globs. One that matches a directory covers all that it holds, and one that starts with `!` excludes. */
export class Globs {
  /** The globs in one spelling and order, for a step's identity. */
  readonly patterns: string[];
  readonly reaches: Reach[];
  readonly #wanted: RegExp[];
  readonly #unwanted: RegExp[];

  /** `option` names the list in errors. */
  constructor(option: string, globs: readonly string[] = []) {
    if (!Array.isArray(globs)) throw new TypeError(`${option} must be an array of globs, such as ["src/**"]`);
    this.patterns = [...new Set(globs.map((glob) => tidy(option, glob)))].sort();
    const wanted = this.patterns.filter((glob) => !excludes(glob));
    if (wanted.length === 0 && globs.length > 0) {
      throw new TypeError(`${option} only excludes. Add what to include, such as "**".`);
    }
    this.reaches = wanted.flatMap((glob) => micromatch.braces(glob, { expand: true, keepEscaping: true })).map(reachOf);
    this.#wanted = wanted.map(compile);
    this.#unwanted = this.patterns.filter(excludes).map((glob) => compile(glob.slice(1)));
  }

  get isEmpty(): boolean {
    return this.patterns.length === 0;
  }

  /** Whether a glob matches this very path. */
  matches(path: string): boolean {
    return this.#wanted.some((glob) => glob.test(path.slice(1)));
  }

  /** Whether a `!` glob matches this very path. */
  excludes(path: string): boolean {
    return this.#unwanted.some((glob) => glob.test(path.slice(1)));
  }

  /** Whether the path or a directory above it matches, and none of them is excluded. */
  covers(path: string): boolean {
    let matched = false;
    for (let at = path; at !== "/"; at = parentPath(at)) {
      if (this.excludes(at)) return false;
      matched ||= this.matches(at);
    }
    return matched;
  }
}

const excludes = (glob: string) => glob.startsWith("!") && !glob.startsWith("!(");

function compile(glob: string): RegExp {
  // As in a shell, "app/(shop)" names a directory. Taken as a group, it would silently match nothing.
  const literal = glob.replace(/(?<![?*+@!\\])\(([^()|]*)\)/g, "[(]$1[)]");
  // The flag lets a wildcard match a name with a line break in it.
  return new RegExp(micromatch.makeRe(literal, { dot: true }).source, "s");
}

function tidy(option: string, glob: unknown): string {
  if (typeof glob !== "string" || glob === "" || glob === "!") {
    throw new TypeError(`${option} must hold globs, such as "src/**", but has ${JSON.stringify(glob)}`);
  }
  if (excludes(glob)) return `!${tidy(option, glob.slice(1))}`;
  if (/^\/|^[a-z]:[\\/]|(^|[/{,])\.\.($|[/},])/i.test(glob)) {
    throw new TypeError(
      `The glob '${glob}' in ${option} must be relative to the working directory, and stay inside it`,
    );
  }
  if (/\\[\w.]|\\\*\*/.test(glob)) throw new TypeError(`Write the glob '${glob}' in ${option} with forward slashes`);
  return normalizePath(glob).slice(1) || "**";
}

function reachOf(glob: string): Reach {
  const names = glob.split("/");
  const wild = names.findIndex((name) => /[*?[\](){}!\\|"]/.test(name));
  if (wild < 0) return { base: normalizePath(glob), depth: 0 };
  const depth = /\*\*|\(/.test(glob) ? Number.POSITIVE_INFINITY : names.length - wild;
  return { base: normalizePath(names.slice(0, wild).join("/")), depth };
}
