import { childPath, compareNames } from "@stratafs/contract";
import type { Entry, Overlay } from "@stratafs/engine";
import type { Header } from "../reading/directory.js";
import type { ZipArchive } from "../reading/open.js";

/** An entry of the archive to be written. */
export interface Planned {
  path: string;
  entry: Entry;
  /** The old entry whose content it still has. */
  from: Header | undefined;
  /** Whether even its name and metadata are as they were. */
  untouched: boolean;
}

/**
 * The entries of a view over an archive. Paths that the archive had keep their order, on which EPUB and JAR depend, and
 * new ones follow by name.
 */
export async function planEntries(view: Overlay, { store, directory }: ZipArchive): Promise<Planned[]> {
  const planned: (Planned & { place: number })[] = [];
  const visit = async (path: string) => {
    const entry = await view.lookup(path);
    if (!entry) return;
    const origin = view.origin(path);
    const old = origin === undefined ? undefined : await store.lookup(origin);
    const same = (field: "mode" | "uid" | "gid" | "mtimeMs") => old?.[field] === entry[field];
    const untouched = old?.node.path === path && same("mode") && same("uid") && same("gid") && same("mtimeMs");
    const from = old?.node.header;
    const children = entry.type === "directory" ? await view.list(path, entry) : [];
    const staysImplied = untouched && from === undefined && children.length > 0;
    if (path === "/" ? from !== undefined && untouched : !staysImplied) {
      const before = store.index.find(path)?.header;
      planned.push({ path, entry, from, untouched, place: before === undefined ? Infinity : directory.offset(before) });
    }
    for (const { name } of children) await visit(childPath(path, name));
  };
  await visit("/");
  return planned.sort((a, b) => a.place - b.place || compareNames(a.path, b.path));
}
