import { createHash } from "node:crypto";

/** The owners that sequences give away to. Any other is "the creator", whom each adapter names in its own way. */
export const OWNERS = [12, 34];

/** Sequences set times before this second. Any later time is "recent": two clocks never agree on it. */
export const RECENT = 1_100_000_000;

/** Bytes as short text. */
export function describeBytes(bytes: Uint8Array): string {
  if (bytes.length <= 40) return JSON.stringify(Buffer.from(bytes).toString("latin1"));
  return `${bytes.length} bytes ${createHash("md5").update(bytes).digest("hex").slice(0, 8)}`;
}

/** A time that a sequence set, or "recent". */
export const describeTime = (time: Date) => (time.getTime() < RECENT * 1000 ? `${time.getTime() / 1000}` : "recent");

/** What must agree in two stat results. A directory's size and time, and a link's mode and time, need not. */
export function describeStat({ type, size, mode, mtime, uid, gid }): string {
  const owner = [uid, gid].map((id) => (OWNERS.includes(id) ? id : "-")).join(":");
  if (type === "symlink") return `symlink ${owner} size ${size}`;
  const common = `${type} ${owner} mode ${mode.toString(8)}`;
  return type === "file" ? `${common} size ${size} mtime ${describeTime(mtime)}` : common;
}

/** A whole tree, one line by path. What the caller may not read shows as `EACCES`. */
export async function describeTree(fs, directory = "", tree: Record<string, string> = {}) {
  const denied = (error) => {
    if (error.code !== "EACCES") throw error;
    return " EACCES";
  };
  for (const { name, type } of await fs.readdir(directory || "/")) {
    const path = `${directory}/${name}`;
    tree[path] = path in tree ? "listed twice " : `${type}: `;
    try {
      tree[path] += describeStat(await fs.lstat(path));
      if (type === "file") tree[path] += ` ${describeBytes(await fs.readFile(path))}`;
      else if (type === "symlink") tree[path] += ` -> ${await fs.readlink(path)}`;
      else await describeTree(fs, path, tree);
    } catch (error) {
      tree[path] += denied(error);
    }
  }
  return tree;
}
