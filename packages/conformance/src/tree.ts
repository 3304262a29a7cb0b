import { childPath, type FsAdapter, parentPath } from "@stratafs/contract";
import { bytes, decode } from "./values.js";

/**
 * One entry of the tree that an adapter must hold. Paths are absolute, the root is left out, and every directory comes
 * before its entries. Links and modes appear only if the adapter's capabilities declare them.
 */
export type TreeEntry =
  | { path: string; type: "file"; bytes: Uint8Array; mode?: number }
  | { path: string; type: "directory"; mode?: number }
  | { path: string; type: "symlink"; target: string; mode?: never };

/** A tree in short: a file's text, `DIRECTORY` or `link(target)` by path. Parents are implied. */
export type Sketch = Record<string, string>;

/** A directory in a sketch. */
export const DIRECTORY = "<directory>";

const LINK = "-> ";

/** A link in a sketch. */
export const link = (target: string): string => LINK + target;

/** The sketch with its parents spelled out, each before its entries. */
export function withParents(sketch: Sketch): Sketch {
  const whole: Sketch = {};
  const add = (path: string, value: string) => {
    if (path === "/") return;
    add(parentPath(path), DIRECTORY);
    whole[path] = value;
  };
  for (const [path, value] of Object.entries(sketch)) add(path, value);
  return whole;
}

/** The entries that a sketch stands for. */
export function entriesOf(sketch: Sketch, modes: Record<string, number> = {}): TreeEntry[] {
  return Object.entries(withParents(sketch)).map(([path, value]) => {
    if (value.startsWith(LINK)) return { path, type: "symlink", target: value.slice(LINK.length) };
    const mode = modes[path] === undefined ? {} : { mode: modes[path] };
    if (value === DIRECTORY) return { path, type: "directory", ...mode };
    return { path, type: "file", bytes: bytes(value), ...mode };
  });
}

/** Writes the entries into an empty adapter. */
export async function fill(fs: FsAdapter, tree: TreeEntry[]): Promise<void> {
  for (const entry of tree) {
    if (entry.type === "directory") await fs.mkdir(entry.path);
    else if (entry.type === "file") await fs.writeFile(entry.path, entry.bytes);
    else await fs.symlink(entry.target, entry.path);
    if (entry.mode !== undefined) await fs.chmod(entry.path, entry.mode);
  }
}

/** All that an adapter holds, read through its required methods. */
export async function sketchOf(fs: FsAdapter, directory = "/", sketch: Sketch = {}): Promise<Sketch> {
  for (const { name, type } of await fs.readdir(directory)) {
    const path = childPath(directory, name);
    if (path in sketch) sketch[path] = "<listed twice>";
    else if (type === "file") sketch[path] = decode(await fs.readFile(path));
    else if (type === "symlink") sketch[path] = link(await fs.readlink(path));
    else {
      sketch[path] = DIRECTORY;
      await sketchOf(fs, path, sketch);
    }
  }
  return sketch;
}
