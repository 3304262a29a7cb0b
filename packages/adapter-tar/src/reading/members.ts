import { type ArchiveOptions, type ByteSource, EntryIndex } from "@stratafs/archive";
import { baseName, type EntryType, isWhiteout, normalizePath, parentPath, whiteoutPath } from "@stratafs/contract";
import { BLOCK } from "../format.js";
import { type Member, Scanner } from "./scanner.js";

const UNSHOWN: Record<string, string> = {
  "3": "a character device",
  "4": "a block device",
  "6": "a FIFO",
  A: "a Solaris access list",
  N: "an old GNU rename script",
};

/** About what a region of a sparse file takes in memory. */
const REGION_BYTES = 128;

/** A TAR does not say how many members it has. At this many, one with room for too many is counted before more are kept. */
const COUNT_AHEAD_AT = 200_000;

/** Finds a path in the layers of an image that lie below this one. */
export type Below = (path: string) => Member | undefined;

/** The type that a member is shown as. POSIX has unknown types read as files. */
export function typeOf({ flag, name }: Member): EntryType {
  if (flag === "2") return "symlink";
  return flag === "5" || flag === "D" || (flag === "0" && name.endsWith("/")) ? "directory" : "file";
}

/** Indexes a plain TAR. With `below`, it is a layer of an image, whose digest has been checked. */
export async function indexMembers(
  source: ByteSource,
  options: ArchiveOptions,
  below?: Below,
): Promise<EntryIndex<Member>> {
  const index = new EntryIndex<Member>(source.name, options);
  const scan = () => new Scanner(source, options, below !== undefined);
  const scanner = scan();
  const unshown = new Map<string, string>();
  let name = "/";
  let seen = 0;
  for (let member = await scanner.next(); member; member = await scanner.next()) {
    if (++seen === COUNT_AHEAD_AT && !index.allowsCount(source.size / BLOCK)) await countAll(scan(), index);
    name = `/${member.name}`;
    // Even the names of members that are left out are remembered.
    index.checkName(name);
    if (member.target) index.checkName(`/${member.target}`);
    index.hold(member.target.length + REGION_BYTES * (member.regions?.length ?? 0));
    const linked = member.flag === "1" ? normalizePath(member.target) : undefined;
    const original = linked && (index.find(linked)?.header ?? below?.(linked));
    const kind = linked && !original ? unshown.get(linked) : UNSHOWN[member.flag];
    if (kind || member.flag === "V" || isNeedlessWhiteout(index, name)) {
      index.count(0, name);
      if (kind) unshown.set(normalizePath(name), kind);
      if (kind) index.warn(name, `is left out: it is ${kind}`);
    } else if (original && typeOf(original) !== "directory") {
      index.add(name, typeOf(original), original.size, original);
    } else {
      if (linked) index.warn(name, `cannot be read: it is a hard link to '${member.target}', which is not there`);
      index.add(name, typeOf(member), member.size, linked ? { ...member, source: undefined } : member);
    }
  }
  if (!scanner.sawEnd && !below) index.warn(name, "is followed by no end mark: the archive may have been cut short");
  return index;
}

async function countAll(scanner: Scanner, index: EntryIndex<Member>): Promise<void> {
  for (let count = 1; await scanner.next(); count++) index.checkCount(count);
}

/** umoci also whites out what was in a directory that it has replaced or deleted. That must not bring the directory back. */
function isNeedlessWhiteout(index: EntryIndex<Member>, name: string): boolean {
  if (!isWhiteout(baseName(name))) return false;
  for (let above = parentPath(normalizePath(name)); ; above = parentPath(above)) {
    const node = index.find(above);
    if (node) return node.type !== "directory";
    if (index.find(whiteoutPath(above))) return true;
  }
}
