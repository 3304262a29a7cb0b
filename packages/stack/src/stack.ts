import { type FsAdapter, isWhiteout, splitPath, type WhichResult } from "@stratafs/contract";
import { Adapter, type AdapterOptions, Refusal, run, toFsError, type WritableStore } from "@stratafs/engine";
import { AdapterStore, cleanPath, hasLongName, mountName } from "@stratafs/engine/internal";
import { conflictsUnder, type MountConflict } from "./conflicts.js";
import { FoldedStore } from "./folded-store.js";
import { MergedView } from "./merged-view.js";
import type { Mount, Mounted, MountOptions } from "./mount.js";
import { MountTable } from "./mount-table.js";
import { PlacedStore } from "./placed-store.js";
import { type StackEntry, StackState, StackStore } from "./stack-store.js";
import { difference } from "./watching.js";

/** Options of `Stack`. */
export interface StackOptions extends Pick<AdapterOptions, "busyTimeout"> {
  /** When false, names match ignoring case and Unicode normal form, even in mounts that tell them apart. */
  caseSensitive?: boolean | undefined;
}

/** Any number of adapters as one tree. Closing it flushes its mounts, and leaves them open. */
export class Stack extends Adapter {
  private readonly state: StackState;
  private readonly store: StackStore;
  /** For `name::path`: each mount that was asked for, as a stack of its own. */
  private readonly singles = new Map<Mounted, Stack>();
  private serial = 0;

  constructor({ caseSensitive = true, busyTimeout }: StackOptions = {}) {
    const state = new StackState(new MountTable([], caseSensitive));
    const store = new StackStore(state);
    super(store, { busyTimeout });
    this.state = state;
    this.store = store;
    this.route((path) => {
      const name = mountName(path);
      return name === undefined ? undefined : [this.singleOf(this.named(name)), `/${path.slice(name.length + 2)}`];
    });
  }

  /** Adds an adapter to the tree. */
  async mount(adapter: FsAdapter, options: MountOptions = {}): Promise<Mount> {
    const at = options.at ?? "/";
    await this.asking(at, () => checkMountable(adapter), "mount");
    return this.rearrange("mount", at, async () => {
      // With no wait left before the table changes, because two stacks may be mounting each other at once.
      if (contains(adapter, this)) throw new Refusal("ELOOP", "a stack cannot be mounted inside itself");
      const mount = this.prepare(adapter, options);
      await this.switchTo(this.state.table.with(mount), mount);
      for (const watch of this.state.watches) await run(watch.add(mount, ({ store }) => store));
      return mount.info;
    });
  }

  /** Takes a mount out of the tree, and leaves its adapter open. It is `EBUSY` while a handle or stream uses the mount. */
  unmount(nameOrMount: string | Mount): Promise<void> {
    const name = typeof nameOrMount === "string" ? nameOrMount : nameOrMount?.name;
    return this.rearrange("unmount", name, async () => {
      const mount = this.named(name);
      if (typeof nameOrMount !== "string" && nameOrMount.adapter !== mount.adapter)
        throw new Refusal("ENOENT", "it is not mounted here");
      const open = await this.openFileIn(mount);
      if (open !== undefined) throw new Refusal("EBUSY", `'${open}' is open. Close it first`);
      await this.singles.get(mount)?.close();
      this.singles.delete(mount);
      for (const watch of this.state.watches) watch.remove(mount);
      await this.switchTo(this.state.table.without(mount), mount);
    });
  }

  /** The mounts, highest first. */
  mounts(): Mount[] {
    return this.state.table.all.map(({ info }) => info);
  }

  /** The mount that provides an entry, and those that it shadows. Null if no mount has it. */
  async which(path: string): Promise<WhichResult<FsAdapter> | null> {
    const name = mountName(path);
    const single = this.state.table.all.find((mount) => mount.name === name);
    if (name !== undefined) return single ? this.singleOf(single).which(path.slice(name.length + 2)) : null;
    const canonical = await this.canonical(path);
    if (canonical === undefined) return null;
    const [winner, ...others] = await this.asking(path, () => run(this.store.view.providers(canonical)));
    if (!winner) return null;
    const { mount, spelled } = winner;
    const inner = `/${splitPath(spelled).slice(splitPath(mount.at).length).join("/")}`;
    return {
      mount: mount.name,
      shadowed: others.map((other) => other.mount.name),
      adapter: mount.adapter,
      path: inner,
    };
  }

  /** Each path that more than one mount provides, directory by directory in name order. */
  async *conflicts(): AsyncGenerator<MountConflict> {
    const all = conflictsUnder(this.store.view, "/");
    for (;;) {
      const { done, value } = await this.asking("/", () => all.next());
      if (done) return;
      yield value;
    }
  }

