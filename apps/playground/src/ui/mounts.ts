import { actOnMounts, removeMount } from "../actions.js";
import { call } from "../client.js";
import { type MountInfo, MY_CHANGES } from "../protocol.js";
import { observe, state } from "../state.js";
import { button, byId, colourOf, counted, element, visible } from "./dom.js";

const DRAGGED = "application/x-stratafs-mount";

const move = (name: string, onto: string) => actOnMounts("Could not reorder", () => call("moveMount", name, onto));

function iconButton(icon: string, label: string, action: () => unknown, disabled = false): HTMLButtonElement {
  return button("", action, { className: `icon ${icon}`, title: label, ariaLabel: label, disabled });
}

function mountItem({ name, kind, enabled, files, problem }: MountInfo, index: number): HTMLElement {
  const shown = visible(name);
  const writable = name === MY_CHANGES;
  const summary = writable && !files ? "Applied edits go here" : `${kind} · ${counted(files, "file")}`;
  const text = element(
    "div",
    { className: "text" },
    element("strong", { title: shown }, shown),
    element("span", { className: problem ? "problem" : "" }, problem ?? summary),
  );
  const item = element("li", { className: `${colourOf(name)}${enabled ? "" : " off"}` });
  if (writable) {
    item.append(element("span", { className: "pin" }), text);
    if (files) item.append(iconButton("remove", `Empty ${shown}`, () => removeMount(name)));
    return item;
  }

  const above = index > 1 ? state.mounts[index - 1]?.name : undefined;
  const below = state.mounts[index + 1]?.name;
  const onchange = () => actOnMounts("Could not switch", () => call("switchMount", name, box.checked));
  const box = element("input", { type: "checkbox", checked: enabled, ariaLabel: `Use ${shown}`, onchange });
  item.append(
    box,
    text,
    iconButton("up", `Move ${shown} up`, () => above && move(name, above), !above),
    iconButton("down", `Move ${shown} down`, () => below && move(name, below), !below),
    iconButton("remove", `Remove ${shown}`, () => removeMount(name)),
  );
  item.draggable = true;
  item.ondragstart = (event) => event.dataTransfer?.setData(DRAGGED, name);
  item.addEventListener("dragover", (event) => event.dataTransfer?.types.includes(DRAGGED) && event.preventDefault());
  item.addEventListener("drop", ({ dataTransfer }) => {
    const dragged = dataTransfer?.getData(DRAGGED);
    if (dragged) move(dragged, name);
  });
  return item;
}

/** The list of mounts, and the choice of how names match. */
export function showMounts(): void {
  const list = byId("mount-list");
  observe(["mounts"], () => {
    const focused = list.contains(document.activeElement) ? document.activeElement?.ariaLabel : undefined;
    list.replaceChildren(...state.mounts.map(mountItem));
    if (!focused) return;
    // The keyboard stays with the mount that it moved, even when that has reached the end and its button is disabled.
    const again = [...list.querySelectorAll("button, input")].find((control) => control.ariaLabel === focused);
    const target = again?.matches(":disabled") ? again.parentElement?.querySelector("input") : again;
    ((target ?? byId("add-archives")) as HTMLElement).focus();
  });

  const box = byId<HTMLInputElement>("ignore-case");
  box.onchange = () => actOnMounts("Could not switch", () => call("setIgnoreCase", box.checked));
  observe(["ignoreCase", "changes"], () => {
    box.checked = state.ignoreCase;
    box.disabled = state.changes.length > 0;
    (box.parentElement as HTMLElement).title = box.disabled ? "Apply or discard the pending changes first" : "";
  });
}
