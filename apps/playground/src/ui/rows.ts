import { baseName, type ChangeEntry, type ChangeType, parentPath } from "@stratafs/contract";
import type { Conflict } from "../protocol.js";
import { state } from "../state.js";
import { colourOf, element, visible } from "./dom.js";

/** One line of the list. `depth` is there only in the tree. */
export interface Row {
  path: string;
  directory: boolean;
  depth?: number;
  conflict?: Conflict;
}

export const CHANGE_WORDS: Record<ChangeType, string> = {
  create: "new",
  update: "edited",
  delete: "deleted",
  rename: "renamed",
  chmod: "mode",
  chown: "owner",
  utimes: "touched",
};

/** The rows of the current tab that pass the filter. */
export function listRows(): Row[] {
  const wanted = state.filter.trim().toLowerCase().replaceAll("\\", "/");
  const passes = ({ path }: { path: string }) => path.toLowerCase().includes(wanted);
  if (state.tab === "changes") {
    return state.changes.filter(passes).map(({ path, entryType }) => ({ path, directory: entryType === "directory" }));
  }
  if (state.tab === "conflicts") {
    return state.conflicts.filter(passes).map((conflict) => ({ path: conflict.path, directory: false, conflict }));
  }
  if (!wanted) return treeRows();
  return state.paths
    .map((path) => ({ path, directory: false }))
    .filter((row) => !row.path.endsWith("/") && passes(row));
}

function treeRows(): Row[] {
  const rows: Row[] = [];
  let closed: string | undefined;
  for (const listed of state.paths) {
    if (closed && listed.startsWith(closed)) continue;
    const directory = listed.endsWith("/");
    const path = directory ? listed.slice(0, -1) : listed;
    rows.push({ path, directory, depth: path.split("/").length - 1 });
    if (directory && !state.expanded.has(path)) closed = listed;
  }
  return rows;
}

/** `providers` are the mounts that have the path, highest first, once they are known. */
export function drawRow(row: Row, providers: string[] | undefined, change: ChangeEntry | undefined): HTMLElement {
  const { path, directory, depth, conflict } = row;
  const [winner, ...shadowed] = conflict ? [conflict.winner, ...conflict.shadowed] : (providers ?? []);
  const folder = parentPath(path);
  const drawn = element(
    "div",
    {
      className: `row ${colourOf(change ? undefined : winner)}`,
      role: depth ? "treeitem" : "option",
      title: visible(path),
      ariaSelected: String(path === state.selected),
      ariaLevel: depth ? String(depth) : null,
      ariaExpanded: directory && depth ? String(state.expanded.has(path)) : null,
    },
    element("span", { className: directory ? "glyph directory" : "glyph file" }),
    element(
      "span",
      { className: "name" },
      visible(baseName(path)),
      !depth && folder !== "/" && element("small", {}, visible(folder)),
    ),
  );
  drawn.style.setProperty("--depth", String((depth ?? 1) - 1));

  if (conflict && !conflict.differs) drawn.append(element("span", { className: "hint" }, "identical"));
  if (change) drawn.append(element("span", { className: `chip change ${change.type}` }, CHANGE_WORDS[change.type]));
  else if (winner) {
    const over = `over ${visible(shadowed.join(", "))}`;
    const dots = shadowed.slice(0, 5).map((mount) => element("span", { className: `dot ${colourOf(mount)}` }));
    if (dots.length)
      drawn.append(element("span", { className: "dots", role: "img", title: over, ariaLabel: over }, ...dots));
    drawn.append(element("span", { className: "chip" }, visible(winner)));
  }
  return drawn;
}
