import type { Entry } from "@stratafs/engine";
import type { Mounted } from "./mount.js";

const MAX_REMEMBERED = 100_000;

/** Gives entries ids that differ between mounts and survive a copy-up, for the latest copies. */
export class EntryIds {
  private readonly inherited = new Map<string, string>();

  of(mount: Mounted, { id }: Entry): string | undefined {
    if (id === undefined) return undefined;
    const own = `${mount.name}:${id}`;
    return (this.inherited.size > 0 && this.inherited.get(own)) || own;
  }

  inherit(mount: Mounted, copy: Entry, original: string | undefined): void {
    if (copy.id === undefined || original === undefined) return;
    if (this.inherited.size >= MAX_REMEMBERED) this.inherited.delete(this.inherited.keys().next().value as string);
    this.inherited.set(`${mount.name}:${copy.id}`, original);
  }
}
