import { rm } from "node:fs/promises";
import { join, sep } from "node:path";
import type { TarAdapter } from "@stratafs/adapter-tar";
import {
  baseName,
  childPath,
  type FsAdapter,
  FsError,
  isWhiteout,
  type OptionalMethods,
  parentPath,
  type SyncFsAdapter,
  WHITEOUT_PREFIX,
} from "@stratafs/contract";
import { complete } from "@stratafs/engine";
import { refuseCollisions } from "./collisions.js";
import type { Folder, Listing } from "./folder.js";
import type { Globs } from "./globs.js";
import { paced } from "./pace.js";
import { makeUnpackingDirectory, OWNER_ACCESS, unpack } from "./unpack.js";

type Transaction = FsAdapter & OptionalMethods;

/**
 * Makes the folder show a verified layer, all or nothing, and returns the layer's paths. The layer is unpacked out of
 * sight, and one transaction then moves it into place: a new directory is one rename, whatever it holds.
 */
export async function restore(folder: Folder, layer: TarAdapter, outputs: Globs, portable: boolean): Promise<string[]> {
  const { entries, deleted } = await readIndex(layer);
  const paths = [...entries.keys()];
  const removals = outputs.isEmpty ? deleted : await staleOutputs(folder, outputs);
  if (portable || !folder.fs.capabilities().caseSensitive) refuseCollisions(folder, paths, removals);
  if (entries.size + removals.length === 0) return paths;

  const unpacked = makeUnpackingDirectory(folder.host);
  try {
    await unpack(layer, entries, join(folder.host, unpacked));
    await folder.fs.transaction?.(async (fs) => {
      const placing = new Placing(complete(fs), `/${unpacked}`, (path) => outputs.isEmpty || outputs.covers(path));
      for (const path of removals) await placing.remove(path);
      await placing.place(entries);
    });
  } finally {
    await rm(join(folder.host, unpacked), { recursive: true, force: true });
  }
  return paths;
}

/** A layer's entries, parents first, and the paths that its whiteouts delete. */
async function readIndex(layer: TarAdapter): Promise<{ entries: Listing; deleted: string[] }> {
  const source = layer.sync as SyncFsAdapter;
  const entries: Listing = new Map();
  const deleted: string[] = [];
  await paced(source.walk("/"), ({ path }) => {
    const name = baseName(path);
    const hidden = name.slice(WHITEOUT_PREFIX.length);
    if (sep !== "/" && /[\\:]/.test(name)) throw unusable(path, "this system cannot store a file of that name");
    if (!isWhiteout(name)) entries.set(path, source.lookup(path) ?? source.lstat(path));
    else if (/^\.{0,2}$/.test(hidden) || isWhiteout(hidden)) throw unusable(path, "no step makes such a whiteout");
    else deleted.push(childPath(parentPath(path), hidden));
  });
  return { entries, deleted };
}

const unusable = (path: string, reason: string) =>
  new FsError("EINVAL", { path, syscall: "open", action: "restore", reason });

/** What the outputs cover now, as the fewest subtrees that hold nothing else. */
async function staleOutputs(folder: Folder, outputs: Globs): Promise<string[]> {
  const { entries, mixed } = await folder.select(outputs);
  const whole = (path: string) => entries.has(path) && !mixed.has(path);
  return [...entries.keys()].filter((path) => whole(path) && !whole(parentPath(path)));
}

/** The changes of one restore. It opens read-only directories as it needs to, and sets their modes last. */
class Placing {
  readonly #modes = new Map<string, number>();

  constructor(
    private readonly fs: Transaction,
    private readonly unpacked: string,
    /** Whether the layer answers for a path, or merely has it as the parent of an output. */
    private readonly owns: (path: string) => boolean,
  ) {}

  /** Removes whatever is at a path, but nothing that lies behind a link. */
  async remove(path: string): Promise<void> {
    const entry = await this.fs.lookup(path);
    if (!entry) return;
    await this.#open(parentPath(path));
    if (entry.type === "directory" && this.fs.identity?.uid !== 0) {
      const inner = (await this.fs.walk(path)).filter(({ type }) => type === "directory");
      for (const directory of [{ path }, ...inner]) {
        await this.#open(directory.path);
        this.#modes.delete(directory.path);
      }
    }
    await this.fs.rm(path, { recursive: true });
  }

  async place(entries: Listing): Promise<void> {
    const merged = new Set(["/"]);
    for (const [path, { type, mode }] of entries) {
      if (merged.has(parentPath(path))) {
        const existing = await this.fs.lookup(path);
        if (type === "directory" && existing?.type === "directory") {
          merged.add(path);
          await this.#open(path);
          if (this.owns(path) && existing.mode !== mode) this.#modes.set(path, mode);
          continue;
        }
        if (existing && !this.owns(path)) throw unusable(path, "it must be a directory, to hold the step's outputs");
        if (existing) await this.remove(path);
        await this.fs.rename(this.unpacked + path, path);
      }
      if (type === "directory" && (mode & OWNER_ACCESS) !== OWNER_ACCESS) this.#modes.set(path, mode);
    }
    // Children first: a parent's mode may forbid reaching them.
    for (const path of [...this.#modes.keys()].sort().reverse()) {
      await this.fs.chmod(path, this.#modes.get(path) as number);
    }
  }

  async #open(directory: string): Promise<void> {
    const { mode } = await this.fs.lstat(directory);
    if ((mode & OWNER_ACCESS) === OWNER_ACCESS) return;
    this.#modes.set(directory, mode);
    await this.fs.chmod(directory, mode | OWNER_ACCESS);
  }
}
