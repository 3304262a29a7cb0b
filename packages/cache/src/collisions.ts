import { childPath, foldCase, parentPath } from "@stratafs/contract";
import { DuplicatePathError } from "./errors.js";
import type { Folder } from "./folder.js";

/**
 * Throws if a layer's path would be one name with another of its paths, or with an entry of the folder, where case is
 * ignored. What is at or under a path in `removed` does not count.
 */
export function refuseCollisions(folder: Folder, paths: string[], removed: string[] = []): void {
  const taken = new Map<string, string>();
  const gone = new Set(removed);
  const stays = (path: string): boolean => path === "/" || (!gone.has(path) && stays(parentPath(path)));
  const own = new Set(paths);
  for (const directory of new Set(paths.map(parentPath))) {
    if (!stays(directory) || folder.fs.sync.lookup(directory)?.type !== "directory") continue;
    for (const { name } of folder.fs.sync.readdir(directory)) {
      const path = childPath(directory, name);
      if (!gone.has(path) && !own.has(path)) taken.set(foldCase(path), path);
    }
  }
  for (const path of paths) {
    const existing = taken.get(foldCase(path));
    if (existing !== undefined) throw new DuplicatePathError(path, existing);
    taken.set(foldCase(path), path);
  }
}
