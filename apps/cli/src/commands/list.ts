import { baseName, childPath, normalizePath, parentPath } from "@stratafs/contract";
import { type ListingOptions, printResult } from "../terminal/output.js";
import { count, formatSize, formatTime, paint, table, visible } from "../terminal/text.js";
import { type Description, describe, nameLabel, originLabel } from "../view/describe.js";
import { type Context, MOUNT_PREFIX, openView, type View } from "../view/view.js";

export async function ls(context: Context, paths: string[], options: ListingOptions & { long?: boolean }) {
  const view = await openView(context);
  const entries: Description[] = [];
  for (const path of paths.length > 0 ? paths.map(absolute) : ["/"]) {
    if (!(await leadsToDirectory(view, path))) entries.push(await describe(view, path));
    else for (const { name } of await view.fs.readdir(path)) entries.push(await describe(view, childPath(path, name)));
  }
  // Names alone would not tell several directories apart.
  const nameOf = ({ path }: Description) => (paths.length > 1 ? path : baseName(path));
  await printResult(entries, options, () => {
    if (!options.long)
      return entries.map((entry) => paint(entry.type === "directory" ? "bold" : undefined, visible(nameOf(entry))));
    const rows = entries.map((entry) => [
      permissions(entry),
      String(entry.size),
      formatTime(entry.mtime),
      originLabel(view, entry),
      nameLabel(nameOf(entry), entry),
    ]);
    return table(rows, [1]);
  });
}

export async function tree(context: Context, top = "/", options: ListingOptions & { depth?: string }) {
  const depth = options.depth ? (await import("../program/values.js")).parseCount("--depth", options.depth) : Infinity;
  const view = await openView(context);
  const root = await describe(view, absolute(top));
  const entries: Description[] = [];
  const rows = [[nameLabel(root.path, root), originLabel(view, root)]];
  const visit = async (directory: string, indent: string, level: number) => {
    const children = level < depth ? await view.fs.readdir(directory) : [];
    for (const [index, { name }] of children.entries()) {
      const entry = await describe(view, childPath(directory, name));
      const last = index === children.length - 1;
      entries.push(entry);
      rows.push([paint("dim", indent + (last ? "└── " : "├── ")) + nameLabel(name, entry), originLabel(view, entry)]);
      if (entry.type === "directory") await visit(entry.path, indent + (last ? "    " : "│   "), level + 1);
    }
  };
  if (await leadsToDirectory(view, root.path)) await visit(root.path, "", 0);
  else entries.push(root);
  await printResult(entries, options, () => table(rows));
}

export async function stat(context: Context, path: string, options: ListingOptions) {
  const view = await openView(context);
  const { uid, gid } = await view.fs.lstat(path);
  await printResult({ ...(await describe(view, absolute(path))), uid, gid }, options, (entry) => {
    const fields = Object.entries({ ...entry, mtime: entry.mtime.toJSON() });
    return table(
      fields.filter(([, value]) => (value ?? false) !== false).map(([key, value]) => [key, visible(String(value))]),
    );
  });
}

export async function du(context: Context, top = "/", options: ListingOptions) {
  const view = await openView(context);
  const root = absolute(top);
  const total = { path: root, size: 0, files: 0 };
  const parts = new Map<string, typeof total>();
  const entries = (await leadsToDirectory(view, root)) ? await view.fs.walk(root) : [await describe(view, root)];
  for (const { path, type } of entries) {
    // Entries are sorted, so the first that belongs to no part is directly under the root.
    const part = parts.get(parentPath(path));
    if (type === "directory") parts.set(path, part ?? { path, size: 0, files: 0 });
    else {
      const { size } = await view.fs.lstat(path);
      for (const sum of part ? [part, total] : [total]) {
        sum.size += size;
        sum.files++;
      }
    }
  }
  await printResult([...new Set(parts.values()), total], options, (sums) =>
    table(
      sums.map(({ path, size, files }) => [formatSize(size), count(files, "file"), visible(path)]),
      [0, 1],
    ),
  );
}

/** A path in its usual form. One that names a mount, as `base.zip::maps` does, stays as it is. */
function absolute(path: string): string {
  return MOUNT_PREFIX.test(path) ? path.replace(/(?<!::)\/+$/, "") : normalizePath(path);
}

async function leadsToDirectory({ fs }: View, path: string): Promise<boolean> {
  return (await fs.exists(path)) && (await fs.stat(path)).type === "directory";
}

/** "drwxr-xr-x". */
function permissions({ type, mode }: Description): string {
  const bits = Number.parseInt(mode, 8);
  const letters = [..."rwxrwxrwx"].map((letter, index) => (bits & (0o400 >> index) ? letter : "-"));
  for (const [index, special] of [..."sst"].entries()) {
    const place = index * 3 + 2;
    if (bits & (0o4000 >> index)) letters[place] = letters[place] === "x" ? special : special.toUpperCase();
  }
  return { file: "-", directory: "d", symlink: "l" }[type] + letters.join("");
}
