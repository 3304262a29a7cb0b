import { baseName, parentPath } from "@stratafs/contract";
import { remove, rename, revert } from "../actions.js";
import { call } from "../client.js";
import { observe, state } from "../state.js";
import { button, byId, colourOf, element, visible } from "./dom.js";
import { IMAGE, message, type Shown, showDiff, showEntry } from "./previews.js";

const pane = byId("detail");
/** Counts the requests, so that a slow answer never replaces a later one. */
let latest = 0;
/** Redraws the row of versions alone, so that the editor keeps its cursor. */
let redrawVersions = () => {};

function heading(path: string, ...buttons: HTMLElement[]): HTMLElement {
  const folder = element("span", {}, visible(parentPath(path).replace(/\/?$/, "/")));
  const title = element("h2", { title: visible(path) }, folder, visible(baseName(path)));
  return element("div", { className: "bar" }, title, element("div", { className: "buttons" }, ...buttons));
}

function body({ content, facts }: Shown): HTMLElement[] {
  const line = element("p", { className: "facts" }, facts.join(" · "));
  return [element("div", { className: "content" }, content), ...(facts.length ? [line] : [])];
}

/** A button for the pending edit, if there is one, and for each mount that has the path. The first is the merged view. */
function versions(path: string, mounts: string[], chosen: string | undefined): HTMLElement[] {
  const edited = state.changes.some((change) => change.path === path && change.type === "update");
  return (edited ? ["your edit", ...mounts] : mounts).flatMap((mount, index) => {
    const version = index === 0 ? undefined : mount;
    const choose = async () => {
      await render(version);
      pane.querySelector<HTMLElement>("[aria-pressed=true]")?.focus();
    };
    const control = button(visible(mount), choose, {
      className: `chip ${colourOf(mount)}`,
      ariaPressed: String(version === chosen),
    });
    return index > 1 ? control : [element("span", { className: "hint" }, index ? "shadows" : "From"), control];
  });
}

async function describeEntry(path: string, mount: string | undefined): Promise<HTMLElement[]> {
  const [mounts = []] = await call("providers", [path]);
  const shown = await call("preview", path, mount, IMAGE.test(path)).then(
    (preview) => showEntry(path, preview, !mount),
    (error) => ({ content: message("Cannot read this file", error.message), facts: [] }),
  );
  const row = element("div", { className: "versions" });
  const draw = () => row.replaceChildren(...versions(path, mounts, mount));
  draw();
  if (path === state.selected) redrawVersions = draw;
  const isFile = !state.paths.includes(`${path}/`);
  return [
    heading(
      path,
      button("Rename", () => rename(path)),
      button("Delete", () => remove(path)),
    ),
    ...(isFile && mounts.length ? [row] : []),
    ...body(shown),
  ];
}

async function describeChange(path: string): Promise<HTMLElement[]> {
  const undo = button("Revert", () => revert(path));
  return [heading(path, undo), ...body(showDiff(await call("diff", path)))];
}

async function render(mount?: string): Promise<void> {
  const { selected, tab } = state;
  const request = ++latest;
  let parts = [message("Nothing selected", "Choose a file to see where it comes from, and to edit it.")];
  if (selected) {
    const described = tab === "changes" ? describeChange(selected) : describeEntry(selected, mount);
    parts = await described.catch((error) => [heading(selected), message("Cannot show this", error.message)]);
  }
  if (request !== latest) return;
  const hadFocus = pane.contains(document.activeElement);
  pane.replaceChildren(...parts);
  if (hadFocus) byId("list").focus({ preventScroll: true });
}

/** The right pane: the selected entry, or its pending change. */
export function showDetail(): void {
  observe(["selected", "paths"], render);
  observe(["changes"], () => redrawVersions());
}
