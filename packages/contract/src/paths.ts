const NEEDS_WORK = /\/\.{0,2}(?:\/|$)/;
const NON_ASCII = /[\u0080-\uffff]/;

/** The absolute form of a path, with `.`, `..` and extra slashes resolved as text. `..` stops at the root. */
export function normalizePath(path: string): string {
  if (path[0] === "/" && !NEEDS_WORK.test(path)) return path;
  const names: string[] = [];
  for (const name of path.split("/")) {
    if (name === "..") names.pop();
    else if (name !== "" && name !== ".") names.push(name);
  }
  return `/${names.join("/")}`;
}

/** The path of `name` in a normalized directory. */
export function childPath(directory: string, name: string): string {
  return directory === "/" ? `/${name}` : `${directory}/${name}`;
}

/** The directory that holds a normalized path. The root is its own parent. */
export function parentPath(path: string): string {
  return path.slice(0, path.lastIndexOf("/")) || "/";
}

/** The last name of a normalized path. The root's is empty. */
export function baseName(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** The names of a normalized path, from the top. The root has none. */
export function splitPath(path: string): string[] {
  return path === "/" ? [] : path.slice(1).split("/");
}

/** Whether a normalized path is `directory` or lies beneath it. */
export function isWithin(directory: string, path: string): boolean {
  return directory === "/" || (path.startsWith(directory) && (path[directory.length] ?? "/") === "/");
}

/** Where `path`, which is within `from`, ends up when `from` becomes `to`. */
export function rebasePath(path: string, from: string, to: string): string {
  return path === from ? to : childPath(to, path.slice(from === "/" ? 1 : from.length + 1));
}

/** The form in which names or paths are equal if they differ only in case or Unicode normal form. */
export function foldCase(text: string): string {
  // Going through upper case joins letters with two lower forms, such as the Greek sigma.
  return NON_ASCII.test(text) ? text.normalize("NFD").toUpperCase().toLowerCase() : text.toLowerCase();
}

/** Orders text by code unit, as listings are ordered. */
export function compareNames(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}
