import fs from "node:fs";

type Listener = (real: boolean) => void;

/** Linux's flag to name an entry by a descriptor without opening it. Node has no constant for it. */
const O_PATH = 0o10000000;
/** `realpath` walks the whole prefix again for each name, so beyond this many it is quicker to ask where a descriptor is. */
const DEEP = /^(?:\/[^/]+){24}/;

const isDeep = (host: string) => DEEP.test(host) && process.platform === "linux";
const placeOf = (fd: number) => `/proc/self/fd/${fd}`;

/** Whether a path exists and holds no link. It throws or answers false if it cannot tell. */
export function isRealPathSync(host: string): boolean {
  if (!isDeep(host)) return fs.realpathSync.native(host) === host;
  const fd = fs.openSync(host, O_PATH);
  try {
    return fs.readlinkSync(placeOf(fd)) === host;
  } finally {
    fs.closeSync(fd);
  }
}

function ask(host: string, listener: Listener): void {
  const compare = (_error: unknown, real: string | undefined) => listener(real === host);
  if (isDeep(host)) {
    fs.open(host, O_PATH, (error, fd) => {
      if (error) listener(false);
      else fs.readlink(placeOf(fd), (error, real) => fs.close(fd, () => compare(error, real)));
    });
  } else {
    fs.realpath.native(host, compare);
  }
}

/** For each path that is being resolved, those who have asked since. */
const waiting = new Map<string, Listener[]>();

/**
 * `isRealPathSync` for many callers at once, as when a directory's files are read side by side. Nobody gets an answer that
 * was sought before they asked, so none is stale: those who come during one call share the next.
 */
export function isRealPath(host: string, listener: Listener): void {
  const next = waiting.get(host);
  if (next) next.push(listener);
  else askFor(host, [listener]);
}

function askFor(host: string, listeners: Listener[]): void {
  const next: Listener[] = [];
  waiting.set(host, next);
  ask(host, (real) => {
    if (next.length > 0) askFor(host, next);
    else waiting.delete(host);
    for (const listener of listeners) listener(real);
  });
}
