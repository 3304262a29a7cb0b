import { childPath, errorCode, FsError, parentPath } from "@stratafs/contract";
import { ifThere, type Place } from "./place.js";

interface Replacement {
  /** The mode of the file if it is new. */
  mode?: number;
  /** Runs once the content is safely stored, before it takes the place of an existing file. */
  whenStored?(stored: Place): Promise<void>;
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
    if (existing && adapter.capabilities().permissions) await adapter.chmod(stored.address, existing.mode);
    await options.whenStored?.(stored);
  } catch (error) {
    // The first error is the one that explains.
    await adapter.rm(stored.address, { force: true }).catch(() => {});
    throw error;
  }
  if (existing) await adapter.rename(stored.address, target.address);
}

/** Copies a file's bytes, and its mode if the target is new. */
export async function copyFile(from: Place, to: Place): Promise<void> {
  const { mode } = await statFile(from);
  await replaceFile(to, () => from.adapter.createReadStream(from.address), { mode });
}

/** Renames a file, or else copies it with its time and removes it. */
export async function moveFile(from: Place, to: Place): Promise<void> {
  if ((await from.adapter.lstat(from.address)).type === "directory") await statFile(from);
  if (await renamed(from, to)) return;
  const { mode, mtime, atime = mtime } = await statFile(from);
  await replaceFile(to, () => from.adapter.createReadStream(from.address), {
    mode,
    // The source goes before the target is replaced, because two adapters can show the same file.
    async whenStored({ adapter, address }) {
      if (adapter.capabilities().times !== false) await adapter.utimes(address, atime, mtime);
      await from.adapter.rm(from.address);
    },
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
