import type { Reply } from "./protocol.js";
import { showError, showProgress } from "./ui/notices.js";
import type { Workspace } from "./worker/workspace.js";

const worker = new Worker(new URL("./worker/serve.ts", import.meta.url), { type: "module" });
const waiting = new Map<number, { resolve(value: unknown): void; reject(error: Error): void }>();
let lastId = 0;

worker.addEventListener("error", () => showError("The playground stopped", "Its worker failed. Reload the page."));
worker.addEventListener("message", ({ data }: MessageEvent<Reply>) => {
  if ("progress" in data) return showProgress(data.progress);
  if (data.error) waiting.get(data.id)?.reject(Object.assign(new Error(), data.error));
  else waiting.get(data.id)?.resolve(data.value);
  waiting.delete(data.id);
});

/** Calls a method of the workspace in the worker. */
export function call<Method extends keyof Workspace>(method: Method, ...args: Parameters<Workspace[Method]>) {
  return new Promise((resolve, reject) => {
    waiting.set(++lastId, { resolve, reject });
    worker.postMessage({ id: lastId, method, args });
  }) as Promise<Awaited<ReturnType<Workspace[Method]>>>;
}
