import {
  chmodSync,
  closeSync,
  existsSync,
  fsyncSync,
  lstatSync,
  mkdtempSync,
  openSync,
  readdirSync,
  realpathSync,
  renameSync,
  rmSync,
} from "node:fs";
import { basename, dirname, join, sep } from "node:path";
import { errorCode, FsError } from "@stratafs/contract";
import { Refusal } from "@stratafs/engine";
import { onHost } from "../errors.js";
import { guarded, interruption } from "../interrupts.js";
import type { Source } from "../sources/source.js";
import type { Output } from "./output.js";

/** An output while it is being made. */
export interface Draft {
  /** Where to write it. Nothing is there yet. */
  path: string;
  /** A folder for anything else that the work needs. It is removed afterwards. */
  scratch: string;
  /** The real paths that a source must not show, lest the output contain itself. */
  without: string[];
}

/** Makes an output beside its place, and moves it there only when it is whole. `inputs` are never replaced. */
export async function withDraft<T>(output: Output, inputs: Source[], work: (draft: Draft) => Promise<T>): Promise<T> {
  const step = <R>(action: () => R) => onHost("write", output.text, action);
  const final = await step(() => join(realpathSync.native(dirname(output.path)), basename(output.path)));
  await step(() => checkPlace(final, output, inputs));
  return guarded(async () => {
    const scratch = await step(() => mkdtempSync(join(dirname(final), ".stratafs-draft-")));
    const discard = () => {
      unlock(scratch);
      rmSync(scratch, { recursive: true, force: true });
    };
    // A signal during an `unguarded` part of the work ends the process from there.
    process.once("exit", discard);
    try {
      const path = join(scratch, "new");
      const result = await work({ path, scratch, without: [scratch, final] });
      interruption.throwIfAborted();
      await step(() => {
        checkPlace(final, output, inputs);
        moveIntoPlace(path, final, join(scratch, "old"));
      });
      return result;
    } catch (error) {
      throw blameOutput(error, output);
    } finally {
      process.off("exit", discard);
      discard();
    }
  });
}

/** Names the output in an error that only writing can cause, in place of some entry or a path in the draft. */
function blameOutput(error: unknown, { text }: Output): unknown {
  const code = errorCode(error) ?? "";
  return ["ENOSPC", "EDQUOT"].includes(code)
    ? new FsError(code, { path: text, syscall: "write", cause: error })
    : error;
}

function checkPlace(final: string, { format, force }: Output, inputs: Source[]): void {
  const existing = lstatSync(final, { throwIfNoEntry: false });
  if (!existing) return;
  const paths = inputs.flatMap((input) => ("path" in input && existsSync(input.path) ? [input.path] : []));
  if ([".", ...paths].some((path) => (realpathSync.native(path) + sep).startsWith(join(final, sep)))) {
    throw new Refusal("EBUSY", "it holds a source or the current folder. Choose another name");
  }
  const wantsFolder = format === "folder" || format === "oci";
  if (existing.isDirectory() && !wantsFolder) throw new Refusal("EISDIR");
  if (existing.isDirectory() && readdirSync(final).length === 0) return;
  if (!force) throw new Refusal("EEXIST", "it already exists. Pass --force to replace it");
  // SQLite would read the old database's log into the new one.
  if (lstatSync(`${final}-wal`, { throwIfNoEntry: false })?.size) throw new Refusal("EBUSY", "a program has it open");
}

function moveIntoPlace(draft: string, final: string, aside: string): void {
  const isFile = lstatSync(draft).isFile();
  if (isFile) {
    const file = openSync(draft, "r+");
    fsyncSync(file);
    closeSync(file);
  }
  // A file replaces another in one step. A folder cannot.
  const inTheWay = !isFile && lstatSync(final, { throwIfNoEntry: false });
  if (inTheWay) renameSync(final, aside);
  try {
    renameSync(draft, final);
  } catch (error) {
    if (inTheWay) renameSync(aside, final);
    throw error;
  }
}

/** Lets a tree be removed although it has read-only directories. */
function unlock(folder: string): void {
  if (~lstatSync(folder).mode & 0o700) chmodSync(folder, 0o700);
  for (const entry of readdirSync(folder, { withFileTypes: true }))
    if (entry.isDirectory()) unlock(join(folder, entry.name));
}
