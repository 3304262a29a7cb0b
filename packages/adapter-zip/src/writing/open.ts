import {
  type ArchiveOptions,
  type ArchiveSource,
  asFile,
  asHandle,
  type ByteSource,
  bytesSource,
  sourceChunks,
  sourceName,
  spool,
} from "@stratafs/archive";
import { Refusal } from "@stratafs/engine";
import { fileTarget } from "#disk";
import { readArchive } from "../reading/open.js";
import { endRecords } from "./records.js";
import { handleTarget, type Target } from "./target.js";
import { WritableZip } from "./writable-store.js";

/** The store for changing the archive in `stored`, which was opened from `source`. */
export async function openWritable(
  source: ArchiveSource,
  stored: ByteSource,
  options: ArchiveOptions,
): Promise<WritableZip> {
  const target = await targetOf(source);
  // Saving to a handle overwrites the very bytes that untouched entries are read from.
  const base = asHandle(source) ? await spool(sourceChunks(stored), stored.name, options.limits) : stored;
  try {
    return new WritableZip(await readArchive(base, options), target, false);
  } catch (error) {
    await base.close?.();
    throw error;
  }
}

/** The store of an archive that starts empty. */
export async function createWritable(
  place: ArchiveSource | undefined,
  name: string,
  options: ArchiveOptions,
): Promise<WritableZip> {
  const target = place === undefined ? undefined : await targetOf(place);
  if (place !== undefined && !target) throw new Refusal("ENOTSUP", "a ZIP can be saved only to a path or a handle");
  return new WritableZip(await readArchive(bytesSource(endRecords(0, 0, 0), name), options), target, true);
}

async function targetOf(source: ArchiveSource): Promise<Target | undefined> {
  const file = asFile(source);
  const handle = asHandle(source);
  return file === undefined ? handle && handleTarget(handle, sourceName(source)) : fileTarget(file);
}
