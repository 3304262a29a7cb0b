import { concatBytes } from "@stratafs/archive";
import { Overlay, type Store } from "@stratafs/engine";
import { createScratch } from "#disk";
import type { ZipArchive } from "../reading/open.js";
import type { Target } from "./target.js";
import { type ToBytesOptions, zipChunks } from "./write-zip.js";

/**
 * Pending changes over an archive. The archive as it was opened stays the base even after a flush has replaced its file,
 * so open streams go on, and entries keep their ids and versions.
 */
export class WritableZip extends Overlay {
  /** The revision of the pending changes that the target holds, once this store has saved to it. */
  private saved: number | undefined;

  constructor(
    readonly archive: ZipArchive,
    private target: Target | undefined,
    private readonly isNew: boolean,
    private readonly scratch = createScratch(),
  ) {
    super(archive.store as Store, { spill: scratch?.open });
  }

  async toBytes(options: ToBytesOptions): Promise<Uint8Array> {
    const pieces: Uint8Array[] = [];
    for await (const piece of zipChunks(this, this.archive, options)) pieces.push(piece);
    return concatBytes(pieces);
  }

  /** Makes `close` leave the target as it is. */
  discard(): void {
    this.target = undefined;
  }

  async flush(): Promise<void> {
    const revision = this.tree.clock;
    if (this.saved === undefined ? !this.isNew && this.changes().length === 0 : this.saved === revision) return;
    await this.target?.save(zipChunks(this, this.archive));
    this.saved = revision;
  }

  async close(): Promise<void> {
    await this.flush();
    await this.archive.store.close();
    await this.scratch?.remove();
  }
}
