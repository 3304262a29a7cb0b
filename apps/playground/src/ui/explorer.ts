import { type ChangeEntry, parentPath } from "@stratafs/contract";
import { addExample, remove, rename } from "../actions.js";
import { call } from "../client.js";
import { observe, state, type Tab, update } from "../state.js";
import { button, byId, emptyState } from "./dom.js";
import { drawRow, listRows, type Row } from "./rows.js";
import { VirtualList } from "./virtual-list.js";

const TABS: Tab[] = ["files", "conflicts", "changes"];

const viewport = byId("list");
let rows: Row[] = [];
let changes = new Map<string, ChangeEntry>();
/** Each file's mounts. They are asked for only when its row comes into view. */
let providers = new Map<string, string[] | undefined>();
/** The last answers, shown until new ones arrive so that the colours do not blink. */
let earlierProviders = providers;
/** One request runs at a time, so that rows which scroll past meanwhile are never asked about. */
let asking = false;

const list = new VirtualList(viewport, (start, end) => {
  const shown = rows.slice(start, end);
  if (state.tab === "files") askForProviders(shown);
  viewport.removeAttribute("aria-activedescendant");
  return shown.map((row, offset) => {
    const known = providers.get(row.path) ?? earlierProviders.get(row.path);
    const drawn = drawRow(row, known, row.conflict ? undefined : changes.get(row.path));
    drawn.id = `row-${start + offset}`;
    drawn.onclick = () => choose(row);
    if (row.path === state.selected) viewport.setAttribute("aria-activedescendant", drawn.id);
    return drawn;
  });
});

async function askForProviders(shown: Row[]): Promise<void> {
  const answers = providers;
  const paths = shown.filter((row) => !row.directory && !answers.has(row.path)).map((row) => row.path);
  if (asking || paths.length === 0) return;
  asking = true;
  // It fails if the mounts change meanwhile, and then the new snapshot asks again.
  const found = await call("providers", paths).catch(() => []);
  for (const [index, path] of paths.entries()) answers.set(path, found[index]);
  asking = false;
  list.redraw();
}

function toggle(path: string): void {
  const expanded = new Set(state.expanded);
  if (!expanded.delete(path)) expanded.add(path);
  update({ expanded });
}

function choose({ path, directory, depth }: Row): void {
  update({ selected: path });
  if (directory && depth) toggle(path);
  // On a narrow screen the detail is below the list.
  else byId("detail").scrollIntoView({ block: "nearest" });
}

function onKey(event: KeyboardEvent): void {
  const index = rows.findIndex(({ path }) => path === state.selected);
  const row = rows[index];
  const go = (to: number) => update({ selected: rows[Math.max(0, Math.min(to, rows.length - 1))]?.path });
  const open = row?.directory && state.expanded.has(row.path);
  const editable = state.tab === "files" && row;
  const action = {
    ArrowDown: () => go(index + 1),
    ArrowUp: () => go(index - 1),
    PageDown: () => go(index + list.page),
    PageUp: () => go(index - list.page),
    Home: () => go(0),
    End: () => go(rows.length),
    ArrowRight: () => row?.depth && row.directory && (open ? go(index + 1) : toggle(row.path)),
    ArrowLeft: () =>
      row?.depth && (open ? toggle(row.path) : row.depth > 1 && update({ selected: parentPath(row.path) })),
    Enter: () => (row?.directory ? choose(row) : byId("detail").querySelector<HTMLElement>(".content > *")?.focus()),
    F2: () => editable && rename(row.path),
    Delete: () => editable && remove(row.path),
  }[event.key];
  if (!action || event.altKey) return;
  event.preventDefault();
  action();
}

function whyEmpty(): Node[] {
  if (state.mounts.length === 0) return [];
  if (state.tab === "conflicts" && state.comparing) return emptyState("Comparing the mounts…", "");
  if (state.filter) return emptyState("No match", "No path here contains that text.");
  if (state.tab === "conflicts") return emptyState("No conflicts", "No file is in more than one mount.");
  if (state.tab === "changes") return emptyState("Nothing pending", "Edits wait here until you apply or discard them.");
  if (state.mounts.length > 1) return emptyState("No files", "Switch a mount on, or drop another.");
  const invitation = emptyState("Nothing is mounted", "Drop a game's archives and your mods to see them as one tree.");
  return [...invitation, button("Load the example", addExample, { className: "primary" })];
}

function showTabs(): void {
  const files = state.paths.reduce((sum, path) => sum + Number(!path.endsWith("/")), 0);
  const counts = { files, conflicts: state.conflicts.length, changes: state.changes.length };
  for (const tab of TABS) {
    const control = byId(`tab-${tab}`);
    control.ariaSelected = String(tab === state.tab);
    control.tabIndex = tab === state.tab ? 0 : -1;
    const count = counts[tab].toLocaleString("en");
    const growing = tab === "conflicts" && state.comparing;
    (control.lastElementChild as Element).textContent = growing ? `${counts[tab] ? count : ""}…` : count;
  }
}

/** The middle pane: the merged tree, the conflicts and the pending changes. */
export function showExplorer(): void {
  const filter = byId<HTMLInputElement>("filter");
  filter.oninput = () => update({ filter: filter.value });
  viewport.tabIndex = 0;
  viewport.onkeydown = onKey;
  for (const [index, tab] of TABS.entries()) {
    byId(`tab-${tab}`).onclick = () => {
      update({ tab });
      update({ selected: rows.find(({ path }) => path === state.selected)?.path });
    };
    byId(`tab-${tab}`).onkeydown = ({ key }) => {
      const step = { ArrowRight: 1, ArrowLeft: TABS.length - 1 }[key];
      if (!step) return;
      const next = byId(`tab-${TABS[(index + step) % TABS.length]}`);
      next.focus();
      next.click();
    };
  }

  observe(["paths"], () => {
    earlierProviders = providers;
    providers = new Map();
  });
  observe(["paths", "changes", "conflicts", "tab"], showTabs);
  const showRows = () => {
    rows = listRows();
    changes = new Map(state.changes.map((change) => [change.path, change]));
    if (filter.value !== state.filter) filter.value = state.filter;
    viewport.role = rows[0]?.depth ? "tree" : "listbox";
    viewport.setAttribute("aria-labelledby", `tab-${state.tab}`);
    byId("list-empty").hidden = rows.length > 0;
    byId("list-empty").replaceChildren(...whyEmpty());
    list.redraw(rows.length);
  };
  observe(["paths", "changes", "tab", "filter", "expanded"], showRows);
  observe(["conflicts"], () => state.tab === "conflicts" && showRows());
  observe(["filter", "tab"], () => list.reveal(0));
  observe(["selected"], () => {
    const index = rows.findIndex(({ path }) => path === state.selected);
    if (index >= 0) list.reveal(index);
    list.redraw();
  });
}
