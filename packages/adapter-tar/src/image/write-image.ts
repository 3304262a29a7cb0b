import { type Chunks, chunkStream, compress, streamChunks } from "@stratafs/archive";
import { type FsAdapter, FsError, type OptionalMethods } from "@stratafs/contract";
import { complete, toFsError } from "@stratafs/engine";
import { BLOCK } from "../format.js";
import { ChunkReader } from "../reading/chunk-reader.js";
import { compressionOf, unpack } from "../reading/unpack.js";
import { tarChunks } from "../writing/write-tar.js";
import { Meter } from "./digest.js";
import { blobPath, type Descriptor, INDEX_FILE, LAYOUT_FILE, LAYOUT_VERSION, REF_NAME, readIndex } from "./layout.js";

const MEDIA = "application/vnd.oci.image";
/** The specification's grammar for a reference name. */
const TAG = /^[A-Za-z0-9]+(([-._:@+/]|--)[A-Za-z0-9]+)*$/;

type Target = FsAdapter & OptionalMethods;

/** How `writeImage` names and describes the image. */
export interface WriteImageOptions {
  /** Default: "latest". An image that has this tag already loses it. */
  tag?: string | undefined;
  /** What the configuration says that the image is for. Default: "linux/amd64". */
  platform?: string | undefined;
}

/**
 * Adds an image to the OCI layout at the root of `target`, which it starts if there is none. Layers go lowest first: an
 * adapter is packed with gzip, and a stream of a TAR (plain, gzip or zstd) is stored as it is. The index is replaced
 * last, so a failure leaves the images that were there. Resolves to the digest of the manifest.
 */
export async function writeImage(
  target: FsAdapter,
  layers: Iterable<FsAdapter | ReadableStream<Uint8Array>>,
  { tag = "latest", platform = "linux/amd64" }: WriteImageOptions = {},
): Promise<{ digest: string }> {
  const fs = complete(target);
  const refuse = (code: string, reason: string) => new FsError(code, { path: INDEX_FILE, syscall: "write", reason });
  const [os, architecture, variant] = platform.split("/");
  if (!TAG.test(tag)) throw refuse("EINVAL", `'${tag}' is not a valid tag. Use letters and digits, joined by . _ or -`);
  if (!os || !architecture) throw refuse("EINVAL", `'${platform}' is not a platform such as linux/amd64`);
  if (!(await readIndex(fs)) && (await fs.exists(INDEX_FILE))) {
    throw refuse("EEXIST", "it exists, and belongs to no OCI layout. Write the image to an empty directory");
  }

  await fs.mkdir("/blobs/sha256", { recursive: true });
  const stored: StoredLayer[] = [];
  for (const layer of layers) stored.push(await ("getReader" in layer ? storeStream(fs, layer) : storeTree(fs, layer)));
  const rootfs = { type: "layers", diff_ids: stored.map(({ diffId }) => diffId) };
  const config = await storeBlob(fs, "config.v1+json", json({ architecture, variant, os, config: {}, rootfs }));
  const header = { schemaVersion: 2, mediaType: `${MEDIA}.manifest.v1+json` };
  const manifest = await storeBlob(
    fs,
    "manifest.v1+json",
    json({ ...header, config, layers: stored.map((l) => l.blob) }),
  );

  const before = await readIndex(fs);
  const others = before?.manifests.filter(({ annotations }) => annotations?.[REF_NAME] !== tag) ?? [];
  const manifests = [...others, { ...manifest, annotations: { [REF_NAME]: tag } }];
  await place(
    fs,
    json({ schemaVersion: 2, mediaType: `${MEDIA}.index.v1+json`, ...before, manifests }),
    () => INDEX_FILE,
  );
  if (!before) await place(fs, json({ imageLayoutVersion: LAYOUT_VERSION }), () => LAYOUT_FILE);
  return { digest: manifest.digest };
}

interface StoredLayer {
  blob: Descriptor;
  diffId: string;
}

async function storeTree(fs: Target, tree: FsAdapter): Promise<StoredLayer> {
  const plain = new Meter();
  const blob = await storeBlob(fs, "layer.v1.tar+gzip", compress(plain.through(tarChunks(tree, {})), "gzip"));
  return { blob, diffId: plain.digest() };
}

async function storeStream(fs: Target, stream: ReadableStream<Uint8Array>): Promise<StoredLayer> {
  const input = new ChunkReader(streamChunks(stream));
  const compression = compressionOf(await input.peek(BLOCK));
  const checked = async function* () {
    try {
      yield* compression ? input.rest() : unpack(input.rest(), "(stream)");
    } catch (error) {
      throw toFsError(error, { path: "(stream)", syscall: "read" });
    }
  };
  const blob = await storeBlob(fs, compression ? `layer.v1.tar+${compression}` : "layer.v1.tar", checked());
  if (!compression) return { blob, diffId: blob.digest };
  const path = blobPath(blob.digest);
  try {
    return { blob, diffId: (await new Meter().drain(unpack(streamChunks(fs.createReadStream(path)), path))).digest() };
  } catch (error) {
    throw toFsError(error, { path, syscall: "read" });
  }
}

async function* json(value: unknown): Chunks {
  yield new TextEncoder().encode(JSON.stringify(value));
}

async function storeBlob(fs: Target, kind: string, chunks: Chunks): Promise<Descriptor> {
  const meter = new Meter();
  let digest = "";
  await place(fs, meter.through(chunks), () => {
    digest = meter.digest();
    return blobPath(digest);
  });
  return { mediaType: `${MEDIA}.${kind}`, digest, size: meter.size };
}

/** Writes a file under a passing name, so that no reader ever sees a part of it. */
async function place(fs: Target, chunks: Chunks, finalPath: () => string): Promise<void> {
  const temporary = `/.partial-${crypto.getRandomValues(new Uint32Array(2)).join("-")}`;
  try {
    await chunkStream(chunks).pipeTo(fs.createWriteStream(temporary, { flags: "wx" }));
    await fs.rename(temporary, finalPath());
  } catch (error) {
    await fs.rm(temporary, { force: true });
    throw error;
  }
}
