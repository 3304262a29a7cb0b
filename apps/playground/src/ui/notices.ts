import type { Progress } from "../protocol.js";
import { button, byId, element, formatSize, visible } from "./dom.js";

let running = 0;

/** Shows progress for as long as any work runs. The style sheet delays it, so that quick work does not flash. */
export async function whileBusy(work: () => Promise<void>): Promise<void> {
  if (running++ === 0) showProgress({ label: "Working" });
  document.body.ariaBusy = "true";
  try {
    await work();
  } finally {
    byId("progress").hidden = --running === 0;
    document.body.ariaBusy = String(running > 0);
  }
}

export function showProgress({ label, done = 0, total, bytes, cancellable }: Progress): void {
  const bar = byId("progress").querySelector("progress") as HTMLProgressElement;
  if (total) bar.value = done / total;
  else bar.removeAttribute("value");
  const text = visible(label);
  // Screen readers announce every assignment.
  if (byId("progress-label").textContent !== text) byId("progress-label").textContent = text;
  const format = bytes ? formatSize : (count: number) => count.toLocaleString("en");
  byId("progress-count").textContent = total ? `${format(done)} of ${format(total)}` : "";
  byId("cancel").hidden = !cancellable;
  byId("progress").hidden = running === 0;
}

/** Shows an error until the user dismisses it. The same one is shown once. */
export function showError(title: string, message: string): void {
  const notice: HTMLElement = element(
    "div",
    { className: "notice error", role: "alert" },
    element("p", {}, element("strong", {}, visible(title))),
    element("p", {}, visible(message)),
    button("Dismiss", () => notice.remove()),
  );
  const notices = byId("notices");
  if (![...notices.children].some((shown) => shown.textContent === notice.textContent)) notices.prepend(notice);
}
