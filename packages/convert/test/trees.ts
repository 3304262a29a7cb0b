import { MemoryAdapter } from "@stratafs/adapter-memory";
import { childPath, type FsAdapter, parentPath } from "@stratafs/contract";
import fc from "fast-check";

/** Fills an adapter. A path that ends in a slash is a directory, and content that starts with "-> " is a link. */
export async function fill<A extends FsAdapter>(fs: A, entries: Record<string, string | Uint8Array>): Promise<A> {
  for (const [path, content] of Object.entries(entries)) {
    await fs.mkdir(parentPath(path), { recursive: true });
    if (typeof content !== "string") await fs.writeFile(path, content);
    else if (content.startsWith("-> ")) await fs.symlink(content.slice(3), path);
    else if (!path.endsWith("/")) await fs.writeFile(path, Buffer.from(content));
  }
  return fs;
}

export const memory = (entries = {}, options = {}) => fill(new MemoryAdapter(options), entries);

/** A tree in the form that `fill` takes. Modes other than the usual are added in brackets. */
export async function contents(fs: FsAdapter, directory = "/"): Promise<Record<string, string>> {
  const found: Record<string, string> = {};
  for (const { name, type } of await fs.readdir(directory)) {
    const path = childPath(directory, name);
    const { mode } = await fs.lstat(path);
    const note = mode === (type === "file" ? 0o644 : 0o755) ? "" : `[${mode.toString(8)}]`;
    if (type === "symlink") found[path] = `-> ${await fs.readlink(path)}`;
    else if (type === "file") found[path] = Buffer.from(await fs.readFile(path)).toString("latin1") + note;
    else Object.assign(found, { [`${path}/`]: note }, await contents(fs, path));
  }
  return found;
}

const name = fc.constantFrom("a", "b", "c d", 'é"\t');
const path = fc
  .oneof(name, name, fc.tuple(name, name), fc.tuple(name, name, name))
  .map((names) => `/${[names].flat().join("/")}`);
const line = fc.constantFrom("one\n", "two\n", "three\r\n", "\n", "caf\xe9\n", "-- x\n", "end");
const text = fc.array(line, { maxLength: 30, size: "max" }).map((lines) => Buffer.from(lines.join(""), "latin1"));
const content = fc.oneof(
  { arbitrary: text, weight: 4 },
  { arbitrary: fc.uint8Array({ maxLength: 200, size: "max" }), weight: 1 },
);

/** Random steps. Each `pick` chooses among the entries that exist by then, so that most steps succeed. */
export const history = fc.array(
  fc.record({
    op: fc.constantFrom("write", "write", "edit", "mkdir", "link", "remove", "rename", "rename", "replace", "chmod"),
    pick: fc.nat(),
    path,
    content,
  }),
  { maxLength: 14, size: "max" },
);

export async function play(fs, steps): Promise<void> {
  for (const { op, pick, path, content } of steps) {
    const entries = await fs.walk("/");
    const chosen = entries[pick % entries.length] ?? { path, type: "file" };
    const makeRoom = () => fs.mkdir(parentPath(path), { recursive: true });
    const actions = {
      write: () => makeRoom().then(() => fs.writeFile(path, content)),
      edit: async () => {
        const old = await fs.readFile(chosen.path);
        const cut = pick % (old.length + 1);
        await fs.writeFile(
          chosen.path,
          Buffer.concat([old.subarray(0, cut), content.subarray(0, 9), old.subarray(cut + 3)]),
        );
      },
      mkdir: () => fs.mkdir(path, { recursive: true }),
      link: () => fs.symlink(pick % 2 ? "a" : "no where", path),
      remove: () => fs.rm(chosen.path, { recursive: true }),
      rename: () => fs.rename(chosen.path, path),
      replace: () => fs.rm(path, { recursive: true }).then(() => fs.rename(chosen.path, path)),
      chmod: () => fs.chmod(chosen.path, chosen.type === "directory" ? 0o750 : 0o755),
    };
    await actions[op]().catch((error) => {
      if (!["ENOENT", "ENOTDIR", "EISDIR", "EEXIST", "ENOTEMPTY", "EINVAL", "ELOOP"].includes(error.code)) throw error;
    });
  }
}

/** How many random cases a test tries, unless RUNS says otherwise. */
export const runs = (usual: number) => ({
  seed: Number(process.env.SEED ?? 1),
  numRuns: Number(process.env.RUNS ?? usual),
});
