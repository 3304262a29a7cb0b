import { button, element, visible } from "./dom.js";

/** Resolves to whether the user went ahead. */
function open(title: string, body: HTMLElement, accept: string, className: string): Promise<boolean> {
  const buttons = element(
    "div",
    { className: "buttons" },
    button("Cancel", () => dialog.close()),
    element("button", { className, value: "yes" }, accept),
  );
  const form = element("form", { method: "dialog" }, element("h2", {}, title), body, buttons);
  const dialog: HTMLDialogElement = element("dialog", { ariaLabel: title }, form);
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve) =>
    dialog.addEventListener("close", () => {
      dialog.remove();
      resolve(dialog.returnValue === "yes");
    }),
  );
}

/** Asks before something is lost. */
export function confirm(title: string, text: string, accept: string): Promise<boolean> {
  return open(title, element("p", {}, visible(text)), accept, "primary danger");
}

/** Asks for a path, with the name in `suggestion` selected up to its extension. */
export async function askForPath(title: string, suggestion: string, accept: string): Promise<string | undefined> {
  const input = element("input", { value: suggestion, required: true, spellcheck: false });
  const accepted = open(title, element("label", {}, "Path", input), accept, "primary");
  const name = suggestion.lastIndexOf("/") + 1;
  const extension = suggestion.lastIndexOf(".");
  input.setSelectionRange(name, extension > name ? extension : suggestion.length);
  return (await accepted) ? input.value : undefined;
}
