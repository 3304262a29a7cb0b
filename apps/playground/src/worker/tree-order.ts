import { parentPath, type WalkEntry } from "@stratafs/contract";

const { compare } = new Intl.Collator("en", { numeric: true });

/** Orders a walk as file managers show it: directories first, each followed by what it holds. */
export function inTreeOrder(entries: WalkEntry[]): string[] {
  const children = new Map<string, WalkEntry[]>();
  for (const entry of entries) {
    const siblings = children.get(parentPath(entry.path));
    if (siblings) siblings.push(entry);
    else children.set(parentPath(entry.path), [entry]);
  }

  const paths: string[] = [];
  const visit = (directory: string) => {
    const held = (children.get(directory) ?? []).sort((a, b) => compare(a.path, b.path));
    for (const { path, type } of held) {
      if (type !== "directory") continue;
      paths.push(`${path}/`);
      visit(path);
    }
    for (const { path, type } of held) if (type !== "directory") paths.push(path);
  };
  visit("/");
  return paths;
}
