import { type FsAdapter, parentPath } from "@stratafs/contract";
import { type Adapter, hide } from "@stratafs/engine";
import micromatch from "micromatch";

/** Globs start at the root of the tree, with or without a slash. */
function fromRoot(glob: string): string {
  return glob.replace(/^(!?)\.?\/+/, "$1").replace(/\/+$/, "") || "**";
}

/** Tests absolute paths against globs. A `*` matches names that start with a dot too. */
export function matcher(globs: string[]): (path: string) => boolean {
  const tests = globs.map(fromRoot).map((glob) => {
    // As in a shell, "app/(shop)" names a directory. The flag lets a wildcard match a line break.
    const literal = glob.replace(/(?<![?*+@!\\])\(([^()|]*)\)/g, "[(]$1[)]");
    const pattern = new RegExp(micromatch.makeRe(literal, { dot: true }).source, "s");
    return (path: string) => path === glob || (path !== "" && pattern.test(path));
  });
  return (path) => tests.some((test) => test(path.slice(1)));
}

/** The directory outside which a glob matches nothing. */
export function globBase(glob: string): string {
  const { base, isGlob, negated } = micromatch.scan(fromRoot(glob));
  if (negated || base.includes("\\")) return "/";
  return isGlob ? `/${base}` : parentPath(`/${base}`);
}

/** The options that choose a part of a tree. A glob that matches a directory stands for all that it holds. */
export interface Selection {
  include?: string[];
  exclude?: string[];
}

/** The chosen part of a tree, with the directories that lead to it. */
export async function select(fs: Adapter, { include, exclude }: Selection): Promise<FsAdapter> {
  const rest = exclude ? hide(fs, matcher(exclude)) : fs;
  if (!include) return rest;
  const matches = matcher(include);
  const included = new Set<string>();
  const shown = new Set<string>();
  for (const { path } of await rest.walk("/")) {
    if (!included.has(parentPath(path)) && !matches(path)) continue;
    included.add(path);
    for (let up = path; !shown.has(up); up = parentPath(up)) shown.add(up);
  }
  if (included.size === 0)
    throw new Error(`nothing matches --include ${include.join(", ")}. To match at any depth, start with **/`);
  return hide(rest, (path) => !shown.has(path));
}
