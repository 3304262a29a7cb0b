import type { Conflict, Snapshot } from "./protocol.js";

export type Tab = "files" | "conflicts" | "changes";

export interface State extends Snapshot {
  conflicts: Conflict[];
  /** Whether more conflicts may still be found. */
  comparing: boolean;
  tab: Tab;
  filter: string;
  /** Open directories. */
  expanded: ReadonlySet<string>;
  selected: string | undefined;
}

/** All that the page shows. Change it only through `update`. */
export const state: State = {
  mounts: [],
  ignoreCase: true,
  paths: [],
  changes: [],
  conflicts: [],
  comparing: true,
  tab: "files",
  filter: "",
  expanded: new Set(),
  selected: undefined,
};

const views: { keys: (keyof State)[]; render(): void }[] = [];

/** Renders whenever one of `keys` is updated. */
export function observe(keys: (keyof State)[], render: () => void): void {
  views.push({ keys, render });
}

export function update(changed: Partial<State>): void {
  Object.assign(state, changed);
  for (const { keys, render } of views) if (keys.some((key) => key in changed)) render();
}
