import { type FsAdapter, FsError } from "@stratafs/contract";
import { isMissing } from "@stratafs/engine";
import { DIGEST, Meter } from "./digest.js";

/** The most that registries accept for a manifest. */
const MAX_JSON_BYTES = 4 << 20;

export const LAYOUT_FILE = "/oci-layout";
export const LAYOUT_VERSION = "1.0.0";
export const INDEX_FILE = "/index.json";
/** The annotation that holds an image's tag. */
export const REF_NAME = "org.opencontainers.image.ref.name";

/** A reference to a blob, as the OCI image specification defines it. */
export interface Descriptor {
  mediaType?: string;
  digest: string;
  size?: number;
  annotations?: Record<string, string>;
  platform?: { os?: string; architecture?: string; variant?: string };
}

/** The error of opening an image, for one of its files. */
export function imageError(code: string, path: string, reason: string, cause?: unknown): FsError {
  const why = code === "EIO" ? `the image is damaged: ${reason}` : reason;
  return new FsError(code, { path, syscall: "open", reason: why, cause });
}

/** Where a layout keeps a blob. */
export function blobPath(digest: string): string {
  return `/blobs/${digest.replace(":", "/")}`;
}

/** Refuses a file whose digest is not the one that names it. */
export function checkDigest(path: string, meter: Meter, expected: string): void {
  const actual = meter.digest();
  if (actual !== expected) throw imageError("EIO", path, `this file has the digest ${actual}, not ${expected}`);
}

/** The size of a file that the image refers to. */
export async function sizeOf(fs: FsAdapter, path: string): Promise<number> {
  try {
    return (await fs.stat(path)).size;
  } catch (error) {
    throw isMissing(error) ? imageError("EIO", path, "this file is missing", error) : error;
  }
}

/** A JSON file's value as an object, checked against its digest if it has one. */
export async function readJson(fs: FsAdapter, path: string, digest?: string): Promise<Record<string, unknown>> {
  if ((await sizeOf(fs, path)) > MAX_JSON_BYTES) throw imageError("EFBIG", path, "an image's JSON may not pass 4 MiB");
  const bytes = await fs.readFile(path);
  if (digest) checkDigest(path, new Meter(digest).add(bytes), digest);
  try {
    return Object(JSON.parse(new TextDecoder().decode(bytes)));
  } catch (error) {
    throw imageError("EIO", path, "this file is not JSON", error);
  }
}

/** A list of descriptors from the file at `path`. Go writes an empty list as null. */
export function descriptors(value: unknown, path: string): Descriptor[] {
  if (value === null) return [];
  const valid = (item?: Descriptor) => typeof item?.digest === "string" && DIGEST.test(item.digest);
  if (Array.isArray(value) && value.every(valid)) return value;
  throw imageError("EIO", path, "this file lacks a valid digest where one belongs");
}

/** A layout's index, or `undefined` if the tree is no layout. A newer version is refused. */
export async function readIndex(fs: FsAdapter): Promise<{ manifests: Descriptor[] } | undefined> {
  if (!(await fs.exists(LAYOUT_FILE))) return undefined;
  const { imageLayoutVersion: version } = await readJson(fs, LAYOUT_FILE);
  if (version !== LAYOUT_VERSION) {
    throw imageError("ENOTSUP", LAYOUT_FILE, `the layout has version ${version}, and only ${LAYOUT_VERSION} is known`);
  }
  const index = await readJson(fs, INDEX_FILE);
  return { ...index, manifests: descriptors(index.manifests, INDEX_FILE) };
}
