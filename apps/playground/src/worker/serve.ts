// The worker's entry. All file work happens here, so that the page stays smooth whatever the size of the tree.
import type { FsError } from "@stratafs/contract";
import type { Progress, Reply, Request } from "../protocol.js";
import { Workspace } from "./workspace.js";

const READS = new Set(["providers", "preview", "diff"]);
const REPORT_EVERY_MS = 50;

const reply = (message: Reply) => postMessage(message);

let reportedAt = 0;
function report(progress: Progress): void {
  if (progress.total && performance.now() - reportedAt < REPORT_EVERY_MS) return;
  reportedAt = performance.now();
  reply({ progress });
}

/** Resolves when no other tab has the playground open, and keeps them waiting from then on. */
async function becomeOnlyTab(): Promise<void> {
  if (!navigator.locks) return;
  const notice = setTimeout(() => report({ label: "Waiting for the playground's other tab to close" }), 500);
  await new Promise((granted) => navigator.locks.request("stratafs-playground", () => new Promise(() => granted(0))));
  clearTimeout(notice);
}

const workspace = new Workspace(report);
let queue: Promise<unknown> = becomeOnlyTab();
/** Reads must see every earlier change, but need not wait for a download. */
let changed = queue;
let previous: Request | undefined;

addEventListener("message", ({ data: request }: MessageEvent<Request>) => {
  const { id, method, args } = request;
  // Typing can outrun the stage. A write that still waits is needless if the very next request replaces it.
  if (method === "write" && previous?.method === "write" && previous.args[0] === args[0]) previous.method = "changes";
  previous = request;

  const serve = async () => {
    try {
      reply({ id, value: await Reflect.apply(workspace[request.method as keyof Workspace], workspace, args) });
    } catch (error) {
      const { name, message, code } = error as FsError;
      reply({ id, error: { name, code, message: message || name } });
    }
  };
  if (method === "cancel") serve();
  else if (READS.has(method)) changed.then(serve);
  else {
    queue = queue.then(serve);
    if (!method.startsWith("download")) changed = queue;
  }
});
