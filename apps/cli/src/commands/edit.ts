import { baseName, childPath, FsError, isWithin, normalizePath, parentPath, type StatResult } from "@stratafs/contract";
import { type Adapter, transact } from "@stratafs/engine";
import { UsageError } from "../errors.js";
import { parseMode } from "../program/mode.js";
import { type Context, MOUNT_PREFIX, openView } from "../view/view.js";

/** Stages all that `edit` does, or none of it. */
export async function stage(context: Context, edit: (fs: Adapter, stack: Adapter) => Promise<void>): Promise<void> {
  const { fs, stack } = await openView(context, { staging: true });
  await transact(fs, (inner) => edit(inner, stack));
}

export function rm(context: Context, paths: string[], { recursive = false, force = false }): Promise<void> {
  return stage(context, async (fs) => {
    for (const path of paths) {
      await fs.rm(path, { recursive, force }).catch((error) => {
        throw error.code === "EISDIR" ? needsRecursive(path, "remove") : error;
      });
    }
  });
}

export function mkdir(context: Context, paths: string[], { parents = false }): Promise<void> {
  return stage(context, async (fs) => {
    for (const path of paths) await fs.mkdir(path, { recursive: parents });
  });
}

export function ln(context: Context, target: string, path: string): Promise<void> {
  return stage(context, (fs) => fs.symlink(target, path));
}

export function chmod(context: Context, mode: string, paths: string[], { recursive = false }): Promise<void> {
  const change = parseMode(mode);
  return stage(context, async (fs) => {
    for (const top of paths) {
      const inside = recursive && (await fs.stat(top)).type === "directory" ? await fs.walk(top) : [];
      // Deepest first, in case the mode takes away the way in.
      const chosen = inside
        .filter(({ type }) => type !== "symlink")
        .map(({ path }) => path)
        .reverse();
      for (const path of [...chosen, top]) await fs.chmod(path, change(await fs.stat(path)));
    }
  });
}

export function mv(context: Context, paths: string[]): Promise<void> {
  return eachPair(context, paths, (fs, from, to) => fs.rename(from, to));
}

export function cp(context: Context, paths: string[], { recursive = false }): Promise<void> {
  return eachPair(context, paths, async (fs, from, to, stack) => {
    const source = MOUNT_PREFIX.test(from) ? stack : fs;
    const entry = await (recursive ? source.lstat(from) : source.stat(from));
    if (entry.type === "directory" && !recursive) throw needsRecursive(from, "copy");
    if (source === fs && entry.type !== "symlink") {
      const real = await fs.realpath((await fs.exists(to)) ? to : parentPath(normalizePath(to)));
      if (isWithin(await fs.realpath(from), real)) {
        throw new FsError("EINVAL", {
          path: from,
          dest: to,
          syscall: "copy",
          reason: "it would be copied into itself",
        });
      }
    }
    await copy(source, from, entry, fs, to);
  });
}

async function copy(source: Adapter, from: string, { type, mode }: StatResult, fs: Adapter, to: string): Promise<void> {
  if (type === "symlink") return fs.symlink(await source.readlink(from), to);
  if (type === "file") return source.createReadStream(from).pipeTo(fs.createWriteStream(to, { mode }));
  await fs.mkdir(to, { recursive: true, mode: mode | 0o700 });
  for (const { name } of await source.readdir(from)) {
    await copy(source, `${from}/${name}`, await source.lstat(`${from}/${name}`), fs, `${to}/${name}`);
  }
}

type PairAction = (fs: Adapter, from: string, to: string, stack: Adapter) => Promise<void>;

/** Reads `FROM TO` and `FROM... DIRECTORY` as `mv` and `cp` do. */
function eachPair(context: Context, paths: string[], act: PairAction) {
  const [froms, to] = [paths.slice(0, -1), paths.at(-1) as string];
  if (froms.length === 0) throw new UsageError(`say where '${to}' should go`);
  return stage(context, async (fs, stack) => {
    const intoDirectory = (await fs.exists(to)) && (await fs.stat(to)).type === "directory";
    if (!intoDirectory && froms.length > 1) {
      throw new FsError("ENOTDIR", { path: to, syscall: "put several entries in", reason: "it is not a directory" });
    }
    for (const from of froms) {
      const name = baseName(normalizePath(from.replace(MOUNT_PREFIX, "")));
      await act(fs, from, intoDirectory ? childPath(normalizePath(to), name) : to, stack);
    }
  });
}

function needsRecursive(path: string, action: string): FsError {
  return new FsError("EISDIR", { path, syscall: action, reason: "it is a directory. Pass -r" });
}
