import fs from "node:fs";
import { dirname, join, sep } from "node:path";
import { errorCode } from "@stratafs/contract";
import { isMissing, Refusal, type Task, wait } from "@stratafs/engine";
import { READ } from "../files.js";
import type { Io } from "../io.js";
import { setTimes } from "../metadata.js";
import { removeTree } from "../remove-tree.js";
import { type FolderName, formatName, JOURNAL, readJournal, SPILL } from "./names.js";
import { HEARTBEAT, thisPlace } from "./owner.js";

/** A transaction's folder in the journal, held open for as long as this process is at work in it. */
export class Folder {
  #held = true;
  readonly #heartbeat = setInterval(() => fs.lutimes(this.host, new Date(), new Date(), () => {}), HEARTBEAT).unref();

  private constructor(
    /** The host's path of the journal that it is in. */
    readonly journal: string,
    private name: FolderName,
    private readonly fd: number,
  ) {}

  /** Makes a folder, and the journal if there is none. */
  static *create(io: Io, root: string): Task<Folder> {
    const journal = join(root, JOURNAL);
    for (;;) {
      const name = freshName(false);
      const host = join(journal, formatName(name));
      let fd: number | undefined;
      yield* makeJournal(io, journal);
      try {
        yield* wait(io.mkdir(host, 0o700));
        fd = yield* wait(io.open(host, READ));
        // Anyone may remove an empty journal or folder. Once this is in, the folder is both held and not empty.
        yield* wait(io.mkdir(join(host, SPILL), 0o700));
        return new Folder(journal, name, fd);
      } catch (error) {
        if (fd !== undefined) yield* wait(io.close(fd));
        yield* removeIfEmpty(io, host);
        yield* removeIfEmpty(io, journal);
        if (errorCode(error) !== "ENOENT") throw error;
      }
    }
  }

  /**
   * Takes over a dead owner's folder, unless another opener gets there first. The new name also shuts out an owner that
   * was only thought dead, because all that it does goes through the folder.
   */
  static *adopt(io: Io, host: string, applying: boolean): Task<Folder | undefined> {
    let folder: Folder | undefined;
    try {
      folder = new Folder(dirname(host), freshName(applying), yield* wait(io.open(host, READ)));
      yield* setTimes(io, host, Date.now(), Date.now());
      yield* wait(io.rename(host, folder.host));
      return folder;
    } catch (error) {
      if (folder) yield* folder.release(io);
      if (isMissing(error)) return undefined;
      throw error;
    }
  }

  get host(): string {
    return this.journal + sep + formatName(this.name);
  }

  get applying(): boolean {
    return this.name.applying;
  }

  /** The host's path of a file in the folder. */
  at(name: string | number): string {
    return this.host + sep + name;
  }

  /** Says, by the folder's name, whether the tree is being changed. */
  *setApplying(io: Io, applying: boolean): Task<void> {
    const name = { ...this.name, applying };
    yield* wait(io.rename(this.host, join(this.journal, formatName(name))));
    this.name = name;
  }

  /** Removes the folder, and the journal if that leaves it empty. Returns whether it could. */
  *discard(io: Io): Task<boolean> {
    try {
      yield* removeTree(io, this.host, true);
      yield* removeIfEmpty(io, this.journal);
      return true;
    } catch {
      return false;
    } finally {
      yield* this.release(io);
    }
  }

  /** Leaves the folder to whoever opens the root next. */
  *release(io: Io): Task<void> {
    if (!this.#held) return;
    this.#held = false;
    clearInterval(this.#heartbeat);
    yield* wait(io.close(this.fd));
  }
}

/** Removes a directory unless it is in use or cannot be removed. An empty one that stays does no harm. */
export function* removeIfEmpty(io: Io, host: string): Task<void> {
  try {
    if ((yield* wait(io.lstat(host)))?.isDirectory()) yield* wait(io.rmdir(host));
  } catch {}
}

function freshName(applying: boolean): FolderName {
  return { place: thisPlace(), pid: process.pid, token: crypto.randomUUID().slice(-12), applying };
}

function* makeJournal(io: Io, journal: string): Task<void> {
  try {
    yield* wait(io.mkdir(journal, 0o777));
  } catch (error) {
    if (errorCode(error) === "EACCES") {
      throw new Refusal("EACCES", "a transaction needs permission to write its journal in the root", error);
    }
    if (errorCode(error) !== "EEXIST") throw error;
    if ((yield* readJournal(io, journal)) === "foreign") {
      throw new Refusal("EEXIST", `a transaction needs the name '/${JOURNAL}' for its journal. Rename what has it`);
    }
  }
}
