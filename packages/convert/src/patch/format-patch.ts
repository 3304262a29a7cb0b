import type { ChangeEntry, FsAdapter } from "@stratafs/contract";
import { Tree } from "../trees/tree.js";
import { pairUp } from "./pairs.js";
import { formatSection, type PatchOptions } from "./section.js";

/**
 * Streams changes as a patch that `git apply` takes. For a layer: `formatPatch(layer.getChanges(), layer.base, layer)`.
 * What git does not track is left out: empty directories, owners, times, and mode bits other than "executable".
 */
export function formatPatch(
  changes: readonly ChangeEntry[],
  before: FsAdapter,
  after: FsAdapter,
  options: PatchOptions = {},
): ReadableStream<Uint8Array> {
  const encoder = new TextEncoder();
  const pieces = (async function* () {
    for (const pair of await pairUp(changes, new Tree(before), new Tree(after))) yield* formatSection(pair, options);
  })();
  return new ReadableStream(
    {
      async pull(controller) {
        const { done, value } = await pieces.next();
        if (done) controller.close();
        else controller.enqueue(typeof value === "string" ? encoder.encode(value) : value);
      },
      async cancel() {
        await pieces.return();
      },
    },
    { highWaterMark: 0 },
  );
}
