import { type ArchiveOptions, type ArchiveSource, openArchive, sourceChunks, spool } from "@stratafs/archive";
import { Adapter, type Store } from "@stratafs/engine";
import { BLOCK } from "./format.js";
import { indexMembers } from "./reading/members.js";
import { tarStore } from "./reading/store.js";
import { compressionOf, unpack } from "./reading/unpack.js";

/** A TAR archive as a read-only file system. It has `sync` unless it reads a `Blob`, a URL or an open file in place. */
export class TarAdapter extends Adapter {
  private constructor(store: Store) {
    super(store);
  }

  /**
   * Indexes an archive. One that is compressed with gzip or zstd is unpacked first, to a temporary file if it is large.
   * Rejects with `EFTYPE` if the source is no TAR, with `EIO` if it is a damaged one, and with `EFBIG` past a limit.
   */
  static open(source: ArchiveSource, options: ArchiveOptions = {}): Promise<TarAdapter> {
    return openArchive(source, options.limits, async (stored) => {
      const { name, size } = stored;
      if (!compressionOf(await stored.read(0, Math.min(BLOCK, size)))) {
        return new TarAdapter(tarStore(stored, await indexMembers(stored, options)));
      }
      const plain = await spool(unpack(sourceChunks(stored), name), name, options.limits, stored.stamp);
      try {
        await stored.close?.();
        return new TarAdapter(tarStore(plain, await indexMembers(plain, options)));
      } catch (error) {
        await plain.close?.();
        throw error;
      }
    });
  }
}
