import type { EntryType } from "@stratafs/contract";
import { paint, type Style, visible } from "../terminal/text.js";
import type { View } from "./view.js";

const MOUNT_STYLES: Style[] = ["cyan", "yellow", "magenta", "green", "blue", "red"];

/** An entry as listings show it. */
export interface Description {
  path: string;
  type: EntryType;
  size: number;
  /** In octal. */
  mode: string;
  mtime: Date;
  /** The mount that provides it. Null for what exists only in the stage, and for a directory that only leads to mounts. */
  mount: string | null;
  /** Whether a staged change made or altered it. */
  staged: boolean;
  /** A link's text. */
  target?: string;
}

/** Looks up what listings show of a path, without following a final link. */
export async function describe({ fs, layer, stack }: View, path: string): Promise<Description> {
  const { type, size, mode, mtime } = await fs.lstat(path);
  const mount = (await (layer ?? stack).which?.(path))?.mount ?? null;
  const change = layer?.getChangeDetail(path);
  return {
    path,
    type,
    size: type === "directory" ? 0 : size,
    mode: mode.toString(8).padStart(3, "0"),
    mtime,
    mount,
    staged: Boolean(change) || (layer !== undefined && mount === null && type !== "directory"),
    target: type === "symlink" ? await fs.readlink(path) : undefined,
  };
}

/** A mount's name, in its colour. */
export function mountLabel({ specs }: View, name: string): string {
  return paint(MOUNT_STYLES[[...specs.keys()].indexOf(name) % MOUNT_STYLES.length], visible(name));
}

/** Where an entry comes from. Directories merge, so no one mount is shown for them. */
export function originLabel(view: View, { type, mount, staged }: Description): string {
  if (staged) return paint("bold", "(staged)");
  return mount === null || type === "directory" ? "" : mountLabel(view, mount);
}

/** A name, with a slash after a directory and the text of a link. */
export function nameLabel(name: string, { type, target }: Description): string {
  if (type === "directory") return paint("bold", `${visible(name.replace(/\/$/, ""))}/`);
  return visible(target === undefined ? name : `${name} -> ${target}`);
}
