import { state } from "../state.js";

type Child = Node | string | false | undefined;

/** Makes an element. Strings become text nodes: nothing in the playground is ever parsed as HTML. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children.filter((child): child is Node | string => Boolean(child)));
  return made;
}

export function button(label: string, onclick: () => unknown, properties: Partial<HTMLButtonElement> = {}) {
  return element("button", { type: "button", onclick, ...properties }, label);
}

export function byId<Found extends HTMLElement = HTMLElement>(id: string): Found {
  return document.getElementById(id) as Found;
}

/** A name with its control and direction characters spelled out, so that it cannot pass for another. */
export function visible(name: string): string {
  return name.replace(/[\p{Cc}\p{Bidi_Control}]/gu, (hidden) => `\\u{${hidden.charCodeAt(0).toString(16)}}`);
}

/** The class that gives an element a mount's colour. */
export function colourOf(mount: string | undefined): string {
  return `colour-${state.mounts.find(({ name }) => name === mount)?.colour ?? "none"}`;
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/** The title and text of a pane that has nothing else to show. */
export function emptyState(title: string, text: string): Node[] {
  return [element("strong", {}, title), element("p", {}, text)];
}

export function formatSize(bytes: number): string {
  const power = Math.min(Math.floor(Math.log2(bytes || 1) / 10), 3);
  return power ? `${Number((bytes / 1024 ** power).toFixed(1))} ${" KMG"[power]}iB` : counted(bytes, "byte");
}
