import { baseName, childPath, foldCase, normalizePath, parentPath } from "@stratafs/contract";
import { byteLength } from "../bytes.js";
import { Refusal } from "../refusal.js";
import type { Entry, Store } from "../store.js";
import { type Answer, after, run, type Task, wait } from "../task.js";
import type { Context } from "./context.js";
import { checksModes, defersChecks, demand } from "./permissions.js";

const MAX_NAME_BYTES = 255;
const MAX_PATH_BYTES = 4096;
const MAX_HOPS = 40;

/** Where a path leads: a name in an existing directory, with or without an entry. */
export interface Place {
  /** Canonical: absolute, normalized, with no link in its prefix. Only this file makes one. */
  path: string;
  entry: Entry | undefined;
  /** The directory, if it was seen on the way. */
  parent: Entry | undefined;
  /** Whether the path, or the last link's text, ended in a slash and so must be a directory. */
  slash: boolean;
  /** Whether a link was followed. */
  aliased: boolean;
}

/** Whether a final link is followed. To make a file it is, but not past a trailing slash, which rules a file out. */
type Follow = boolean | "to write";

export type Found = Place & { entry: Entry };

/** A UTF-16 unit is at most three bytes, so short text needs no counting. */
function exceeds(text: string, limit: number): boolean {
  return text.length * 3 > limit && (text.length > limit || byteLength(text) > limit);
}

/** Refuses what can be neither a path nor a link's text. */
export function checkText(text: string, limit = MAX_PATH_BYTES): void {
  if (typeof text !== "string" || text.includes("\0")) throw new Refusal("EINVAL", "a path is a string without NUL");
  if (exceeds(text, limit)) throw new Refusal("ENAMETOOLONG");
}

/** A caller's path, checked and normalized. */
export function cleanPath(given: string): string {
  checkText(given);
  return normalizePath(given);
}

/** Whether a path has a name that cannot be created. Archives, buckets and some disks hold such names, and those work. */
export function hasLongName(path: string): boolean {
  return path.length * 3 > MAX_NAME_BYTES && path.split("/").some((name) => exceeds(name, MAX_NAME_BYTES));
}

/** The mount that a path such as `base::shaders/a.frag` names. A leading slash makes it an ordinary path. */
export function mountName(path: string): string | undefined {
  return path[0] === "/" ? undefined : /^([^/]+?)::/.exec(path)?.[1];
}

/** The form in which a store compares names and paths. */
export function keyIn(store: Store, text: string): string {
  return store.capabilities.caseSensitive ? text : foldCase(text);
}

/**
 * Finds where a path leads, following a final link if asked to. Most paths hold no link, so the whole path is tried first,
 * then its directory. That is safe because a store's lookup never passes through a link.
 */
export function locate(fs: Context, given: string, follow: Follow): Answer<Place> {
  const path = cleanPath(given);
  const slash = path !== given && given.endsWith("/");
  if (checksModes(fs)) return run(walkNames(fs, path, slash, follow));
  return after(fs.store.lookup(path), (entry) => {
    if (entry?.type === "symlink" && follow) return run(walkNames(fs, path, slash, follow));
    if (entry) return { path: entry.path ?? path, entry, parent: undefined, slash, aliased: false };
    const directory = parentPath(path);
    return after(fs.store.lookup(directory), (parent) => {
      if (parent?.type !== "directory" || hasLongName(path)) return run(walkNames(fs, path, slash, follow));
      return {
        path: parent.path ? childPath(parent.path, baseName(path)) : path,
        entry,
        parent,
        slash,
        aliased: false,
      };
    });
  });
}

/** Like `locate`, for an entry that must exist. */
export function find(fs: Context, given: string, follow: boolean): Answer<Found> {
  return after(locate(fs, given, follow || given?.endsWith?.("/")), existing);
}

export function existing(place: Place): Found {
  if (!place.entry) throw new Refusal("ENOENT");
  if (place.slash && place.entry.type !== "directory") throw new Refusal("ENOTDIR");
  return place as Found;
}

/** Resolves name by name, as the kernel does. */
function* walkNames(fs: Context, whole: string, slash: boolean, follow: Follow): Task<Place> {
  const ahead = namesOf(whole);
  const root = yield* wait(fs.store.lookup("/"));
  if (!root) throw new Refusal("ENOENT");
  const above: Entry[] = [];
  let path = "/";
  let entry = root;
  let hops = 0;

  for (let name = ahead.pop(); name !== undefined; name = ahead.pop()) {
    if (entry.type !== "directory") throw new Refusal("ENOTDIR");
    // A store checks the directories that a lookup passes through, but `.` and `..` need no lookup.
    const dots = name === "." || name === "..";
    if (checksModes(fs) || (dots && defersChecks(fs))) yield* wait(demand(fs, path, entry, "execute", dots));
    if (name === "..") {
      path = parentPath(path);
      entry = above.pop() ?? root;
    }
    if (dots) continue;

    const last = ahead.length === 0;
    if (last && slash && follow === "to write") throw new Refusal("EISDIR");
    const next = childPath(path, name);
    const child = yield* wait(fs.store.lookup(next));
    if (child?.type === "symlink" && (follow || !last)) {
      if (++hops > MAX_HOPS) throw new Refusal("ELOOP");
      const target = child.leadsTo ?? child.target;
      if (!target) throw new Refusal("ENOENT");
      slash ||= last && target.endsWith("/");
      ahead.push(...namesOf(target));
      if (target[0] === "/") [path, entry, above.length] = ["/", root, 0];
    } else if (child) {
      above.push(entry);
      path = child.path ?? next;
      entry = child;
    } else if (hasLongName(name)) throw new Refusal("ENAMETOOLONG");
    else if (last) return { path: next, entry: undefined, parent: entry, slash, aliased: hops > 0 };
    else throw new Refusal("ENOENT");
  }
  return { path, entry, parent: above.at(-1), slash, aliased: hops > 0 };
}

/** The names of a path, last first. */
function namesOf(path: string): string[] {
  return path.split("/").filter(Boolean).reverse();
}
