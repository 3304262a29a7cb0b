import { fileURLToPath } from "node:url";
import { FsError, type SyncFsAdapter } from "@stratafs/contract";
import { Adapter } from "@stratafs/engine";
import { DiskStore } from "./disk-store.js";
import { asyncIo } from "./io.js";
import { Root } from "./root.js";

/** Options of `LocalAdapter`. */
export interface LocalAdapterOptions {
  /** The folder to show: a path, which may be relative to the working directory, or a `file:` URL. */
  root: string | URL;
  /** Refuses every change with `EROFS`, and writes nothing to the folder. */
  readOnly?: boolean;
  /** Shows a link that leaves the root as what it points to, read-only. Whoever can make links can then read outside. */
  followExternalLinks?: boolean;
  /** How many milliseconds a call waits for another adapter's commit before it fails with `EBUSY`. 30,000 by default. */
  lockTimeout?: number;
  /** How many milliseconds a call waits for this adapter's own idle transaction before it fails with `EBUSY`. */
  busyTimeout?: number;
}

/** A folder on disk. It keeps no copy of anything, so it sees outside changes at once. */
export class LocalAdapter extends Adapter {
  declare readonly sync: SyncFsAdapter;

  /** The folder need not exist yet: calls fail until it does. */
  constructor(options: LocalAdapterOptions) {
    const folder = folderOf(options);
    const { readOnly = false, followExternalLinks = false, lockTimeout = 30_000, busyTimeout } = options;
    const root = new Root(folder, readOnly, followExternalLinks, lockTimeout);
    super(new DiskStore(asyncIo, root), { readOnly, busyTimeout });
    this.sync.batch = (work) => root.batch.run(work);
  }
}

function folderOf(options: Partial<LocalAdapterOptions> | undefined): string {
  const root = options?.root;
  if (root instanceof URL && root.protocol === "file:") return fileURLToPath(root);
  // An empty root is most often an unset variable, and must not come to mean the working directory.
  if (typeof root === "string" && root !== "" && !root.includes("\0")) return root;
  const reason = 'the root must be the path of a folder, as in new LocalAdapter({ root: "./data" })';
  throw new FsError("EINVAL", { path: String(root), syscall: "open", reason });
}
