import { childPath, errorCode, FsError, parentPath } from "@stratafs/contract";
import { ifThere, type Place } from "./place.js";

interface Replacement {
  /** The mode of the file if it is new. */
  mode?: number;
  /** Runs once the content is safely stored, before it takes the place of an existing file. */
  whenStored?(stored: Place): Promise<void>;
  /** Undoes `whenStored` if the existing file then cannot be replaced. Should this fail too, the stored file is kept. */
  undo?(stored: Place): Promise<void>;
}

/** Fills a file from a stream. A failure leaves the old file, or none. */
export async function replaceFile(to: Place, open: () => ReadableStream<Uint8Array>, options: Replacement = {}) {
  const { adapter } = to;
  const existing = await ifThere(adapter.stat(to.address));
  if (existing?.type === "directory") throw new FsError("EISDIR", { path: to.path, syscall: "open" });
  if (existing) await adapter.checkPermission(to.address, "write");
  const target = existing ? await to.real() : to;
  const directory = parentPath(target.path);
  const stored = existing ? to.at(childPath(directory, `.copy-${Math.random().toString(36).slice(2)}`)) : to;
  if (!existing) await adapter.mkdir(to.at(directory).address, { recursive: true });

  const mode = existing?.mode ?? options.mode;
  try {
    await open().pipeTo(adapter.createWriteStream(stored.address, mode === undefined ? {} : { mode }));
    if (existing && adapter.capabilities().permissions) {
      // Only root may give a file away, and that is no reason to fail.
      await adapter.chown(stored.address, existing.uid ?? -1, existing.gid ?? -1).catch(() => {});
      await adapter.chmod(stored.address, existing.mode);
    }
    await options.whenStored?.(stored);
  } catch (error) {
    // The first error is the one that explains.
    await discard(stored).catch(() => {});
    throw error;
  }
  try {
    if (existing) await adapter.rename(stored.address, target.address);
  } catch (error) {
    await Promise.resolve(options.undo?.(stored))
      .then(() => discard(stored))
      .catch(() => {});
    throw error;
  }
}

/** Removes a file that was just written. A link that it was written through stays. */
async function discard(stored: Place): Promise<void> {
  await stored.adapter.rm(stored.at(await stored.adapter.realpath(stored.address)).address);
}

/** Copies a file's bytes, and its mode if the target is new. */
export async function copyFile(from: Place, to: Place): Promise<void> {
  const { mode } = await statFile(from);
  await replaceFile(to, () => from.adapter.createReadStream(from.address), { mode });
}

/** Renames a file, or else copies it with its time and removes it. */
export async function moveFile(from: Place, to: Place): Promise<void> {
  const { type } = await from.adapter.lstat(from.address);
  if (type === "directory") await statFile(from);
  if (await renamed(from, to)) return;
  const { mode, mtime, atime = mtime } = await statFile(from);
  const linkText = type === "symlink" ? await from.adapter.readlink(from.address) : undefined;
  const setTimes = async ({ adapter, address }: Place) => {
    if (adapter.capabilities().times !== false) await adapter.utimes(address, atime, mtime);
  };
  await replaceFile(to, () => from.adapter.createReadStream(from.address), {
    mode,
    // The source goes before the target is replaced, because two adapters can show the same file.
    async whenStored(stored) {
      await setTimes(stored);
      await from.adapter.rm(from.address);
    },
    undo: ({ adapter, address }) =>
      linkText === undefined
        ? replaceFile(from, () => adapter.createReadStream(address), { mode }).then(() => setTimes(from))
        : from.adapter.symlink(linkText, from.address),
  });
}

/** Renames an entry, making missing parents, and tells whether a rename could do the job. */
export async function renamed(from: Place, to: Place): Promise<boolean> {
  if (from.given !== to.given || from.mount !== undefined || to.mount !== undefined) return false;
  try {
    await to.withParents(() => from.adapter.rename(from.path, to.path));
    return true;
  } catch (error) {
    if (errorCode(error) === "EXDEV") return false;
    throw error;
  }
}

async function statFile({ adapter, address, path }: Place) {
  const stat = await adapter.stat(address);
  if (stat.type === "directory") throw new FsError("EISDIR", { path, syscall: "open" });
  return stat;
}
