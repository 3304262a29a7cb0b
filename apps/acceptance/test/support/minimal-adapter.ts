/** The least that an adapter can be: the required methods, errors with no code, no parent checks, and no memory of time. */
export function minimalAdapter() {
  const entries = new Map([["/", { type: "directory", mode: 0o755 }]]);
  const get = (path) => {
    if (!entries.has(path)) throw new Error(`ENOENT: ${path}`);
    return entries.get(path);
  };
  const within = (path) => [...entries.keys()].filter((key) => key === path || key.startsWith(`${path}/`));
  const lstat = async (path) => {
    const { type, mode, bytes, uid, gid } = get(path);
    return { type, mode, uid, gid, size: bytes?.length ?? 0, mtime: new Date() };
  };
  const chown = async (path, uid, gid) => void Object.assign(get(path), { uid, gid });
  const rm = async (path) => {
    for (const key of within(path)) entries.delete(key);
  };
  return {
    capabilities: () => ({ permissions: true, symlinks: true, caseSensitive: true }),
    readFile: async (path) => get(path).bytes,
    createReadStream: (path) => new Blob([get(path).bytes]).stream(),
    readdir: async (path) =>
      [...entries]
        .filter(([key]) => key !== "/" && (key.slice(0, key.lastIndexOf("/")) || "/") === path)
        .map(([key, { type }]) => ({ name: key.slice(key.lastIndexOf("/") + 1), type })),
    stat: lstat,
    lstat,
    readlink: async (path) => get(path).target,
    exists: async (path) => entries.has(path),
    writeFile: async (path, bytes, options) =>
      void entries.set(path, { type: "file", mode: options?.mode ?? 0o644, ...entries.get(path), bytes }),
    mkdir: async (path, options) => void entries.set(path, { type: "directory", mode: options?.mode ?? 0o755 }),
    rm,
    rmdir: rm,
    async rename(from, to) {
      for (const key of within(from)) {
        entries.set(to + key.slice(from.length), get(key));
        entries.delete(key);
      }
    },
    symlink: async (target, path) => void entries.set(path, { type: "symlink", mode: 0o777, target }),
    chmod: async (path, mode) => void Object.assign(get(path), { mode }),
    chown,
    lchown: chown,
    checkPermission: async (path) => void get(path),
  };
}
