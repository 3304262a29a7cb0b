import { type AdapterCapabilities, foldCase, type Identity, isWithin } from "@stratafs/contract";
import { Refusal } from "@stratafs/engine";
import type { Mounted } from "./mount.js";
import { MountIndex } from "./mount-index.js";

/** The mounts of a stack at one moment, highest first. Mounting makes a new table. */
export class MountTable {
  readonly key: (text: string) => string;
  readonly readable: Mounted[];
  readonly writable: Mounted[];
  readonly index: MountIndex;
  readonly capabilities: AdapterCapabilities;

  constructor(
    readonly all: Mounted[],
    readonly caseSensitive: boolean,
  ) {
    this.key = caseSensitive ? (text) => text : foldCase;
    this.readable = all.filter(({ access }) => access.read);
    this.writable = all.filter(({ access }) => access.write);
    this.index = new MountIndex(this.readable, this.key);
    const writers = this.writable
      .filter((mount) => this.writerOf(mount.at) === mount)
      .map(({ store }) => store.capabilities);
    const anyWriter = (has: (writer: AdapterCapabilities) => boolean) => writers.length === 0 || writers.some(has);
    this.capabilities = {
      caseSensitive,
      readOnly: writers.length === 0,
      permissions: anyWriter((writer) => writer.permissions),
      symlinks: anyWriter((writer) => writer.symlinks),
      times: anyWriter((writer) => writer.times !== false),
      atomicRename: writers.every((writer) => writer.atomicRename !== false),
      exactVersions: all.every(({ store }) => store.capabilities.exactVersions || store.capabilities.immutable),
    };
  }

  with(mount: Mounted): MountTable {
    return new MountTable(
      [mount, ...this.all].sort((a, b) => b.priority - a.priority),
      this.caseSensitive,
    );
  }

  without(mount: Mounted): MountTable {
    return new MountTable(
      this.all.filter((each) => each !== mount),
      this.caseSensitive,
    );
  }

  get identity(): Identity | undefined {
    return this.writable[0]?.adapter.identity;
  }

  covers(mount: Mounted, path: string): boolean {
    return isWithin(this.key(mount.at), this.key(path));
  }

  /** The mount that takes the writes to a path. */
  writerOf(path: string): Mounted {
    const mount = this.writable.find((each) => this.covers(each, path));
    if (!mount) throw new Refusal("EROFS", "no writable mount covers it. Mount one there");
    return mount;
  }

  /** The readable ones among `mounts` that are higher, or lower, than a mount. */
  beside(mount: Mounted, side: "above" | "below", mounts: Mounted[]): Mounted[] {
    const rank = this.all.indexOf(mount);
    return mounts.filter((each) => (side === "above" ? this.all.indexOf(each) < rank : this.all.indexOf(each) > rank));
  }
}
