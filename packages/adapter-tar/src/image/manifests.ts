import { type FsAdapter, normalizePath } from "@stratafs/contract";
import { DIGEST } from "./digest.js";
import {
  blobPath,
  type Descriptor,
  descriptors,
  INDEX_FILE,
  imageError,
  REF_NAME,
  readIndex,
  readJson,
} from "./layout.js";

const DOCKER_MANIFEST = "/manifest.json";
/** Docker puts the whole name here, and only the tag in the standard annotation. */
const FULL_NAME = "io.containerd.image.name";
const MAX_INDEX_DEPTH = 8;

/** Which image of several to take. */
export interface ImageChoice {
  /** Such as "v1" or "app:v1". Default: the only image, or else "latest". */
  tag?: string | undefined;
  /** Such as "linux/arm64", for an image that was built for several. Default: the only one, or else "linux/amd64". */
  platform?: string | undefined;
}

/** A layer's file, with the digests that it must have as it is stored and once it is unpacked. */
export interface LayerFile {
  path: string;
  digest: string | undefined;
  diffId: string;
}

/** The layers of the chosen image, lowest first. */
export async function findLayers(fs: FsAdapter, choice: ImageChoice): Promise<LayerFile[]> {
  const index = await readIndex(fs);
  if (index) return layoutLayers(fs, index.manifests, choice);
  const saved = (await fs.exists(DOCKER_MANIFEST)) ? await savedImages(fs) : undefined;
  if (!saved) throw imageError("EFTYPE", "/", "it is neither an OCI image layout nor a `docker save` archive");
  const [image] = byTag(saved, ({ RepoTags }) => [RepoTags].flat(), choice.tag, DOCKER_MANIFEST) as [SavedImage];
  const files = image.Layers.map((path) => namedByDigest(`${path}`, /^\/blobs\/(sha256)\/([0-9a-f]{64})$/));
  return withDiffIds(fs, files, namedByDigest(image.Config, /[/:]()([0-9a-f]{64})(?:\.json)?$/));
}

interface SavedImage {
  Config: string;
  RepoTags?: unknown;
  Layers: unknown[];
}

/** Many things besides Docker have a manifest.json. */
async function savedImages(fs: FsAdapter): Promise<SavedImage[] | undefined> {
  const images: unknown = await readJson(fs, DOCKER_MANIFEST).catch((error) => {
    if (!(error.cause instanceof SyntaxError || error.code === "EFBIG")) throw error;
  });
  const isImage = (image?: SavedImage) => typeof image?.Config === "string" && Array.isArray(image.Layers);
  return Array.isArray(images) && images.length > 0 && images.every(isImage) ? images : undefined;
}

type StoredFile = Omit<LayerFile, "diffId">;

function namedByDigest(name: string, pattern: RegExp): StoredFile {
  const path = normalizePath(name);
  const hex = pattern.exec(path)?.[2];
  return { path, digest: hex && `sha256:${hex}` };
}

async function layoutLayers(fs: FsAdapter, listed: Descriptor[], choice: ImageChoice): Promise<LayerFile[]> {
  const names = ({ annotations }: Descriptor) => [annotations?.[REF_NAME], annotations?.[FULL_NAME]];
  const untaggedPlatforms = choice.tag === undefined && listed.length > 0 && listed.every((item) => item.platform);
  let candidates =
    untaggedPlatforms && !listed.flatMap(names).some(Boolean) ? listed : byTag(listed, names, choice.tag);
  let path = INDEX_FILE;
  for (let depth = 0; depth < MAX_INDEX_DEPTH; depth++) {
    const { digest } = await byPlatform(fs, candidates, choice.platform, path);
    path = blobPath(digest);
    const manifest = await readJson(fs, path, digest);
    if (manifest.manifests === undefined) {
      const stored = ({ digest }: Descriptor) => ({ path: blobPath(digest), digest });
      const [config] = descriptors([manifest.config], path) as [Descriptor];
      return withDiffIds(fs, descriptors(manifest.layers ?? null, path).map(stored), stored(config));
    }
    candidates = descriptors(manifest.manifests, path);
  }
  throw imageError("EIO", path, `its indexes are nested more than ${MAX_INDEX_DEPTH} deep`);
}

/** The images that a tag means: several only if they share one name, as builds for several platforms do. */
function byTag<T>(images: T[], namesOf: (image: T) => unknown[], tag: string | undefined, path = INDEX_FILE): T[] {
  if (tag === undefined && images.length === 1) return images;
  const wanted = tag ?? "latest";
  const names = (image: T) => namesOf(image).filter((name) => typeof name === "string");
  const all = [...new Set(images.flatMap(names))];
  const endings = [`/${wanted}`, `:${wanted}`, `/${wanted}:latest`];
  const matches = all.includes(wanted)
    ? [wanted]
    : all.filter((name) => endings.some((end) => `/${name}`.endsWith(end)));
  const found = images.filter((image) => names(image).some((name) => matches.includes(name)));
  if (found.length === 1 || matches.length === 1) return found;
  const fault = found.length === 0 ? `no image has the tag '${wanted}'` : `several images match the tag '${wanted}'`;
  throw imageError("ENOENT", path, `${fault}. ${all.length > 0 ? `Choose from: ${all.join(", ")}` : "It has no tags"}`);
}

async function byPlatform(fs: FsAdapter, listed: Descriptor[], wanted: string | undefined, path: string) {
  // Attestations claim the platform "unknown", and `docker save` lists platforms whose blobs it leaves out.
  const real = listed.filter(({ platform }) => platform?.os !== "unknown");
  const present: Descriptor[] = [];
  for (const item of real) if (real.length === 1 || (await fs.exists(blobPath(item.digest)))) present.push(item);
  const nameOf = ({ platform }: Descriptor) => [platform?.os, platform?.architecture, platform?.variant].join("/");
  const found =
    present.find((item) => `${nameOf(item)}/`.startsWith(`${wanted ?? "linux/amd64"}/`)) ??
    present.find((item) => !item.platform || (wanted === undefined && present.length === 1));
  if (found) return found;
  const choices = present.map((item) => nameOf(item).replace(/\/$/, "")).join(", ") || "none";
  throw imageError("ENOENT", path, `the image has no platform '${wanted ?? "linux/amd64"}'. It has: ${choices}`);
}

async function withDiffIds(fs: FsAdapter, files: StoredFile[], config: StoredFile): Promise<LayerFile[]> {
  const { rootfs } = await readJson(fs, config.path, config.digest);
  const diffIds: unknown = Object(rootfs).diff_ids ?? [];
  const valid = Array.isArray(diffIds) && diffIds.every((id) => typeof id === "string" && DIGEST.test(id));
  if (!valid || diffIds.length !== files.length) {
    throw imageError("EIO", config.path, `this configuration does not describe its ${files.length} layers`);
  }
  return files.map((file, n) => ({ ...file, diffId: diffIds[n] }));
}
