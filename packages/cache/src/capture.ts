import { writeTar } from "@stratafs/adapter-tar";
import { baseName, FsError, isWhiteout, parentPath } from "@stratafs/contract";
import type { Content, Folder } from "./folder.js";
import { Globs } from "./globs.js";

/** What a layer is made of. */
export interface Capture {
  /** The entries to store, with their parents, sorted. */
  paths: string[];
  /** The paths to store whiteouts for. */
  deleted: string[];
}

/** The globs that cover a whole folder. */
export const EVERYTHING = new Globs("inputs", ["**"]);

/** How the folder differs from what it held `before`. */
export async function captureDifference(folder: Folder, before: Map<string, Content>): Promise<Capture> {
  const { entries } = await folder.select(EVERYTHING);
  // A new file is part of the difference whatever it holds, so it need not be read for this.
  const after = await folder.contents(new Map([...entries].filter(([path]) => before.has(path))));
  const changed = [...entries.keys()].filter((path) => {
    const [old, now] = [before.get(path), after.get(path)];
    return !old || old.type !== now?.type || old.mode !== now.mode || old.value !== now.value;
  });
  const gone = [...before.keys()].filter((path) => !entries.has(path));
  return captureOf(folder, changed, gone);
}

/** All that the outputs cover. Whiteouts hide what `earlier` layers hold of them, for when the layers are stacked. */
export async function captureOutputs(folder: Folder, outputs: Globs, earlier: Set<string>): Promise<Capture> {
  const { entries } = await folder.select(outputs);
  const gone = [...earlier].filter(
    (path) => !entries.has(path) && outputs.covers(path) && !folder.fs.sync.lookup(path),
  );
  return captureOf(folder, [...entries.keys()], gone);
}

/** The layer as a stream. It has no times or owners, so equal layers have equal digests on every machine. */
export function tarOf(folder: Folder, { paths, deleted }: Capture): ReadableStream<Uint8Array> {
  return writeTar(folder.fs, { paths, whiteouts: deleted, mtime: new Date(0), owner: { uid: 0, gid: 0 }, sync: true });
}

function captureOf(folder: Folder, changed: string[], gone: string[]): Capture {
  // One whiteout, or one entry of another type, stands for all that a directory held.
  const deleted = gone.filter((path) => folder.fs.sync.lookup(parentPath(path))?.type === "directory").sort();
  const paths = new Set<string>();
  for (const start of [...changed, ...deleted.map(parentPath)]) {
    for (let path = start; path !== "/" && !paths.has(path); path = parentPath(path)) paths.add(path);
  }
  const clash = [...paths, ...deleted].find((path) => isWhiteout(baseName(path)));
  if (clash !== undefined) {
    const reason = "in a layer, a name that starts with '.wh.' means a deletion. Rename it, or ignore it.";
    throw new FsError("EINVAL", { path: clash, syscall: "write", action: "cache", reason });
  }
  return { paths: [...paths].sort(), deleted };
}
