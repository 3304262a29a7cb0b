import { apply, createFile, discard, download, mount, start } from "./actions.js";
import { call } from "./client.js";
import { observe, state, update } from "./state.js";
import { showDetail } from "./ui/detail.js";
import { byId, counted } from "./ui/dom.js";
import { showExplorer } from "./ui/explorer.js";
import { showMounts } from "./ui/mounts.js";
import { showProgress } from "./ui/notices.js";
import { readDrop, readPickedFolder } from "./uploads.js";

const onClick = (id: string, action: () => unknown) => byId(id).addEventListener("click", action);

function acceptPicks(button: string, picker: string, take: (files: File[]) => unknown): void {
  const input = byId<HTMLInputElement>(picker);
  onClick(button, () => input.click());
  input.addEventListener("change", () => {
    take([...(input.files ?? [])]);
    input.value = "";
  });
}

function acceptDrops(): void {
  const overlay = byId("drop-overlay");
  const onFound = (count: number) => showProgress({ label: `Found ${counted(count, "file")}` });
  const welcome = (event: DragEvent) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    overlay.hidden = false;
  };
  addEventListener("dragenter", welcome);
  addEventListener("dragover", welcome);
  addEventListener("dragleave", ({ relatedTarget }) => {
    if (!relatedTarget) overlay.hidden = true;
  });
  addEventListener("drop", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    overlay.hidden = true;
    mount(readDrop(event.dataTransfer.items, onFound));
  });
}

function showButtons(): void {
  const pending = state.changes.length;
  const enable = (id: string, enabled: unknown) => byId(id).toggleAttribute("disabled", !enabled);
  byId("pending").textContent = pending ? counted(pending, "pending change") : "No pending changes";
  byId("pending").classList.toggle("waiting", pending > 0);
  for (const id of ["review", "discard", "apply"]) enable(id, pending);
  enable("download-all", state.paths.length);
  enable("download-changes", pending || state.mounts[0]?.files);
}

onClick("new-file", createFile);
onClick("review", () => {
  update({ tab: "changes", filter: "", selected: state.changes[0]?.path });
  byId("list").focus();
});
onClick("discard", discard);
onClick("apply", apply);
onClick("download-all", () => download("downloadAll", "merged.zip"));
onClick("download-changes", () => download("downloadChanges", "changes.zip"));
onClick("cancel", () => call("cancel"));
acceptPicks("add-archives", "archive-picker", (files) =>
  mount(files.map((file) => ({ name: file.name, archive: file }))),
);
acceptPicks("add-folder", "folder-picker", (files) => mount(readPickedFolder(files)));
acceptDrops();

showMounts();
showExplorer();
showDetail();
observe(["changes", "paths"], showButtons);
update(state);
start();
