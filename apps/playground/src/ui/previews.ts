import { call } from "../client.js";
import type { Preview } from "../protocol.js";
import { update } from "../state.js";
import { decodeText, type TextFile } from "../text-file.js";
import { counted, element, emptyState, formatSize, visible } from "./dom.js";
import { showError } from "./notices.js";

/** Pixel formats only. SVG can carry scripts, so it is shown as the text that it is. */
export const IMAGE = /\.(png|jpe?g|gif|webp|avif|bmp|ico)$/i;

const DIFF_LINES = 2000;

/** The body of the detail pane, and the facts for the line under it. */
export interface Shown {
  content: HTMLElement;
  facts: string[];
}

export function message(title: string, text: string): HTMLElement {
  return element("div", { className: "empty" }, ...emptyState(title, visible(text)));
}

export async function showEntry(path: string, preview: Preview, editable: boolean): Promise<Shown> {
  const { type, size, bytes, target = "" } = preview;
  if (type === "directory")
    return { content: message("Folder", "Renaming or deleting it takes all that it holds."), facts: [] };
  if (type === "symlink") return { content: message("Symbolic link", `It leads to ${target}`), facts: [] };

  const facts = [formatSize(size)];
  const image = IMAGE.test(path) && (await decodeImage(bytes, path));
  if (image) {
    facts.push(`${image.naturalWidth} × ${image.naturalHeight}`);
    return { content: element("div", { className: "picture" }, image), facts };
  }
  const file = decodeText(bytes, size > bytes.length);
  if (!file)
    return { content: message("No preview", "This is neither text nor an image that the browser knows."), facts };
  facts.push(file.form);
  if (size > bytes.length) facts.push(`Showing the first ${formatSize(bytes.length)}`);
  const content = editor(path, editable ? file : { ...file, encode: undefined });
  return { content, facts: [...facts, content.readOnly ? "Read-only" : "Edits are staged as you type"] };
}

async function decodeImage(bytes: Uint8Array<ArrayBuffer>, path: string): Promise<HTMLImageElement | undefined> {
  // A pixel type, so that an SVG under another name is not run even if the picture is opened in a tab of its own.
  const src = URL.createObjectURL(new Blob([bytes], { type: "image/png" }));
  const image = element("img", { src, alt: visible(path) });
  try {
    await image.decode();
  } catch {
    return undefined;
  } finally {
    URL.revokeObjectURL(src);
  }
  const zoom = Math.min(Math.floor(480 / Math.max(image.naturalWidth, image.naturalHeight)), 8);
  if (zoom > 1) Object.assign(image, { width: image.naturalWidth * zoom, className: "zoomed" });
  return image;
}

function editor(path: string, { text, encode }: TextFile): HTMLTextAreaElement {
  const area = element("textarea", {
    value: text,
    readOnly: !encode,
    spellcheck: false,
    ariaLabel: "Content",
    wrap: "off",
  });
  area.setSelectionRange(0, 0);
  if (!encode) return area;
  area.oninput = () =>
    call("write", path, encode(area.value)).then(
      (changes) => update({ changes }),
      (error) => showError("Your edit was not saved", error.message),
    );
  return area;
}

/** A patch, coloured. Of git's header lines, only those that tell a reader something are kept. */
export function showDiff({ text, cut }: { text: string; cut: boolean }): Shown {
  const lines: HTMLElement[] = [];
  let inHunk = false;
  for (const line of text.split("\n").slice(0, -1)) {
    if (line.startsWith("diff --git ")) inHunk = false;
    else if (line.startsWith("@@")) inHunk = true;
    if (!inHunk && /^(index|similarity|---|\+\+\+) /.test(line)) continue;
    const className = (inHunk && { "+": "added", "-": "removed", " ": "same" }[line[0] ?? ""]) || "note";
    if (lines.push(element("div", { className }, line)) === DIFF_LINES) break;
  }
  if (lines.length === 0)
    return { content: message("No difference in content", "There are no lines to compare."), facts: [] };
  const count = (className: string) => lines.filter((line) => line.className === className).length;
  const facts =
    cut || lines.length === DIFF_LINES
      ? ["Showing the start of a long diff"]
      : [`${counted(count("added"), "line")} added`, `${count("removed")} removed`];
  return {
    content: element("div", { className: "diff", tabIndex: 0, role: "group", ariaLabel: "Diff" }, ...lines),
    facts,
  };
}
