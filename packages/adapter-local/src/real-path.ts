import fs from "node:fs";

type Listener = (real: boolean) => void;

/** Linux's flag to name an entry by a descriptor without opening it. Node has no constant for it. */
const O_PATH = 0o10000000;
/**
 * `realpath` walks the whole prefix again for each name. From this many names on it is quicker to ask Linux where a
 * descriptor is, which takes three calls at any depth. On the thread pool, each of them costs a wait.
 */
const DEEP = { blocking: /^(?:\/[^/]+){9}/, pooled: /^(?:\/[^/]+){32}/ };
const LINUX = process.platform === "linux";

const placeOf = (fd: number) => `/proc/self/fd/${fd}`;

/** Whether a path holds no link. It throws if the path leads nowhere. */
export function isRealPathSync(host: string): boolean {
  return ((LINUX && DEEP.blocking.test(host) && byDescriptor(host)) || fs.realpathSync.native(host)) === host;
}

/** The real path, or `undefined` where there is no /proc. */
function byDescriptor(host: string): string | undefined {
  const fd = fs.openSync(host, O_PATH);
  try {
    return fs.readlinkSync(placeOf(fd));
  } catch {
    return undefined;
  } finally {
    fs.closeSync(fd);
  }
}

function ask(host: string, listener: Listener): void {
  const byName = () => fs.realpath.native(host, (_error, real) => listener(real === host));
  const onOpen = (error: unknown, fd: number) => {
    if (error) byName();
    else fs.readlink(placeOf(fd), (error, real) => fs.close(fd, () => (error ? byName() : listener(real === host))));
  };
  if (LINUX && DEEP.pooled.test(host)) fs.open(host, O_PATH, onOpen);
  else byName();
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
