import { childPath, type DirentEntry, type WalkEntry } from "@stratafs/contract";
import type { Entry } from "./entry.js";
import { File } from "./file.js";
import { Folder } from "./folder.js";
import { ifThere, type Place } from "./place.js";

/** What a traversal gives and where it goes. `relative` is a path from its start, with no leading slash. */
export interface Route {
  kind?: Entry["kind"] | undefined;
  followLinks?: boolean | undefined;
  keeps(relative: string, name: string): boolean;
  enters(relative: string, folder: Folder): boolean | Promise<boolean>;
  /** Whether `enters` holds for everything beneath a directory, given as "" or with its final slash. */
  entersAll(prefix: string): boolean;
}

/** The entries of each directory of a subtree, by its path from the subtree's top, which is "". */
type Listed = Map<string, DirentEntry[]>;

interface Level {
  path: string;
  prefix: string;
  entries: Iterator<DirentEntry>;
  /** The bulk listing that it came from, and its key there. */
  bulk?: [Listed, string];
  /** Known only when links are followed. */
  real?: Place | undefined;
}

function byDirectory(walked: WalkEntry[], top: string): Listed {
  const listed: Listed = new Map();
  const start = top === "/" ? 0 : top.length;
  for (const { path, type } of walked) {
    const slash = path.lastIndexOf("/");
    const directory = path.slice(start, slash);
    const entry = { name: path.slice(slash + 1), type };
    const siblings = listed.get(directory);
    if (siblings) siblings.push(entry);
    else listed.set(directory, [entry]);
  }
  return listed;
}

function fromBulk(path: string, prefix: string, listed: Listed, key: string): Level {
  return { path, prefix, entries: (listed.get(key) ?? []).values(), bulk: [listed, key] };
}

async function readLevel({ path, place }: Folder, prefix: string, route: Route): Promise<Level> {
  const { adapter, address } = place;
  const real = route.followLinks ? await place.real() : undefined;
  if (real || place.composite || place.mount !== undefined || !route.entersAll(prefix)) {
    return { path, prefix, real, entries: (await adapter.readdir(address)).values() };
  }
  return fromBulk(path, prefix, byDirectory(await adapter.walk(address), address), "");
}

/** The entries beneath `start`, by name, each folder before what it holds. A batch ends wherever the next needs a listing. */
export async function* traverse(start: Folder, route: Route): AsyncGenerator<Entry[]> {
  const { space } = start;
  const levels = [await readLevel(start, "", route)];
  let batch: Entry[] = [];
  for (let level = levels[0]; level; level = levels.at(-1)) {
    const next = level.entries.next();
    if (next.done) {
      levels.pop();
      continue;
    }
    const { name, type } = next.value;
    const [path, relative, isLink] = [childPath(level.path, name), level.prefix + name, type === "symlink"];
    const folder = type === "file" ? undefined : new Folder(space, path, isLink);
    if (!folder || (isLink && !(await leadsToFolder(folder)))) {
      if (route.kind !== "folder" && route.keeps(relative, name)) batch.push(new File(space, path, isLink));
      continue;
    }
    if (route.kind !== "file" && route.keeps(relative, name)) batch.push(folder);
    if ((isLink && !route.followLinks) || !(await route.enters(relative, folder))) continue;
    if (level.bulk) {
      levels.push(fromBulk(path, `${relative}/`, level.bulk[0], `${level.bulk[1]}/${name}`));
      continue;
    }
    yield batch;
    batch = [];
    // The caller may have removed the folder on seeing it.
    const inner = await ifThere(readLevel(folder, `${relative}/`, route));
    if (inner && !levels.some(({ real }) => real && inner.real?.holds(real) && real.holds(inner.real)))
      levels.push(inner);
  }
  yield batch;
}

/** A link that may not be followed, such as one that leaves the root, must not fail the listing that it is in. */
function leadsToFolder(link: Folder): Promise<boolean> {
  return link.exists().catch((error) => (error.code === "EACCES" ? false : Promise.reject(error)));
}
