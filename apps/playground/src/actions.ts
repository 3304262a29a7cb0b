// What the user can do. Each action reports its own failure and then shows the files as they are.
import { errorCode, parentPath, splitPath } from "@stratafs/contract";
import { call } from "./client.js";
import { findConflicts, forgetConflicts } from "./conflicts.js";
import { loadExample } from "./example.js";
import { MY_CHANGES, type Upload } from "./protocol.js";
import { state, update } from "./state.js";
import { askForPath, confirm } from "./ui/dialogs.js";
import { counted, element } from "./ui/dom.js";
import { showError, showProgress, whileBusy } from "./ui/notices.js";

/** A tree of at most this many entries starts with every directory open. */
const SMALL_TREE = 60;

async function refresh(): Promise<void> {
  const snapshot = await call("snapshot");
  const { paths } = snapshot;
  const opens = state.paths.length === 0 && paths.length <= SMALL_TREE;
  const expanded = opens ? new Set(paths.map((path) => path.replace(/\/$/, ""))) : state.expanded;
  const stays =
    state.tab === "changes"
      ? snapshot.changes.some((change) => change.path === state.selected)
      : paths.includes(state.selected ?? "") || paths.includes(`${state.selected}/`);
  update({ ...snapshot, expanded, selected: stays ? state.selected : undefined });
}

/** `failure` is the title of the error, should there be one. */
function act(failure: string, work: () => Promise<unknown>): Promise<void> {
  const report = (error: Error) => error.name !== "AbortError" && showError(failure, error.message);
  return whileBusy(async () => {
    await work().catch(report);
    await refresh().catch(report);
  });
}

/** An action that changes what the mounts hold or their order. */
export async function actOnMounts(failure: string, work: () => Promise<unknown>): Promise<void> {
  forgetConflicts();
  await act(failure, work);
  findConflicts();
}

export function start(): Promise<void> {
  return whileBusy(async () => {
    showProgress({ label: "Opening your files" });
    try {
      if (await call("start")) await addExample();
      else {
        await refresh();
        findConflicts();
      }
    } catch (error) {
      showError("Could not open this browser's storage", (error as Error).message);
    }
  });
}

export function mount(uploads: Upload[] | Promise<Upload[]>): Promise<void> {
  return actOnMounts("Could not read the files", async () => {
    for (const upload of await uploads) {
      await call("add", upload).catch((error: Error) => {
        if (error.name === "AbortError") throw error;
        showError(`Could not mount ${upload.name}`, error.message);
      });
    }
  });
}

export async function addExample(): Promise<void> {
  await mount(loadExample());
  if (state.paths.includes("/images/harbour.png")) update({ selected: "/images/harbour.png" });
}

export async function removeMount(name: string): Promise<void> {
  const warning = "Every edit that you have applied will be lost. Your archives and folders stay.";
  if (name === MY_CHANGES && !(await confirm(`Empty ${name}?`, warning, "Empty"))) return;
  await actOnMounts(`Could not remove ${name}`, () => call("removeMount", name));
}

/** Selects a path in the tree, opening the directories above it. */
function reveal(path: string): void {
  const above = splitPath(parentPath(path)).map((_, depth, names) => `/${names.slice(0, depth + 1).join("/")}`);
  update({ tab: "files", filter: "", selected: path, expanded: new Set([...state.expanded, ...above]) });
}

export async function createFile(): Promise<void> {
  const { selected = "/", paths } = state;
  const directory = paths.includes(`${selected}/`) ? selected : parentPath(selected);
  const path = await askForPath("New file", `${directory.replace(/\/$/, "")}/untitled.txt`, "Create");
  if (path) await act("Could not create the file", async () => reveal(await call("place", path)));
}

export async function rename(from: string): Promise<void> {
  const path = await askForPath("Rename or move", from, "Rename");
  if (path && path !== from) await act("Could not rename", async () => reveal(await call("place", path, from)));
}

export const remove = (path: string) => act("Could not delete", () => call("remove", path));

export const revert = (path: string) => act("Could not revert", () => call("revert", path));

export async function discard(): Promise<void> {
  const title = `Discard ${counted(state.changes.length, "pending change")}?`;
  if (await confirm(title, "This cannot be undone.", "Discard")) await act("Could not discard", () => call("discard"));
}

export function apply(): Promise<void> {
  return actOnMounts("Nothing was applied", async () => {
    try {
      await call("apply", false);
    } catch (error) {
      if (errorCode(error) !== "ECONFLICT") throw error;
      const text = "A file that you changed has since been replaced or removed in the mounts. Your version would win.";
      if (await confirm("The mounts changed under your edit", text, "Apply anyway")) await call("apply", true);
    }
  });
}

export function download(method: "downloadAll" | "downloadChanges", name: string): Promise<void> {
  return whileBusy(async () => {
    try {
      const href = URL.createObjectURL(await call(method));
      element("a", { href, download: name }).click();
      setTimeout(() => URL.revokeObjectURL(href), 60_000);
    } catch (error) {
      if ((error as Error).name !== "AbortError") showError("Could not make the ZIP", (error as Error).message);
    }
  });
}
