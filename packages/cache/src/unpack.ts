import { randomUUID } from "node:crypto";
import fs from "node:fs";
import { join } from "node:path";
import type { TarAdapter } from "@stratafs/adapter-tar";
import { errorCode, type LookupResult, type SyncFsAdapter } from "@stratafs/contract";
import { type Listing, UNPACKING } from "./folder.js";
import { paced } from "./pace.js";

const PIECE = 2 ** 20;

/** The mode bits that a directory's owner needs in order to fill, move or empty it. */
export const OWNER_ACCESS = 0o700;

/** Makes a directory in the folder to unpack into, and returns its name. It clears away those of dead processes. */
export function makeUnpackingDirectory(host: string): string {
  for (const name of fs.readdirSync(host)) {
    const pid = name.startsWith(UNPACKING) ? Number.parseInt(name.slice(UNPACKING.length), 10) : 0;
    if (pid > 0 && !isRunning(pid)) fs.rmSync(join(host, name), { recursive: true, force: true });
  }
  const name = `${UNPACKING}${process.pid}-${randomUUID()}`;
  fs.mkdirSync(join(host, name), OWNER_ACCESS);
  return name;
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) !== "ESRCH";
  }
}

/**
 * Writes a layer's entries, parents first, into a new and private directory. Every call creates its entry or fails, so
 * none can pass through a link. Directories stay open to their owner.
 */
export function unpack(layer: TarAdapter, entries: Listing, host: string): Promise<void> {
  const source = layer.sync as SyncFsAdapter;
  // Creating a file with a mode is exact unless the umask interferes, which is learnt once for each mode.
  const exact = new Map<number, boolean>();
  const writeFile = (path: string, target: string, { mode, size }: LookupResult) => {
    const fd = fs.openSync(target, "wx", mode);
    const finish = () => {
      if (!exact.has(mode)) exact.set(mode, mode <= 0o777 && (fs.fstatSync(fd).mode & 0o7777) === mode);
      if (!exact.get(mode)) fs.fchmodSync(fd, mode);
    };
    const copyLarge = async () => {
      for await (const chunk of layer.createReadStream(path)) fs.writeFileSync(fd, chunk);
      finish();
    };
    if (size > PIECE) return copyLarge().finally(() => fs.closeSync(fd));
    try {
      fs.writeFileSync(fd, source.readFile(path));
      return finish();
    } finally {
      fs.closeSync(fd);
    }
  };
  return paced(entries, ([path, entry]) => {
    const target = host + path;
    if (entry.type === "file") return writeFile(path, target, entry);
    if (entry.type === "symlink") return fs.symlinkSync(entry.target as string, target);
    fs.mkdirSync(target);
    fs.chmodSync(target, entry.mode | OWNER_ACCESS);
  });
}
