import { constants } from "node:fs";
import type { EntryType, StatResult } from "@stratafs/contract";

const TYPE_BITS = { file: constants.S_IFREG, directory: constants.S_IFDIR, symlink: constants.S_IFLNK };
const BLOCK_SIZE = 4096;
const TIMES = ["atime", "mtime", "ctime", "birthtime"] as const;

/** The questions that `Stats` and `Dirent` both answer. An adapter shows no devices, FIFOs or sockets. */
abstract class Typed {
  protected abstract is(type: EntryType): boolean;

  isFile(): boolean {
    return this.is("file");
  }
  isDirectory(): boolean {
    return this.is("directory");
  }
  isSymbolicLink(): boolean {
    return this.is("symlink");
  }
  isBlockDevice(): boolean {
    return false;
  }
  isCharacterDevice(): boolean {
    return false;
  }
  isFIFO(): boolean {
    return false;
  }
  isSocket(): boolean {
    return false;
  }
}

/** Node's `Stats`. As constructed it is all zeros, which is how `watchFile` shows a missing file. */
export class Stats extends Typed {
  dev = 0;
  mode = 0;
  nlink = 0;
  uid = 0;
  gid = 0;
  rdev = 0;
  blksize = 0;
  ino = 0;
  size = 0;
  blocks = 0;
  atimeMs = 0;
  mtimeMs = 0;
  ctimeMs = 0;
  birthtimeMs = 0;
  atime = new Date(0);
  mtime = new Date(0);
  ctime = new Date(0);
  birthtime = new Date(0);

  protected is(type: EntryType): boolean {
    return (Number(this.mode) & constants.S_IFMT) === TYPE_BITS[type];
  }
}

/** An entry's `Stats`. `identity` is its id, or failing that its real path. */
export function toStats(entry: StatResult, identity: string): Stats {
  const stats = new Stats();
  stats.dev = stats.nlink = 1;
  stats.mode = TYPE_BITS[entry.type] | entry.mode;
  // Tools such as git distrust what another user owns, so an entry with no owner is the caller's.
  stats.uid = entry.uid ?? process.getuid?.() ?? 0;
  stats.gid = entry.gid ?? process.getgid?.() ?? 0;
  stats.blksize = BLOCK_SIZE;
  stats.ino = inodeNumber(identity);
  stats.size = entry.size;
  stats.blocks = Math.ceil(entry.size / 512);
  stats.atimeMs = stats.atime.setTime((entry.atime ?? entry.mtime).getTime());
  stats.mtimeMs = stats.mtime.setTime(entry.mtime.getTime());
  stats.ctimeMs = stats.ctime.setTime((entry.ctime ?? entry.mtime).getTime());
  stats.birthtimeMs = stats.birthtime.setTime((entry.birthtime ?? entry.mtime).getTime());
  return stats;
}

/** The stats in the precision that the options ask for. With `bigint`, they are changed in place. */
export function withPrecision(stats: Stats, options: unknown): Stats {
  if (!Object(options).bigint) return stats;
  const fields = stats as unknown as Record<string, unknown>;
  for (const time of TIMES) fields[`${time}Ns`] = BigInt(stats[`${time}Ms`]) * 1_000_000n;
  for (const [name, value] of Object.entries(stats)) if (typeof value === "number") fields[name] = BigInt(value);
  return stats;
}

/** A 53-bit hash, so that `ino` is the same in every process and no table of numbers has to grow. */
function inodeNumber(identity: string): number {
  let low = 0x811c_9dc5;
  let high = 0x9e37_79b9;
  for (let index = 0; index < identity.length; index++) {
    low = Math.imul(low ^ identity.charCodeAt(index), 0x0100_0193);
    high = Math.imul(high ^ (high >>> 15) ^ low, 0x85eb_ca6b);
  }
  return (high >>> 11) * 2 ** 32 + (low >>> 0);
}

/** Node's `Dirent`. */
export class Dirent extends Typed {
  /** The older name of `parentPath`. */
  path: string;
  // Not a private field: clients copy entries with `Object.create` and `Object.assign`.
  protected readonly type: EntryType;

  constructor(
    public name: string | Buffer,
    type: EntryType,
    public parentPath: string,
  ) {
    super();
    this.path = parentPath;
    this.type = type;
  }

  protected is(type: EntryType): boolean {
    return this.type === type;
  }
}
