import type { ConflictReport } from "./protocol.js";
import { state, update } from "./state.js";
import { showError } from "./ui/notices.js";

let search: Worker | undefined;

/** Ends the search, whose mounts are about to change. */
export function forgetConflicts(): void {
  search?.terminate();
  search = undefined;
  update({ conflicts: [], comparing: true });
}

/** Lists the conflicts between the stored mounts, as they are found. */
export function findConflicts(): void {
  forgetConflicts();
  const worker = new Worker(new URL("./worker/find-conflicts.ts", import.meta.url), { type: "module" });
  search = worker;
  worker.onmessage = ({ data: { found, done, error } }: MessageEvent<ConflictReport>) => {
    if (search !== worker) return;
    if (done) worker.terminate();
    if (error) showError("Could not compare the mounts", error);
    update({ conflicts: state.conflicts.concat(found), comparing: !done });
  };
}
