import fs from "node:fs";
import { basename, dirname, join } from "node:path";
import { errorCode, foldCase } from "@stratafs/contract";
import { type Task, wait } from "@stratafs/engine";
import { type Io, syncIo } from "./io.js";

/** What this system's disks do unless they were set up otherwise. */
export const USUALLY_CASE_SENSITIVE = process.platform !== "darwin" && process.platform !== "win32";

/**
 * Finds out whether a folder tells names apart by case. It asks for a name that is there under another spelling, and
 * writes only to an empty disk, where there is no name to ask for.
 */
export function isCaseSensitive(root: string, mayWrite: boolean): boolean {
  try {
    const name = someLetteredName(root);
    if (name !== undefined) return tellsApart(root, name);
    const disk = fs.statSync(root).dev;
    for (let host = root; host !== dirname(host) && fs.statSync(dirname(host)).dev === disk; host = dirname(host)) {
      if (hasLetters(basename(host))) return tellsApart(dirname(host), basename(host));
    }
    if (mayWrite) return tellsNewNameApart(root);
  } catch {
    // A folder that cannot be probed may still serve its files.
  }
  return USUALLY_CASE_SENSITIVE;
}

function hasLetters(name: string): boolean {
  return /[a-z]/i.test(name) && !name.includes("\ufffd");
}

function someLetteredName(host: string): string | undefined {
  const directory = fs.opendirSync(host);
  try {
    let entry = directory.readSync();
    while (entry && !hasLetters(entry.name)) entry = directory.readSync();
    return entry?.name;
  } finally {
    directory.closeSync();
  }
}

function tellsApart(directory: string, name: string): boolean {
  const respelled = name.replace(/[a-z]/i, (letter) => (letter < "a" ? letter.toLowerCase() : letter.toUpperCase()));
  if (!syncIo.lstat(join(directory, respelled))) {
    // A name that has gone meanwhile proves nothing.
    return syncIo.lstat(join(directory, name)) ? true : USUALLY_CASE_SENSITIVE;
  }
  // Inode numbers cannot tell: hard links share one, and some disks make one up for each spelling.
  return fs.readdirSync(directory).includes(respelled);
}

function tellsNewNameApart(directory: string): boolean {
  const name = `.stratafs-probe-${process.pid}`;
  fs.writeFileSync(join(directory, name), "", { flag: "wx" });
  try {
    return tellsApart(directory, name);
  } finally {
    fs.unlinkSync(join(directory, name));
  }
}

/** How a directory spells a name, ignoring case and normal form, if it has it. */
export function* storedName(io: Io, directory: string, name: string): Task<string | undefined> {
  try {
    const names = yield* wait(io.readdir(directory));
    const folded = foldCase(name);
    return names.includes(name) ? name : names.find((other) => foldCase(other) === folded);
  } catch (error) {
    // It may still be searchable.
    if (errorCode(error) === "EACCES") return name;
    throw error;
  }
}
