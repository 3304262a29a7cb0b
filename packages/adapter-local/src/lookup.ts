import type { Stats } from "node:fs";
import { join } from "node:path";
import { baseName, childPath, type DirentEntry, foldCase, parentPath, splitPath } from "@stratafs/contract";
import { type Answer, type Task, wait } from "@stratafs/engine";
import { type DiskEntry, toEntry, typeOf } from "./entries.js";
import type { Io } from "./io.js";
import { isInJournal, mentionsJournal } from "./journal/names.js";
import { storedName, USUALLY_CASE_SENSITIVE } from "./letter-case.js";
import type { Root } from "./root.js";

const NON_ASCII = /[\u0080-\uffff]/;

/** The quick way to an entry, which succeeds where no link lies on the way. */
export function probe(
  io: Io,
  { paths, batch }: Root,
  path: string,
  host: string,
): Answer<Stats | "missing" | "unsure"> {
  const parent = parentPath(path);
  const checked = parent === "/" || (io.blocks && batch.vouchesFor(parent));
  const found = io.probe(host, checked ? undefined : paths.toHost(parent));
  if (io.blocks && typeof found !== "string") {
    if (!checked) batch.remember(parent);
    batch.see(path, found as Stats);
  }
  return found;
}

/** The entry at a path. The system's `lstat` follows links in the prefix, and this must not. */
export function lookup(io: Io, root: Root, path: string): Task<DiskEntry | undefined> {
  return root.capabilities.caseSensitive || path === "/"
    ? lookupAsSpelled(io, root, path)
    : lookupAnyCase(io, root, path);
}

/** The entry under its stored spelling, which also gives it one id on disks that make one up for each spelling. */
function* lookupAnyCase(io: Io, root: Root, path: string): Task<DiskEntry | undefined> {
  if (!root.paths.canSpell(path)) return undefined;
  // On macOS and Windows `realpath` gives the stored spelling. On Linux it repeats the caller's.
  const real = USUALLY_CASE_SENSITIVE ? undefined : yield* wait(io.realpath(root.paths.toHost(path)));
  let stored = real && root.paths.fromHost(real);
  if (!stored || foldCase(stored) !== foldCase(path)) {
    // Disks differ in whether they ignore normal form, so only for plain ASCII is a miss final.
    if (!NON_ASCII.test(path) && !(yield* lookupAsSpelled(io, root, path))) return undefined;
    const parent = yield* lookup(io, root, parentPath(path));
    const name = parent?.type === "directory" ? yield* storedName(io, parent.host, baseName(path)) : undefined;
    if (name === undefined) return undefined;
    stored = childPath(parent?.path ?? "/", name);
  }
  const entry = yield* lookupAsSpelled(io, root, stored);
  return entry && { ...entry, path: stored };
}

function* lookupAsSpelled(io: Io, root: Root, path: string): Task<DiskEntry | undefined> {
  const { paths } = root;
  if (!paths.canSpell(path)) return undefined;
  const host = paths.toHost(path);
  const found = yield* wait(probe(io, root, path, host));
  if (path === "/" && (found === "missing" || (found !== "unsure" && !found.isDirectory()))) {
    throw root.unusable(found === "missing" ? "ENOENT" : "ENOTDIR");
  }
  if (found === "missing") return undefined;
  const entry = found === "unsure" ? yield* descend(io, root, path) : yield* describe(io, root, path, host, found);
  return entry && mentionsJournal(path) && (yield* isInJournal(io, paths, path)) ? undefined : entry;
}

/** The plain way: name by name from the root. */
function* descend(io: Io, root: Root, path: string): Task<DiskEntry | undefined> {
  const top = yield* wait(io.lstat(root.paths.root));
  let entry = top && (yield* describe(io, root, "/", root.paths.root, top));
  let reached = "/";
  const passed = new Map<string, string>();
  for (const name of splitPath(path)) {
    if (entry?.type !== "directory") return undefined;
    passed.set(entry.host, reached);
    reached = childPath(reached, name);
    const host = join(entry.host, name);
    const stats = yield* wait(io.lstat(host));
    entry = stats && (yield* describe(io, root, reached, host, stats, entry.external));
    // External links can lead back to a directory above them. Shown as a link, it leaves the tree finite.
    const target = entry && passed.get(entry.host);
    if (entry && target) entry = { ...entry, type: "symlink", target, size: Buffer.byteLength(target) };
  }
  return entry;
}

function* describe(
  io: Io,
  root: Root,
  path: string,
  host: string,
  stats: Stats,
  external = false,
): Task<DiskEntry | undefined> {
  const type = typeOf(stats);
  const entry = type && toEntry(root, type, stats, host, external);
  if (entry?.type !== "symlink") return entry;
  const real = root.followsExternalLinks ? yield* wait(io.realpath(host)) : undefined;
  const inside = real && root.paths.fromHost(real);
  if (real && !inside) {
    const destination = yield* wait(io.lstat(real));
    return destination && (yield* describe(io, root, path, real, destination, true));
  }
  entry.target = yield* wait(io.readlink(host));
  entry.leadsTo = external && inside ? inside : yield* root.leadsTo(io, path, entry.target);
  return entry;
}

/** The entries of a directory that `lookup` would find. */
export function* list(io: Io, root: Root, path: string, host: string, external: boolean): Task<DirentEntry[]> {
  const entries: DirentEntry[] = [];
  for (const dirent of yield* wait(io.readdir(host, { withFileTypes: true }))) {
    const { name } = dirent;
    let type = typeOf(dirent);
    const mayLeadElsewhere = type === "symlink" ? root.followsExternalLinks : external && type === "directory";
    // Bytes that are not UTF-8 arrive as U+FFFD, in a name that leads nowhere.
    const mayBeMangled = name.includes("\ufffd");
    if (mayBeMangled && entries.some((entry) => entry.name === name)) continue;
    if (mayLeadElsewhere || mayBeMangled || mentionsJournal(name)) {
      type = (yield* lookup(io, root, childPath(path, name)))?.type;
    }
    if (type) entries.push({ name, type });
  }
  return entries;
}

/** Like `lookup`, for an entry that is to be changed: what lies outside the root is not found. */
export function* lookupInside(io: Io, root: Root, path: string): Task<DiskEntry | undefined> {
  const entry = yield* lookup(io, root, path);
  return entry?.external ? undefined : entry;
}
