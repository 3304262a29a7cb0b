import { normalizePath, parentPath } from "@stratafs/contract";

const failure = (code) => Object.assign(new Error(code), { code });
const recode = (call, from, to) => call.catch((error) => Promise.reject(error.code === from ? failure(to) : error));
const ignore = (call, code) => call.catch((error) => (error.code === code ? undefined : Promise.reject(error)));
const nothing = async () => {};

/** Replaces the answer of `stat`. */
const stats = (change) => (fs) => ({
  stat: async (path) => ({ ...(await fs.stat(path)), ...change(await fs.stat(path)) }),
});
/** Replaces some of a handle's methods. */
const handles = (change) => (fs) => ({
  async open(path, flags) {
    const file = await fs.open(path, flags);
    return altered(file, change(file, fs, path));
  },
});
/** Claims capabilities that the adapter does not have. */
const claims = (claimed) => (fs) => ({ capabilities: () => ({ ...fs.capabilities(), ...claimed }) });

/** An object that is `target` but for `members`. */
export function altered(target, members) {
  return new Proxy(members, {
    get(_, name) {
      if (Object.hasOwn(members, name)) return members[name];
      return typeof target[name] === "function" ? target[name].bind(target) : target[name];
    },
  });
}

/** Each fault: what is wrong, the start of the name of the case that must catch it, and the members that cause it. */
export const FAULTS = [
  [
    "errors have no code",
    "a missing path is ENOENT",
    (fs) => ({
      readFile: (path) => fs.readFile(path).catch((error) => Promise.reject(new Error(error.message))),
    }),
  ],
  [
    "stat throws instead of rejecting",
    "a missing path is ENOENT",
    (fs) => ({ stat: (path) => Promise.resolve(fs.sync.stat(path)) }),
  ],
  [
    "ENOTDIR is reported as ENOENT",
    "a path through a file",
    (fs) => ({ stat: (path) => recode(fs.stat(path), "ENOTDIR", "ENOENT") }),
  ],
  [
    "errors show the host's path",
    "an error that names a path",
    (fs) => ({ readFile: (path) => fs.readFile(`/srv/data${path}`) }),
  ],
  [
    "readFile hands out its own array",
    "changing the array",
    (fs) => {
      let kept: unknown;
      return { readFile: (path) => (kept ??= fs.readFile(path)) };
    },
  ],
  [
    "readFile stops at 64 KiB",
    "readFile gives each",
    (fs) => ({ readFile: async (path) => (await fs.readFile(path)).slice(0, 65_536) }),
  ],
  [
    "readdir sorts by locale",
    "readdir is sorted",
    (fs) => ({
      readdir: async (path) => (await fs.readdir(path)).sort((a, b) => a.name.localeCompare(b.name)),
    }),
  ],
  [
    "readdir sorts by UTF-8 bytes",
    "readdir is sorted",
    (fs) => ({
      readdir: async (path) =>
        (await fs.readdir(path)).sort((a, b) => Buffer.from(a.name).compare(Buffer.from(b.name))),
    }),
  ],
  [
    "readdir hides dot files",
    "names may hold",
    (fs) => ({
      readdir: async (path) => (await fs.readdir(path)).filter(({ name }) => name[0] !== "."),
    }),
  ],
  ["the mode has type bits", "stat and lstat give", stats(({ mode }) => ({ mode: mode | 0o100000 }))],
  ["mtime is always the present", "reading and waiting", stats(() => ({ mtime: new Date() }))],
  ["the version never changes", "a version, where", stats(() => ({ version: "1" }))],
  ["every entry has the same id", "an id, where", stats(() => ({ id: "1" }))],
  ["paths are URL-decoded", "names may hold", (fs) => ({ readFile: (path) => fs.readFile(unescape(path)) })],
  [
    "a backslash separates names",
    "a backslash",
    (fs) => ({ writeFile: (path, bytes) => fs.writeFile(path.replaceAll("\\", "/"), bytes) }),
  ],
  ["a path ends at its NUL", "a NUL", (fs) => ({ readFile: (path) => fs.readFile(path.split("\0")[0]) })],
  [
    "writeFile stores the whole buffer of a subarray",
    "writeFile stores a copy",
    (fs) => ({
      writeFile: (path, bytes) => fs.writeFile(path, new Uint8Array(bytes.buffer)),
    }),
  ],
  [
    "writeFile makes parents",
    "writeFile needs a directory",
    (fs) => ({
      writeFile: (path, bytes) => fs.mkdir(parentPath(path), { recursive: true }).then(() => fs.writeFile(path, bytes)),
    }),
  ],
  [
    "writeFile does not truncate",
    "writeFile replaces all",
    (fs) => ({
      async writeFile(path, bytes) {
        const file = await fs.open(path, (await fs.exists(path)) ? "r+" : "w");
        await file.write(0, bytes).finally(() => file.close());
      },
    }),
  ],
  [
    "writeFile resets the mode",
    "the mode option",
    (fs) => ({
      writeFile: (path, bytes, options) => fs.writeFile(path, bytes).then(() => fs.chmod(path, options?.mode ?? 0o644)),
    }),
  ],
  [
    "new files get mode 666",
    "new files get",
    (fs) => ({
      writeFile: (path, bytes, options) => fs.writeFile(path, bytes, { mode: 0o666, ...options }),
    }),
  ],
  [
    "writeFile empties the file first",
    "concurrent writes and reads",
    (fs) => ({
      writeFile: (path, bytes) => fs.writeFile(path, "").then(() => fs.writeFile(path, bytes)),
    }),
  ],
  ["mkdir is always recursive", "mkdir refuses", (fs) => ({ mkdir: (path) => fs.mkdir(path, { recursive: true }) })],
  [
    "mkdir checks and then acts",
    "of concurrent calls",
    (fs) => ({
      mkdir: async (path) => ((await fs.exists(path)) ? fs.mkdir(path) : fs.mkdir(path, { recursive: true })),
    }),
  ],
  [
    "rm is always forced",
    "rm of a missing path",
    (fs) => ({ rm: (path, options) => fs.rm(path, { ...options, force: true }) }),
  ],
  ["rm is always recursive", "rm of a directory", (fs) => ({ rm: (path) => fs.rm(path, { recursive: true }) })],
  [
    "rm goes by prefix",
    "a recursive rm",
    (fs) => ({
      async rm(path, options) {
        for (const { name } of await fs.readdir("/")) if (`/${name}`.startsWith(path)) await fs.rm(`/${name}`, options);
      },
    }),
  ],
  [
    "rm follows links",
    "rm removes a link",
    (fs) => ({ rm: async (path, options) => fs.rm(await fs.realpath(path), options) }),
  ],
  [
    "rmdir accepts a full directory",
    "rmdir removes",
    (fs) => ({ rmdir: (path) => ignore(fs.rmdir(path), "ENOTEMPTY") }),
  ],
  [
    "rename removes its target first",
    "renaming an entry to itself",
    (fs) => ({
      rename: (from, to) => fs.rm(to, { recursive: true, force: true }).then(() => fs.rename(from, to)),
    }),
  ],
  [
    "rename refuses to replace",
    "rename replaces",
    (fs) => ({
      rename: async (from, to) => ((await fs.exists(to)) ? Promise.reject(failure("EEXIST")) : fs.rename(from, to)),
    }),
  ],
  [
    "rename into itself passes",
    "a rename that Linux refuses",
    (fs) => ({ rename: (from, to) => ignore(fs.rename(from, to), "EINVAL") }),
  ],
  ["lstat follows links", "stat follows a final link", (fs) => ({ lstat: (path) => fs.stat(path) })],
  [
    "exists is true for a dangling link",
    "a dangling link",
    (fs) => ({ exists: async (path) => (await fs.lookup(path)) !== undefined }),
  ],
  [
    "symlink normalizes its text",
    "symlink stores",
    (fs) => ({ symlink: (target, path) => fs.symlink(normalizePath(target), path) }),
  ],
  [
    "a cycle of links is ENOENT",
    "a cycle of links",
    (fs) => ({ stat: (path) => recode(fs.stat(path), "ELOOP", "ENOENT") }),
  ],
  ["chmod does nothing", "chmod sets", () => ({ chmod: nothing })],
  ["chown does nothing", "chown sets", () => ({ chown: nothing })],
  ["lchown follows links", "chown follows a link", (fs) => ({ lchown: (...args) => fs.chown(...args) })],
  [
    "utimes counts milliseconds",
    "utimes takes",
    (fs) => ({ utimes: (path, a, m) => fs.utimes(path, new Date(a), new Date(m)) }),
  ],
  ["checkPermission allows everything", "a missing path is ENOENT", () => ({ checkPermission: nothing })],
  ["the identity is not enforced", "a file's mode bits", () => ({ identity: { uid: 1000, gid: 1000 } })],
  ["it claims to ignore case", "ignoring case, names", claims({ caseSensitive: false })],
  ["it claims to be read-only", "a read-only adapter", claims({ readOnly: true })],
  ["it claims to have no links", "without symlinks", claims({ symlinks: false })],
  ["it claims to have no times", "without times", claims({ times: false })],
  [
    "a range's end is left out",
    "a read stream's range",
    (fs) => ({
      createReadStream: (path, { start, end }) => fs.createReadStream(path, { start, end: end && end - 1 }),
    }),
  ],
  [
    "createReadStream throws",
    "a read stream's failure",
    (fs) => ({
      createReadStream: (path) => fs.sync.stat(path) && fs.createReadStream(path),
    }),
  ],
  [
    "a write stream ignores its flags",
    "a write stream follows",
    (fs) => ({ createWriteStream: (path) => fs.createWriteStream(path) }),
  ],
  ["open ignores x", "each flag", (fs) => ({ open: (path, flags) => fs.open(path, flags.replace("x", "")) })],
  [
    "a handle reads by path",
    "a handle follows its file",
    handles((_, fs, path) => ({
      read: async (position, length) => (await fs.readFile(path)).slice(position, position + length),
    })),
  ],
  ["a handle never closes", "a closed handle", handles(() => ({ close: nothing }))],
  [
    "truncate cannot extend",
    "truncate cuts",
    handles((file) => ({
      truncate: async (size) => file.truncate(Math.min(size, (await file.stat()).size)),
    })),
  ],
  [
    "lookup follows the prefix",
    "lookup follows no link",
    (fs) => ({
      lookup: async (path) => (await fs.lookup(path)) ?? ignore(fs.lstat(path), "ENOENT"),
    }),
  ],
  [
    "walk leaves out directories",
    "walk lists a whole",
    (fs) => ({
      walk: async (path) => (await fs.walk(path)).filter(({ type }) => type !== "directory"),
    }),
  ],
  ["realpath resolves no link", "realpath resolves", () => ({ realpath: async (path) => normalizePath(path) })],
  [
    "a transaction never rolls back",
    "a transaction whose work fails",
    (fs) => ({ transaction: async (work) => work(fs) }),
  ],
  ["a transaction is not isolated", "other callers", (fs) => ({ transaction: async (work) => work(fs) })],
  [
    "a transaction swallows its error",
    "a transaction whose work fails",
    (fs) => ({ transaction: (work) => fs.transaction(work).catch(nothing) }),
  ],
  [
    "a watch is always recursive",
    "a watch reports nothing outside",
    (fs) => ({
      watch: (path, listener) => fs.watch(path, listener, { recursive: true }),
    }),
  ],
  [
    "a watcher cannot be closed",
    "a closed watcher",
    (fs) => ({
      watch: (...args) => fs.watch(...args).then(() => ({ close() {} })),
    }),
  ],
  [
    "a watch misses deletions",
    "a watch reports entries",
    (fs) => ({
      watch: (path, listener) => fs.watch(path, (event) => event.type === "delete" || listener(event)),
    }),
  ],
  [
    "sync.stat does not follow links",
    "sync reads treat links",
    (fs) => ({ sync: altered(fs.sync, { stat: (path) => fs.sync.lstat(path) }) }),
  ],
  ["sync.rmdir gives a promise", "sync changes", (fs) => ({ sync: altered(fs.sync, { rmdir: nothing }) })],
  ["close releases nothing", "calls after close", () => ({ close: nothing })],
];
