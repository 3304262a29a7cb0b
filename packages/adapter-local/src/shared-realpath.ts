import fs from "node:fs";

type Listener = (real: string | undefined) => void;

/** For each path that is being resolved, those who have asked since. */
const waiting = new Map<string, Listener[]>();

/**
 * `realpath` for many callers at once, as when a directory's files are read side by side. Nobody gets an answer that was
 * sought before they asked, so none is stale: those who come during one call share the next.
 */
export function sharedRealpath(host: string, listener: Listener): void {
  const next = waiting.get(host);
  if (next) next.push(listener);
  else resolveFor(host, [listener]);
}

function resolveFor(host: string, listeners: Listener[]): void {
  const next: Listener[] = [];
  waiting.set(host, next);
  fs.realpath.native(host, (_error, real) => {
    if (next.length > 0) resolveFor(host, next);
    else waiting.delete(host);
    for (const listener of listeners) listener(real);
  });
}
