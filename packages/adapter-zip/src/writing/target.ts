import { type Chunks, sourceChunks, spool } from "@stratafs/archive";
import type { FileHandle } from "@stratafs/contract";
import type { Store } from "@stratafs/engine";

/** Where a writable archive is saved. */
export interface Target {
  /** Replaces the archive with these bytes. */
  save(chunks: Chunks): Promise<void>;
}

/** Room for pending content that is too large for memory. */
export interface Scratch {
  open(): Store;
  /** Removes whatever was stored. */
  remove(): Promise<void>;
}

/** A handle cannot be replaced in one step, so the archive is at least complete before its first byte is written. */
export function handleTarget(handle: FileHandle, name: string): Target {
  return {
    async save(chunks) {
      const built = await spool(chunks, name, { unpackedBytes: Infinity });
      try {
        let position = 0;
        for await (const piece of sourceChunks(built)) {
          await handle.write(position, piece);
          position += piece.length;
        }
        await handle.truncate(position);
        await handle.sync();
      } finally {
        await built.close?.();
      }
    },
  };
}
