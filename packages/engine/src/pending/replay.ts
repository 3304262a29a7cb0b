import type { Entry, Store, WritableStore } from "../store.js";
import { copyFile, entryAt, removeTree } from "../stores/transfer.js";
import { type Answer, run, type Task, wait } from "../task.js";
import { Contents } from "./contents.js";
import type { Step } from "./steps.js";

/** Carries out one step. `contents` is needed only for content that was spilled. */
export function* performStep(store: WritableStore, step: Step, contents: Contents): Task<void> {
  const { path } = step;
  const move = function* (from: string, to: string) {
    yield* wait(store.move(from, to, yield* entryAt(store, from), undefined));
  };
  switch (step.kind) {
    case "park":
      return yield* move(path, step.at);
    case "unpark":
      return yield* move(step.at, path);
    case "move":
      return yield* move(step.from, path);
    case "remove": {
      const entry = yield* wait(store.lookup(path));
      return entry && (yield* removeTree(store, path, entry));
    }
    case "put": {
      const existing: Entry | undefined = step.was && (yield* wait(store.lookup(path)));
      if (!step.content) return yield* wait(store.put(path, step.entry, existing));
      return yield* copyFile(yield* contents.source(step.content), store, path, step.entry, existing);
    }
    default:
      return yield* wait(store.setMetadata(path, yield* entryAt(store, path), step.metadata));
  }
}

/** Carries out the steps of a transaction that spilled nothing, with the store's own primitives. */
export function replay(store: Store, steps: Step[]): Answer<void> {
  const contents = new Contents();
  return run(
    (function* () {
      for (const step of steps) yield* performStep(store as WritableStore, step, contents);
    })(),
  );
}
