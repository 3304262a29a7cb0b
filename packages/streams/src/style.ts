import { FsError, type OpenFlags } from "@stratafs/contract";
import { buffered, writeThrough } from "./buffer.js";
import type { Device, Traits } from "./device.js";

/** How to open a file. */
export interface OpenStyle {
  /** What this stream may do. By default it reads an existing file, and writes one that is opened in any other way. */
  access?: "read" | "write" | "both";
  /**
   * The file must be there ("existing", the default), is created or emptied ("create"), is created if it is missing
   * ("ensure"), is that and also takes every write at its end ("append"), or must not be there ("new").
   */
  open?: "existing" | "create" | "ensure" | "append" | "new";
  /** What other streams on the same adapter may do with the file meanwhile. The default is "both". */
  share?: "none" | "read" | "both";
  /**
   * The buffer: 64 KiB for "sequential" (the default) and 4 KiB for "random". With "write-through", each write is
   * durable when it resolves.
   */
  cache?: "sequential" | "random" | "write-through";
}

/** The usual styles. Readers share the file with other readers, and writers with nobody, unless the name says so. */
export const styles = {
  readExisting: { access: "read", open: "existing", share: "read" },
  readShared: { access: "read", open: "existing", share: "both" },
  writeExisting: { access: "write", open: "existing", share: "none" },
  writeCreate: { access: "write", open: "create", share: "none" },
  writeAppending: { access: "write", open: "append", share: "none" },
  writeNew: { access: "write", open: "new", share: "none" },
  readWriteExisting: { access: "both", open: "existing", share: "none" },
  readWriteCreate: { access: "both", open: "create", share: "none" },
  readWriteEnsure: { access: "both", open: "ensure", share: "none" },
} as const satisfies Record<string, OpenStyle>;

/** A style with nothing left to default. */
export type FullStyle = Required<OpenStyle>;

const CHOICES: { [Part in keyof FullStyle]: FullStyle[Part][] } = {
  access: ["read", "write", "both"],
  open: ["existing", "create", "ensure", "append", "new"],
  share: ["none", "read", "both"],
  cache: ["sequential", "random", "write-through"],
};

const FLAGS = { r: "existing", w: "create", wx: "new", a: "append", ax: "append" } as const;

/** Spells out a flag string or a style, and refuses one that makes no sense. */
export function fullStyle(given: OpenFlags | OpenStyle, path: string): FullStyle {
  const invalid = (reason: string) => new FsError("EINVAL", { path, syscall: "open", reason });
  if (typeof given === "string") {
    if (!/^(r|[wa]x?)\+?$/.test(given)) throw invalid(`'${given}' is not one of r, w, wx, a and ax, with or without +`);
    const open = FLAGS[given.replace("+", "") as keyof typeof FLAGS];
    return fullStyle(given.endsWith("+") ? { open, access: "both" } : { open }, path);
  }
  const { open = "existing", share = "both", cache = "sequential" } = given;
  const style: FullStyle = { open, share, cache, access: given.access ?? (open === "existing" ? "read" : "write") };
  for (const [part, choices] of Object.entries<string[]>(CHOICES)) {
    const choice = style[part as keyof FullStyle];
    if (!choices.includes(choice)) throw invalid(`${part} is '${choice}', not one of ${choices.join(", ")}`);
  }
  if (style.access === "read" && open !== "existing" && open !== "ensure") {
    throw invalid(`open '${open}' needs access 'write' or 'both'`);
  }
  return style;
}

/** The flags that come nearest to a style. For "ensure" they need the file to be there. */
export function flagsOf({ access, open }: FullStyle): OpenFlags {
  if (open === "existing" || open === "ensure") return access === "read" ? "r" : "r+";
  return `${({ create: "w", append: "a", new: "wx" } as const)[open]}${access === "both" ? "+" : ""}`;
}

/** What a device that is opened in a style allows. */
export function traitsOf({ access, open }: FullStyle, path: string): Traits {
  return { path, readable: access !== "write", writable: access !== "read", appends: open === "append" };
}

/** A device behind the buffer that a style asks for. */
export function cached(device: Device, { cache }: FullStyle): Device {
  const buffer = buffered(device, cache === "sequential" ? 65_536 : 4096);
  return cache === "write-through" ? writeThrough(buffer) : buffer;
}
