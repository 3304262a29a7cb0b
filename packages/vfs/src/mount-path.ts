import { type FsAdapter, isWithin, normalizePath, rebasePath } from "@stratafs/contract";
import { Place } from "./place.js";

/** What a stack and a layer have beyond the contract. */
type Composed = FsAdapter & { base?: Composed; mounts?(): { name: string; at: string }[] };

/** The place that a path such as "base::a.frag" names from a folder, or `undefined` if it names no mount. */
export function placeInMount(folder: Place, path: string): Place | undefined {
  const [, name, rest] = /^([^/]+?)::(.*)$/s.exec(path) ?? [];
  let stack: Composed = folder.given;
  while (stack.base?.capabilities) stack = stack.base;
  if (name === undefined || !stack.which) return undefined;
  // A stack that is seen from one of its directories does not tell its mounts: the path then starts at the mount's top.
  if (!stack.mounts) return new Place(folder.given, normalizePath(`/${rest}`), name);

  const points = new Map<string | undefined, string>(stack.mounts().map((mount) => [mount.name, mount.at]));
  const at = points.get(name);
  if (at === undefined) return undefined;
  const inStack = rebasePath(folder.path, "/", points.get(folder.mount) ?? "/");
  const inMount = isWithin(at, inStack) ? rebasePath(inStack, at, "/") : "/";
  return new Place(folder.given, normalizePath(`${inMount}/${rest}`), name);
}
