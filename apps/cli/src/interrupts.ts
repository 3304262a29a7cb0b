import { tell } from "./terminal/output.js";

const STATUSES = { SIGHUP: 129, SIGINT: 130, SIGTERM: 143 };
/** How many milliseconds `guarded` work may go on after a signal before the user is told why. */
const PATIENCE = 2000;
const controller = new AbortController();
let guards = 0;

/** Aborts at Ctrl-C, with the signal's name as its reason. */
export const interruption = controller.signal;

/** Makes a signal end the process, at once unless `guarded` work is running. A second one always ends it at once. */
export function listenForSignals(): void {
  for (const name of Object.keys(STATUSES)) {
    process.once(name, () => {
      controller.abort(name);
      if (guards === 0) process.exit(statusAfterSignal());
      if (process.stderr.isTTY) setTimeout(tell, PATIENCE, "still tidying up. A second Ctrl-C ends it at once").unref();
    });
  }
}

/** Runs work that must tidy up after a signal. It has to watch `interruption` itself. */
export async function guarded<T>(work: () => Promise<T>): Promise<T> {
  guards++;
  try {
    return await work();
  } finally {
    guards--;
  }
}

/** Runs a part of `guarded` work that only reads and may take long, such as opening a source. A signal ends it at once. */
export async function unguarded<T>(work: () => Promise<T>): Promise<T> {
  interruption.throwIfAborted();
  guards--;
  try {
    return await work();
  } finally {
    guards++;
  }
}

/** Says that the command was interrupted, and gives the status that shells expect. */
export function statusAfterSignal(): number {
  tell("interrupted; nothing was left half done");
  return STATUSES[interruption.reason as keyof typeof STATUSES];
}
