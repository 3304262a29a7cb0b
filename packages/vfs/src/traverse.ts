import { childPath, parentPath, rebasePath, type WalkEntry } from "@stratafs/contract";
import type { Entry } from "./entry.js";
import { File } from "./file.js";
import { Folder } from "./folder.js";
import { ifThere, type Place } from "./place.js";

/** What a traversal gives and where it goes. `relative` is a path from its start, with no leading slash. */
export interface Route {
  kind?: Entry["kind"] | undefined;
  followLinks?: boolean | undefined;
  keeps(relative: string): boolean;
  enters(relative: string, folder: Folder): boolean | Promise<boolean>;
  /** Whether anything, at any depth, could be kept beneath a directory, given as "" or with its final slash. */
  entersAll(prefix: string): boolean;
}

/** Entries by the path of their directory. All paths are those that the traversal gives out. */
type Listed = Map<string, WalkEntry[]>;

interface Level {
  entries: WalkEntry[];
  next: number;
  /** The whole subtree, if it was listed in one call. */
  bulk?: Listed | undefined;
  /** Known only when links are followed. */
  real?: Place | undefined;
}

function byDirectory(walked: WalkEntry[], from: string, to: string): Listed {
  const listed: Listed = new Map();
  let directory = "";
  let siblings: WalkEntry[] = [];
  for (const found of walked) {
    const entry = from === to ? found : { path: rebasePath(found.path, from, to), type: found.type };
    const parent = parentPath(entry.path);
    if (parent !== directory) {
      directory = parent;
      siblings = listed.get(parent) ?? [];
      listed.set(parent, siblings);
    }
    siblings.push(entry);
  }
  return listed;
}

async function readLevel({ path, place }: Folder, prefix: string, route: Route): Promise<Level> {
  const { adapter, address } = place;
  const real = route.followLinks ? await place.real() : undefined;
  if (real || place.composite || place.mount !== undefined || !route.entersAll(prefix)) {
    const entries = (await adapter.readdir(address)).map(({ name, type }) => ({ path: childPath(path, name), type }));
    return { entries, next: 0, real };
  }
  const bulk = byDirectory(await adapter.walk(address), address, path);
  return { entries: bulk.get(path) ?? [], next: 0, bulk };
}

/** The entries beneath `start`, by name, each folder before what it holds. A batch ends wherever the next needs a listing. */
export async function* traverse(start: Folder, route: Route): AsyncGenerator<Entry[]> {
  const { space } = start;
  const relativeStart = childPath(start.path, "").length;
  const levels = [await readLevel(start, "", route)];
  let batch: Entry[] = [];
  for (let level = levels[0]; level; level = levels.at(-1)) {
    const found = level.entries[level.next++];
    if (!found) {
      levels.pop();
      continue;
    }
    const { path, type } = found;
    const relative = path.slice(relativeStart);
    const isLink = type === "symlink";
    const folder = type === "file" ? undefined : new Folder(space, path, isLink);
    if (!folder || (isLink && !(await leadsToFolder(folder)))) {
      if (route.kind !== "folder" && route.keeps(relative)) batch.push(new File(space, path, isLink));
      continue;
    }
    if (route.kind !== "file" && route.keeps(relative)) batch.push(folder);
    if (isLink && !route.followLinks) continue;
    if (level.bulk) {
      levels.push({ entries: level.bulk.get(path) ?? [], next: 0, bulk: level.bulk });
    } else if (await route.enters(relative, folder)) {
      if (batch.length > 0) yield batch;
      batch = [];
      // The caller may have removed the folder on seeing it.
      const inner = await ifThere(readLevel(folder, `${relative}/`, route));
      if (inner && !levels.some(({ real }) => real && inner.real?.equals(real))) levels.push(inner);
    }
  }
  yield batch;
}

/** A link that may not be followed, such as one that leaves the root, must not fail the listing that it is in. */
function leadsToFolder(link: Folder): Promise<boolean> {
  return link.exists().catch((error) => (error.code === "EACCES" ? false : Promise.reject(error)));
}
