import { basename, join } from "node:path";
import { errorCode } from "@stratafs/contract";
import { isMissing, Refusal, type Task, wait } from "@stratafs/engine";
import type { Io } from "../io.js";
import type { Root } from "../root.js";
import { flush } from "./durable.js";
import { Folder, removeIfEmpty } from "./folder.js";
import { type FolderName, JOURNAL, parseName, readJournal } from "./names.js";
import { isAtWork } from "./owner.js";
import { damaged, readRounds } from "./rounds.js";
import { undo } from "./undo.js";

const THE_JOURNAL = `the journal '/${JOURNAL}'`;

/** Finds the root and makes its tree whole. */
export function* prepareRoot(io: Io, root: Root): Task<void> {
  root.find();
  yield* settle(io, root);
  root.ready = true;
}

/** Returns once the tree is whole: it undoes what dead transactions left half done, and waits for a live commit to end. */
function* settle(io: Io, root: Root, deadline = performance.now() + root.lockTimeout): Task<void> {
  for (let busy = yield* sweep(io, root); busy; busy = yield* sweep(io, root)) {
    // Blocking this thread would keep its own commit from ever ending.
    if (performance.now() > deadline || (io.blocks && busy.pid === process.pid)) {
      throw new Refusal("EBUSY", `process ${busy.pid} is applying a transaction to this folder. Try again`);
    }
    yield* wait(io.pause(5 + Math.random() * 20));
  }
}

/** Marks a folder as the only one applying. Each contender marks its own first and looks second, so two never both win. */
export function* takeTurn(io: Io, root: Root, folder: Folder): Task<void> {
  const deadline = performance.now() + root.lockTimeout;
  for (;;) {
    yield* folder.setApplying(io, true);
    const others = (yield* wait(io.readdir(folder.journal))).filter((name) => name !== basename(folder.host));
    if (!others.some((name) => name.endsWith(".applying") && parseName(name))) return;
    yield* folder.setApplying(io, false);
    yield* wait(io.pause(Math.random() * 20));
    yield* settle(io, root, deadline);
  }
}

/** Clears away the folders of the dead. Returns a transaction that may still be applying, if there is one. */
function* sweep(io: Io, root: Root): Task<FolderName | undefined> {
  const journal = join(root.paths.root, JOURNAL);
  const names = yield* readJournal(io, journal);
  if (names === undefined || names === "foreign") return undefined;
  if (names.some((name) => parseName(name) === "newer")) {
    throw new Refusal("ENOTSUP", `${THE_JOURNAL} is from a newer StrataFS. Open the folder with that version first`);
  }
  for (const name of names) {
    const owner = parseName(name);
    if (typeof owner !== "object") continue;
    const host = join(journal, name);
    if (owner.applying) {
      if ((yield* isAtWork(io, host, owner)) || !(yield* recover(io, root, host))) return owner;
    } else if (!root.readOnly) yield* clearAway(io, host, owner);
  }
  if (!root.readOnly) yield* removeIfEmpty(io, journal);
  return undefined;
}

/** Undoes a dead transaction. False if its folder has changed its name: it was not dead, or another opener has it. */
function* recover(io: Io, root: Root, host: string): Task<boolean> {
  const stats = yield* wait(io.lstat(host));
  if (!stats) return false;
  if (!stats.isDirectory()) throw damaged();
  const unfinished = `${THE_JOURNAL} holds an interrupted transaction, so the folder may be half changed`;
  if (root.readOnly) throw new Refusal("EROFS", `${unfinished}. Open it once for writing to undo that`);
  // Undoing acts with this user's rights, which must not be at the command of anyone who can write to the root.
  if (root.identity && ![root.identity.uid, (yield* wait(io.lstat(root.paths.root)))?.uid].includes(stats.uid)) {
    throw new Refusal("EACCES", `${unfinished}. Open it once as user ${stats.uid} to undo that`);
  }
  let folder: Folder | undefined;
  try {
    // A damaged journal is refused before even its name is touched.
    yield* readRounds(io, root.paths, host);
    folder = yield* Folder.adopt(io, host, true);
    if (!folder) return false;
    yield* undo(io, root, folder);
    yield* folder.setApplying(io, false);
  } catch (error) {
    if (folder) yield* folder.release(io);
    else if (!(yield* wait(io.lstat(host)))) return false;
    if (error instanceof Refusal) throw error;
    const code = isMissing(error) ? undefined : errorCode(error);
    throw new Refusal(code ?? "EIO", `${unfinished}, and undoing it failed. The next call tries again`, error);
  }
  yield* folder.discard(io);
  return true;
}

/** Removes a folder that is not applying, if its owner is dead. One that will not go is only wasted space. */
function* clearAway(io: Io, host: string, owner: FolderName): Task<void> {
  try {
    if (!(yield* wait(io.lstat(host)))?.isDirectory()) return;
    // An owner holds its folder before it puts anything in, so only one that is not empty can be judged.
    if ((yield* wait(io.readdir(host))).length === 0) return yield* removeIfEmpty(io, host);
    const folder = !(yield* isAtWork(io, host, owner)) && (yield* Folder.adopt(io, host, false));
    if (!folder) return;
    // A commit's last rename may not have been synced, and must be before its backups go.
    try {
      yield* flush(io, folder.journal);
      yield* folder.discard(io);
    } finally {
      yield* folder.release(io);
    }
  } catch {}
}
