// The short ways to a file that nothing stands in the way of. They give up at the first surprise, and the engine then takes
// the long way, which finds out why. They call `node:fs` directly, because here every step shows in the time.
import fs, { type Stats } from "node:fs";
import { parentPath } from "@stratafs/contract";
import { CREATE, MOST_AT_ONCE, READ } from "./files.js";
import { asyncIo, syncIo } from "./io.js";
import { probe } from "./lookup.js";
import { seconds } from "./metadata.js";
import { isRealPathSync } from "./real-path.js";
import type { Root } from "./root.js";

/** Read into after a whole file, it shows that the file has grown. */
const SPARE_BYTE = new Uint8Array(1);

/** Looking first keeps devices and FIFOs unopened, and gives the size that `fstat` would. */
function isReadableAtOnce(found: Stats | string): found is Stats {
  return typeof found !== "string" && found.isFile() && found.size <= MOST_AT_ONCE;
}

/** A whole file, or `undefined`. */
export async function readPlain(root: Root, path: string): Promise<Uint8Array | undefined> {
  const host = root.paths.toHost(path);
  const found = await probe(asyncIo, root, path, host);
  if (!isReadableAtOnce(found)) return undefined;
  const bytes = new Uint8Array(found.size);
  const count = await new Promise((resolve) => {
    fs.open(host, READ, (error, fd) => {
      if (error) return resolve(undefined);
      fs.readv(fd, [bytes, SPARE_BYTE], 0, (error, count) => {
        const settle = () => resolve(error ? undefined : count);
        fs.close(fd, settle);
        // On Windows, an open file would keep its directory from being moved by the next call.
        if (process.platform !== "win32") settle();
      });
    });
  });
  return count === bytes.length ? bytes : undefined;
}

/** `readPlain`, blocking. */
export function readPlainSync(root: Root, path: string): Uint8Array | undefined {
  const host = root.paths.toHost(path);
  const found = root.batch.statsOf(path) ?? (probe(syncIo, root, path, host) as ReturnType<typeof syncIo.probe>);
  if (!isReadableAtOnce(found)) return undefined;
  let fd: number | undefined;
  try {
    fd = fs.openSync(host, READ);
    const bytes = new Uint8Array(found.size);
    return fs.readvSync(fd, [bytes, SPARE_BYTE], 0) === bytes.length ? bytes : undefined;
  } catch {
    return undefined;
  } finally {
    if (fd !== undefined) fs.closeSync(fd);
  }
}

/** Makes a new file with its times, or else answers false. */
export function createPlainSync(
  root: Root,
  path: string,
  bytes: Uint8Array,
  mode: number,
  atimeMs: number,
  mtimeMs: number,
): boolean {
  const fd = bytes.length <= MOST_AT_ONCE ? openNew(root, path, mode) : undefined;
  if (fd === undefined) return false;
  try {
    for (let done = 0; done < bytes.length; ) done += fs.writeSync(fd, bytes, done);
    fs.futimesSync(fd, seconds(atimeMs), seconds(mtimeMs));
    return true;
  } finally {
    fs.closeSync(fd);
  }
}

/** `O_EXCL` follows no link, so only the directory needs checking. */
function openNew({ paths, batch }: Root, path: string, mode: number): number | undefined {
  const parent = parentPath(path);
  try {
    if (!batch.vouchesFor(parent)) {
      if (!isRealPathSync(paths.toHost(parent))) return undefined;
      batch.remember(parent);
    }
    return fs.openSync(paths.toHost(path), CREATE, mode);
  } catch {
    return undefined;
  }
}
