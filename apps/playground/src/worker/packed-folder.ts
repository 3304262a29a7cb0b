import { baseName, type DirentEntry, normalizePath, parentPath } from "@stratafs/contract";
import { Adapter, type Entry, type Store } from "@stratafs/engine";
import { blockReader } from "./blob-blocks.js";

/** A folder as one blob and an index. Browsers store that far faster than thousands of small files. */
export interface PackedFolder {
  blob: Blob;
  /** In the blob's order. A directory has no size. */
  index: { path: string; size?: number | undefined }[];
}

const GROUP = 64;
const LARGE = 1 << 20;

/** Copies a file's bytes. A `File` only points to the disk, and breaks when the user changes or deletes the original. */
export function copyOf(file: Blob, onProgress?: (bytes: number) => void): Promise<Blob> {
  let done = 0;
  const counting = new TransformStream<Uint8Array, Uint8Array>({
    transform(bytes, output) {
      done += bytes.length;
      onProgress?.(done);
      output.enqueue(bytes);
    },
  });
  return new Response(file.stream().pipeThrough(counting)).blob();
}

/** Joins copies of a folder's files, a group at a time. */
export async function packFolder(
  entries: { path: string; file?: Blob }[],
  onProgress: (done: number) => void,
): Promise<PackedFolder> {
  const groups: Blob[] = [];
  for (let done = 0; done < entries.length; done += GROUP) {
    onProgress(done);
    const files = entries.slice(done, done + GROUP).flatMap(({ file }) => file ?? []);
    groups.push(
      new Blob(await Promise.all(files.map((file) => (file.size > LARGE ? copyOf(file) : file.arrayBuffer())))),
    );
  }
  return { blob: new Blob(groups), index: entries.map(({ path, file }) => ({ path, size: file?.size })) };
}

interface PackedEntry extends Entry {
  offset: number;
  children: DirentEntry[];
}

/** A packed folder as a read-only adapter. */
export function openFolder({ blob, index }: PackedFolder, mtimeMs: number): Adapter {
  const entries = new Map<string, PackedEntry>();
  let offset = 0;
  const add = (path: string, size?: number): PackedEntry => {
    const type = size === undefined ? "directory" : "file";
    const mode = type === "file" ? 0o644 : 0o755;
    const entry = entries.get(path) ?? { type, mode, mtimeMs, size: size ?? 0, offset, children: [] };
    if (!entries.has(path) && path !== "/") add(parentPath(path)).children.push({ name: baseName(path), type });
    entries.set(path, entry);
    offset += size ?? 0;
    return entry;
  };
  add("/");
  for (const { path, size } of index) add(normalizePath(path), size);

  const read = blockReader(blob);
  const store: Store<PackedEntry> = {
    capabilities: {
      permissions: true,
      symlinks: true,
      caseSensitive: true,
      readOnly: true,
      immutable: true,
      ranges: true,
    },
    lookup: (path) => entries.get(path),
    list: (_path, entry) => entry.children.map((child) => ({ ...child })),
    read: (_path, entry, start, end) => read(entry.offset + start, entry.offset + end),
  };
  return new Adapter(store);
}
