import { createReadStream } from "node:fs";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { TarAdapter } from "@stratafs/adapter-tar";
import { errorCode } from "@stratafs/contract";
import { isMissing } from "@stratafs/engine";
import { digestStream } from "./digests.js";
import { LayerNotFoundError, messageOf } from "./errors.js";
import { layerPath, type Shelf } from "./shelf.js";

/** Runs `work` with a directory on the host that is gone afterwards. A file that is still open stays readable. */
export async function withScratch<T>(work: (directory: string) => Promise<T>): Promise<T> {
  const directory = await mkdtemp(join(tmpdir(), "stratafs-cache-"));
  try {
    return await work(directory);
  } finally {
    await rm(directory, { recursive: true, force: true });
  }
}

/** Stores a TAR under its digest. It replaces any copy that is there, which may be damaged or about to be pruned. */
export function storeLayer(shelf: Shelf, tar: ReadableStream<Uint8Array>): Promise<{ digest: string; size: number }> {
  if (shelf.fs.capabilities().readOnly) return digestStream(tar);
  return withScratch(async (scratch) => {
    const file = join(scratch, "layer.tar");
    const layer = await digestStream(tar, file);
    await shelf.publish(layerPath(layer.digest), (path) => streamOf(file).pipeTo(shelf.fs.createWriteStream(path)));
    return layer;
  });
}

/** Copies a layer to a file on the host and verifies it. Nothing that happens to the cache can then change it. */
export async function fetchLayer(shelf: Shelf, digest: string, file: string): Promise<void> {
  if (!/^sha256:[0-9a-f]{64}$/.test(digest)) {
    throw new LayerNotFoundError(digest, "cannot be in the cache: a digest is 'sha256:' and 64 hexadecimal digits");
  }
  const copy = await digestStream(shelf.fs.createReadStream(layerPath(digest)), file).catch((cause) => {
    if (!isMissing(cause) && errorCode(cause) !== "EISDIR") throw cause;
    throw new LayerNotFoundError(digest, "is not in the cache", { cause });
  });
  if (copy.digest !== digest) throw new LayerNotFoundError(digest, "is damaged: its bytes do not match its digest");
}

/** Opens a verified layer, all of it or not at all. */
export function openLayer(shelf: Shelf, digest: string): Promise<TarAdapter> {
  return withScratch(async (scratch) => {
    const file = join(scratch, "layer.tar");
    await fetchLayer(shelf, digest, file);
    const onWarning = ({ path, message }: { path: string; message: string }) => {
      throw new Error(`'${path}': ${message}`);
    };
    return TarAdapter.open(file, { onWarning }).catch((cause) => {
      throw new LayerNotFoundError(digest, `cannot be used: ${messageOf(cause)}`, { cause });
    });
  });
}

/** A file on the host as a stream. It opens the file when it is first read. */
export function streamOf(file: string): ReadableStream<Uint8Array> {
  let chunks: AsyncIterator<Uint8Array> | undefined;
  return new ReadableStream(
    {
      async pull(controller) {
        chunks ??= createReadStream(file, { highWaterMark: 2 ** 20 })[Symbol.asyncIterator]();
        const { done, value } = await chunks.next();
        if (done) controller.close();
        else controller.enqueue(value);
      },
      cancel: async () => void (await chunks?.return?.()),
    },
    { highWaterMark: 0 },
  );
}
