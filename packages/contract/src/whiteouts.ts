/** In an OCI layer or a mount, an entry called `.wh.NAME` deletes `NAME` from the layers below. */
export const WHITEOUT_PREFIX = ".wh.";

/** A directory that holds an entry of this name hides what the layers below have in it. */
export const OPAQUE_WHITEOUT = ".wh..wh..opq";

/** Whether a name is reserved for whiteouts. */
export function isWhiteout(name: string): boolean {
  return name.startsWith(WHITEOUT_PREFIX);
}

/** The path of the whiteout that deletes a normalized path. */
export function whiteoutPath(path: string): string {
  const name = path.lastIndexOf("/") + 1;
  return path.slice(0, name) + WHITEOUT_PREFIX + path.slice(name);
}
