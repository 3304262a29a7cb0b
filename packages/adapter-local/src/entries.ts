import type { Dirent, Stats } from "node:fs";
import type { EntryType } from "@stratafs/contract";
import { type Entry, Refusal } from "@stratafs/engine";
import type { Root } from "./root.js";

/** An entry, with its place on the host. */
export interface DiskEntry extends Entry {
  host: string;
  /** Whether it lies outside the root, behind a link. */
  external: boolean;
}

/** The type of an entry, or `undefined` for a socket, FIFO or device. */
export function typeOf(found: Stats | Dirent): EntryType | undefined {
  if (found.isFile()) return "file";
  if (found.isDirectory()) return "directory";
  return found.isSymbolicLink() ? "symlink" : undefined;
}

/** The refusal to create something where an entry without a type is. */
export function takenBySpecialFile(): Refusal {
  return new Refusal("EEXIST", "a socket, FIFO or device has this name");
}

/** Programs can set the mtime back, but not the ctime. The device is left out because it can differ after a reboot. */
export function versionOf(stats: Stats): string {
  return `${stats.ino}-${stats.size}-${stats.mtimeMs}-${stats.ctimeMs}`;
}

/** Like the version, it leaves out the device where it can: on the root's own disk. */
export function idOf(root: Root, { dev, ino }: Stats): string {
  return dev === root.device ? String(ino) : `${dev}-${ino}`;
}

/** The entry for what `lstat` found. A link's `target` is the caller's to add. */
export function toEntry(root: Root, type: EntryType, stats: Stats, host: string, external = false): DiskEntry {
  return {
    type,
    size: stats.size,
    mode: stats.mode & 0o7777,
    uid: stats.uid,
    gid: stats.gid,
    atimeMs: stats.atimeMs,
    mtimeMs: stats.mtimeMs,
    ctimeMs: stats.ctimeMs,
    birthtimeMs: stats.birthtimeMs || undefined,
    version: versionOf(stats),
    id: idOf(root, stats),
    host,
    external,
  };
}