  override async close(): Promise<void> {
    for (const single of this.singles.values()) await single.close();
    await super.close();
  }

  private named(name: string): Mounted {
    const mount = this.state.table.all.find((each) => each.name === name);
    if (!mount) throw new Refusal("ENOENT", `no mount is called '${name}'`);
    return mount;
  }

  private singleOf(mount: Mounted): Stack {
    let single = this.singles.get(mount);
    if (!single) {
      single = new Stack({ caseSensitive: this.state.table.caseSensitive });
      single.state.table = single.state.table.with(
        single.prepare(mount.adapter, { name: mount.name, access: mount.access }),
      );
      this.singles.set(mount, single);
    }
    return single;
  }

  private prepare(adapter: FsAdapter, options: MountOptions): Mounted {
    const { table } = this.state;
    const taken = (name: string) => table.all.some((mount) => mount.name === name);
    do this.serial++;
    while (taken(`mount-${this.serial}`));
    const { name = `mount-${this.serial}`, priority = 0 } = options;
    if (typeof name !== "string" || !/^(?!.*::)[^/]*[^/:]$/s.test(name))
      throw new Refusal("EINVAL", `'${name}' cannot name a mount: it needs text with no '/' or '::'`);
    if (taken(name)) throw new Refusal("EEXIST", `a mount is called '${name}' already. Choose another name`);
    if (typeof priority !== "number" || Number.isNaN(priority))
      throw new Refusal("EINVAL", "the priority must be a number");
    const at = cleanPath(options.at ?? "/");
    if (hasLongName(at)) throw new Refusal("ENAMETOOLONG");
    if (splitPath(table.key(at)).some(isWhiteout))
      throw new Refusal("EINVAL", "names that start with '.wh.' are reserved");

    const { readOnly = false, caseSensitive } = adapter.capabilities();
    const { read = true, write = !readOnly } = options.access ?? {};
    if (write && readOnly) throw new Refusal("EROFS", "the adapter is read-only. Mount it without write access");
    const access = Object.freeze({ read, write, delete: options.access?.delete ?? (read && write) });

    let store: WritableStore = new AdapterStore(adapter);
    if (caseSensitive && !table.caseSensitive) store = new FoldedStore(store);
    if (at !== "/") store = new PlacedStore(store, at, table.key);
    const info = Object.freeze({ name, at, priority, access, adapter });
    return { ...info, info, store };
  }

  private async switchTo(table: MountTable, mount: Mounted): Promise<void> {
    const [before, after] = [this.state.table, table].map(
      (each) => new MergedView(each, ({ store }) => store, false),
    ) as [MergedView, MergedView];
    this.state.table = table;
    if (!this.watched) return;
    // The mount may be going because it fails.
    this.report(
      await (async () => run(difference(before, after, mount)))().catch(() => [{ type: "rescan", path: mount.at }]),
    );
  }

  private async openFileIn(mount: Mounted): Promise<string | undefined> {
    for (const { path } of this.singles.get(mount)?.openFiles() ?? []) return path;
    for (const { path, entry } of this.openFiles()) {
      if (
        (entry as StackEntry | undefined)?.found?.mount === mount ||
        (await this.store.view.lookup(path))?.mount === mount
      )
        return path;
    }
    return undefined;
  }

  private rearrange<T>(syscall: string, path: string, work: () => Promise<T>): Promise<T> {
    return this.asking(path, () => this.exclusively(work), syscall);
  }

  private async asking<T>(path: string, work: () => T | Promise<T>, syscall = "lstat"): Promise<T> {
    try {
      if (this.ended) throw this.ended;
      return await work();
    } catch (error) {
      throw toFsError(error, { path, syscall });
    }
  }
}

async function checkMountable(adapter: FsAdapter): Promise<void> {
  if (typeof adapter?.capabilities !== "function")
    throw new Refusal("EINVAL", "this is no FsAdapter. Is an `await` missing?");
  if (!(await new AdapterStore(adapter).lookup("/"))) throw new Refusal("ENOENT", "the adapter's root does not exist");
}

/** Whether an adapter is a stack, or is made of it through any number of stacks and layers. */
function contains(adapter: FsAdapter | undefined, stack: Stack): boolean {
  if (!adapter || adapter === stack) return !!adapter;
  const parts =
    adapter instanceof Stack
      ? adapter.mounts().map((mount) => mount.adapter)
      : [(adapter as { base?: FsAdapter }).base];
  return parts.some((part) => contains(part, stack));
}
