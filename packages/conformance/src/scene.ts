import type { FsAdapter } from "@stratafs/contract";
import type { Case, Scene, Subject } from "./case.js";
import { equal, Mismatch, show } from "./expect.js";
import { recorded } from "./recorder.js";
import { entriesOf, fill, type Sketch, sketchOf, type TreeEntry, withParents } from "./tree.js";
import { bytes, decode } from "./values.js";

type Create = (tree: TreeEntry[]) => FsAdapter | Promise<FsAdapter>;

const CALLS_SHOWN = 12;

/** Runs a case on a fresh adapter and closes it. A failure says what was done, expected and seen. */
export async function play(subject: Case, create: Create, timeout: number): Promise<void> {
  const calls: string[] = [];
  const made: FsAdapter[] = [];
  const closeAll = async () => {
    for (const adapter of made.splice(0)) await adapter.close?.();
  };
  const make = async () => {
    const adapter = await create(entriesOf(subject.tree ?? {}, subject.modes));
    made.push(adapter);
    if (subject.tree && !adapter.capabilities().readOnly && (await adapter.readdir("/")).length === 0) {
      await fill(recorded(adapter, calls), entriesOf(subject.tree, subject.modes));
    }
    calls.length = 0;
    return adapter;
  };
  const perform = async () => {
    await subject.run(sceneOf(await make(), subject, calls, make));
    calls.push("close()");
    await closeAll();
  };
  try {
    await within(timeout, perform());
  } catch (error) {
    const failure = explain(error, subject, calls);
    // The first failure is the one to report, and an adapter that hung may never close.
    await within(1000, closeAll()).catch(() => {});
    throw failure;
  }
}

function sceneOf(adapter: FsAdapter, subject: Case, calls: string[], make: () => Promise<FsAdapter>): Scene {
  const fs = recorded(adapter, calls) as Subject;
  const holds = async (sketch: Sketch) => {
    calls.push("read the whole tree");
    equal(await sketchOf(adapter), withParents(sketch), "the tree");
  };
  return {
    fs,
    read: async (path) => decode(await fs.readFile(path)),
    write: (path, text) => fs.writeFile(path, bytes(text)),
    holds,
    unchanged: () => holds(subject.tree ?? {}),
    twin: async () => recorded(await make(), calls, "twin.") as Subject,
  };
}

function within(milliseconds: number, work: Promise<void>): Promise<void> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Mismatch("an answer", `none within ${milliseconds} ms`)), milliseconds);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

function explain(error: unknown, subject: Case, calls: string[]): Error {
  const mismatch = error instanceof Mismatch ? error : new Mismatch("success", show(error), { cause: error });
  const shown = calls.length > CALLS_SHOWN ? ["…", ...calls.slice(-CALLS_SHOWN)] : calls;
  const paths = Object.keys(subject.tree ?? {});
  const given = paths.length > 0 ? paths.slice(0, CALLS_SHOWN).join(" ") : "an empty tree";
  const done = shown.length > 0 ? shown.join("\n      ") : "create(tree)";
  return new Error(`Given: ${given}\nDone: ${done}\n${mismatch.message}`, { cause: mismatch.cause });
}
