import { lstatSync, readdirSync, readFileSync, readlinkSync, realpathSync, type Stats } from "node:fs";
import * as fs from "node:fs/promises";
import { posix } from "node:path";

const ACCESS = { read: fs.constants.R_OK, write: fs.constants.W_OK, execute: fs.constants.X_OK };

const typeOf = (entry) => (entry.isDirectory() ? "directory" : entry.isSymbolicLink() ? "symlink" : "file");
const listing = (entries) =>
  entries.map((entry) => ({ name: entry.name, type: typeOf(entry) })).sort((a, b) => (a.name < b.name ? -1 : 1));
const statOf = (stats: Stats) => {
  const { size, mode, mtime, uid, gid } = stats;
  return { type: typeOf(stats), size, mode: mode & 0o7777, mtime, uid, gid };
};

/**
 * A real folder through `node:fs/promises`, in the shape of an adapter. It adds only what the design lists: paths are
 * resolved as text, an absolute link starts at the folder, listings are sorted and `ERR_FS_EISDIR` is `EISDIR`.
 */
export class Kernel {
  constructor(readonly root: string) {}

  #host(path: string): string {
    const resolved = posix.resolve("/", path);
    return resolved === "/" ? this.root : this.root + resolved + (path.endsWith("/") ? "/" : "");
  }

  #inner(host: string): string {
    return host.startsWith(this.root) ? host.slice(this.root.length) || "/" : host;
  }

  #lstatOf(path: string, stats: Stats) {
    const stat = statOf(stats);
    return stat.type === "symlink" ? { ...stat, size: Buffer.byteLength(this.observer.readlink(path)) } : stat;
  }

  /** Reads the folder without the thread pool, which makes whole-tree comparisons several times quicker. */
  readonly observer = {
    readdir: (path) => listing(readdirSync(this.#host(path), { withFileTypes: true })),
    lstat: (path) => this.#lstatOf(path, lstatSync(this.#host(path))),
    readFile: (path) => readFileSync(this.#host(path)),
    readlink: (path) => this.#inner(readlinkSync(this.#host(path))),
  };

  /** Where a path leads, or undefined if it climbs out of the folder. Such a call must never be made. */
  destination(path: string): string | undefined {
    const ahead = posix.resolve("/", path).split("/");
    let at = "/";
    for (let hops = 0; ahead.length > 0 && hops <= 41; ) {
      const name = ahead.shift();
      if (name === ".." && at === "/") return undefined;
      const next = posix.join(at, name);
      const target = this.#targetOf(next);
      if (target === undefined) at = next;
      else {
        hops++;
        if (target.startsWith("/")) at = "/";
        ahead.unshift(...target.split("/"));
      }
    }
    return at;
  }

  #targetOf(path: string): string | undefined {
    try {
      const stats = lstatSync(this.#host(path), { throwIfNoEntry: false });
      return stats?.isSymbolicLink() ? this.observer.readlink(path) : undefined;
    } catch {
      return undefined;
    }
  }

  /** Every entry that can be listed, with its type. */
  entries(directory = "", found: { path: string; type: string }[] = []) {
    try {
      for (const { name, type } of this.observer.readdir(directory)) {
        found.push({ path: `${directory}/${name}`, type });
        if (type === "directory") this.entries(`${directory}/${name}`, found);
      }
    } catch (error) {
      if (error.code !== "EACCES") throw error;
    }
    return found;
  }

  readFile = (path) => fs.readFile(this.#host(path));
  readdir = async (path) => listing(await fs.readdir(this.#host(path), { withFileTypes: true }));
  stat = async (path) => statOf(await fs.stat(this.#host(path)));
  lstat = async (path) => this.#lstatOf(path, await fs.lstat(this.#host(path)));
  readlink = async (path) => this.#inner(await fs.readlink(this.#host(path)));
  realpath = async (path) => this.#inner(await fs.realpath(this.#host(path)));
  exists = (path) =>
    fs.access(this.#host(path)).then(
      () => true,
      (error) => (error.code === "EACCES" ? Promise.reject(error) : false),
    );
  checkPermission = (path, op) => fs.access(this.#host(path), ACCESS[op]);
  writeFile = (path, bytes, options) => fs.writeFile(this.#host(path), bytes, options);
  mkdir = async (path, options) => void (await fs.mkdir(this.#host(path), options));
  rmdir = (path) => fs.rmdir(this.#host(path));
  rename = (from, to) => fs.rename(this.#host(from), this.#host(to));
  symlink = (target, path) => fs.symlink(target.startsWith("/") ? this.root + target : target, this.#host(path));
  chmod = (path, mode) => fs.chmod(this.#host(path), mode);
  chown = (path, uid, gid) => fs.chown(this.#host(path), uid, gid);
  lchown = (path, uid, gid) => fs.lchown(this.#host(path), uid, gid);
  utimes = (path, atime, mtime) => fs.utimes(this.#host(path), atime, mtime);

  async rm(path, options) {
    let host = this.#host(path);
    const stats = await fs.lstat(host).catch(() => undefined);
    // Node removes a tree path by path, and so stops halfway if it removes a link that the path goes through.
    if (options?.recursive && stats?.isDirectory()) host = realpathSync.native(host);
    await fs.rm(host, options).catch((error) => {
      throw error.code === "ERR_FS_EISDIR" ? Object.assign(error, { code: "EISDIR" }) : error;
    });
  }

  async open(path, flags) {
    const file = await fs.open(this.#host(path), flags);
    return {
      async read(position, length) {
        const { buffer, bytesRead } = await file.read(Buffer.alloc(length), 0, length, position);
        return buffer.subarray(0, bytesRead);
      },
      write: async (position, bytes) => void (await file.write(bytes, 0, bytes.length, position)),
      truncate: (size) => file.truncate(size),
      stat: async () => statOf(await file.stat()),
      close: () => file.close(),
    };
  }
}
