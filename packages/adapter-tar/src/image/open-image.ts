import { type ArchiveOptions, type ByteSource, type EntryIndex, spool, streamChunks } from "@stratafs/archive";
import { baseName, type FsAdapter } from "@stratafs/contract";
import { Adapter, complete, toFsError } from "@stratafs/engine";
import { indexMembers } from "../reading/members.js";
import type { Member } from "../reading/scanner.js";
import { tarStore } from "../reading/store.js";
import { unpack } from "../reading/unpack.js";
import { Meter } from "./digest.js";
import { checkDigest, sizeOf } from "./layout.js";
import { findBelow, inheritDirectories } from "./lower-layers.js";
import { findLayers, type ImageChoice, type LayerFile } from "./manifests.js";

/** Which image to open. The archive options apply to each of its layers. */
export interface OpenImageOptions extends ImageChoice, ArchiveOptions {}

/** An open container image. */
export interface Image extends AsyncDisposable {
  /** Lowest first, with their whiteouts. Mounted on a stack in this order, they show the image's file system. */
  readonly layers: Adapter[];
  /** Closes the layers. */
  close(): Promise<void>;
}

/**
 * Opens the OCI image layout or `docker save` tree at an adapter's root, and verifies every digest. The layers do not
 * need the adapter afterwards. Rejects with `EFTYPE` if it holds no image, and with `EIO` if it holds a damaged one.
 */
export async function openImage(adapter: FsAdapter, options: OpenImageOptions = {}): Promise<Image> {
  const fs = complete(adapter);
  const sources: ByteSource[] = [];
  const indexes: EntryIndex<Member>[] = [];
  const layers: Adapter[] = [];
  for (const file of await findLayers(fs, options)) {
    try {
      const source = await unpackLayer(fs, file, options);
      sources.push(source);
      let borrowed = false;
      const index = await indexMembers(source, options, (path) => {
        const member = findBelow(indexes, path);
        borrowed ||= member?.source !== undefined && !member.source.sync;
        return member;
      });
      inheritDirectories(index, indexes);
      indexes.push(index);
      // A hard link into a lower layer that cannot answer at once costs this one its `sync` too.
      layers.push(new Adapter(tarStore(borrowed ? { ...source, sync: undefined, inMemory: false } : source, index)));
    } catch (error) {
      await Promise.all(sources.map((source) => source.close?.()));
      throw toFsError(error, { path: file.path, syscall: "open" });
    }
  }
  const close = async () => void (await Promise.all(layers.map((layer) => layer.close())));
  return { layers, close, [Symbol.asyncDispose]: close };
}

/** What is mounted is a copy of the very bytes that were verified. */
async function unpackLayer(fs: FsAdapter, { path, digest, diffId }: LayerFile, { limits }: ArchiveOptions) {
  const stored = () => streamChunks(fs.createReadStream(path));
  await sizeOf(fs, path);
  if (digest && digest !== diffId) checkDigest(path, await new Meter(digest).drain(stored()), digest);
  const meter = new Meter(diffId);
  const name = baseName(path);
  const source = await spool(meter.through(unpack(stored(), name)), name, limits, diffId.slice(-16));
  try {
    checkDigest(path, meter, diffId);
    return source;
  } catch (error) {
    await source.close?.();
    throw error;
  }
}
