import type { Ask, EntryRecord } from "./records.js";

/** A chunk that is missing, or shorter than this, reads as zeros. */
const CHUNK = 0x20000;

/** Calls `visit` for each chunk of a range, with the file position at which that chunk starts. */
function eachChunk(id: number, start: number, end: number, visit: (key: number[], at: number) => Promise<void>) {
  const visits = [];
  for (let at = start - (start % CHUNK); at < end; at += CHUNK) visits.push(visit([id, at / CHUNK], at));
  return Promise.all(visits);
}

/** Copies what two pieces of one file have in common. Each is given with its position in the file. */
function copyOverlap(from: Uint8Array, fromAt: number, to: Uint8Array, toAt: number): void {
  to.set(from.subarray(Math.max(toAt - fromAt, 0), toAt + to.length - fromAt), Math.max(fromAt - toAt, 0));
}

/** Reads a range of a file. */
export async function readChunks(ask: Ask, { id }: EntryRecord, start: number, end: number): Promise<Uint8Array> {
  const bytes = new Uint8Array(end - start);
  await eachChunk(id, start, end, async (key, at) => {
    const chunk = await ask<Uint8Array | undefined>((objects) => objects.get(key));
    if (chunk) copyOverlap(chunk, at, bytes, start);
  });
  return bytes;
}

/** Writes into a file and updates its size. Only a chunk that keeps some of its bytes is read. */
export async function writeChunks(
  objects: IDBObjectStore,
  ask: Ask,
  file: EntryRecord,
  start: number,
  bytes: Uint8Array,
): Promise<void> {
  const end = start + bytes.length;
  file.size = Math.max(file.size, end);
  await eachChunk(file.id, start, end, async (key, at) => {
    const chunkEnd = Math.min(at + CHUNK, file.size);
    // Never a view of `bytes`: the browser would store the whole buffer behind it.
    const chunk =
      start > at || end < chunkEnd ? await readChunks(ask, file, at, chunkEnd) : new Uint8Array(chunkEnd - at);
    copyOverlap(bytes, start, chunk, at);
    objects.put(chunk, key);
  });
}

/** Sets a file's size, and drops what lies past it. */
export async function truncateChunks(
  objects: IDBObjectStore,
  ask: Ask,
  file: EntryRecord,
  size: number,
): Promise<void> {
  if (size < file.size) {
    const rest = size % CHUNK;
    const key = [file.id, (size - rest) / CHUNK];
    const kept = rest && (await readChunks(ask, file, size - rest, size));
    // Deleting a range is much slower than deleting a key, and most files have one chunk.
    objects.delete(file.size > CHUNK ? IDBKeyRange.bound(key, [file.id, Infinity]) : key);
    if (kept) objects.put(kept, key);
  }
  file.size = size;
}
