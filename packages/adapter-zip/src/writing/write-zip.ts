import { CHUNK_BYTES, type Chunks, compress, concatBytes, readAhead, sourceChunks } from "@stratafs/archive";
import type { Overlay, Store } from "@stratafs/engine";
import { crc32, deflate } from "#deflate";
import { DEFLATED, ENCRYPTED, EXTRA, FULL_32, HAS_DESCRIPTOR, STORED, u32 } from "../format.js";
import type { Header } from "../reading/directory.js";
import type { ZipArchive } from "../reading/open.js";
import { type Planned, planEntries } from "./plan.js";
import { EntryRecords, endRecords, extraField, type Packing, relocated } from "./records.js";

const READ_AHEAD = 8;
const SLICE_MS = 50;

/** An entry's content. `packing` is complete once `data` has been read. */
interface Packed {
  packing: Packing;
  data: Chunks | Uint8Array[];
}

/** How to follow and stop the writing of an archive. */
export interface ToBytesOptions {
  /** Called after each entry. */
  onProgress?: ((progress: { done: number; total: number; path: string }) => void) | undefined;
  /** Stops the work, which then rejects with the signal's reason. The changes are kept. */
  signal?: AbortSignal | undefined;
}

/** The archive that holds what `view` shows. Content that is still that of `base` is copied as it is stored. */
export async function* zipChunks(view: Overlay, base: ZipArchive, options: ToBytesOptions = {}): Chunks {
  // Small pieces are joined, because each would cost a trip to the disk.
  const held: Uint8Array[] = [];
  let size = 0;
  const all = pieces(view, base, options);
  for await (const piece of options.signal ? untilAborted(all, options.signal) : all) {
    held.push(piece);
    size += piece.length;
    if (size < CHUNK_BYTES) continue;
    size = 0;
    yield concatBytes(held.splice(0));
  }
  yield concatBytes(held);
}

/** A browser compresses without a turn of the event loop, so nobody could abort without these pauses. */
async function* untilAborted(chunks: Chunks, signal: AbortSignal): Chunks {
  let paused = 0;
  for await (const chunk of chunks) {
    if (Date.now() - paused > SLICE_MS) {
      await new Promise((resume) => setTimeout(resume));
      paused = Date.now();
    }
    signal.throwIfAborted();
    yield chunk;
  }
}

async function* pieces(view: Overlay, base: ZipArchive, { onProgress }: ToBytesOptions): Chunks {
  const { directory, data } = base;
  const central: Uint8Array[] = [];
  // Untouched neighbours are copied as one range. The first holds what precedes the archive, such as a launcher.
  let copy = { start: 0, end: data.nextOffset(-1) };
  let offset = copy.end;
  const prepare = async (item: Planned) => ({ ...item, packed: await pack(view, base, item) });
  const plan = await planEntries(view, base);

  for await (const { path, entry, from, untouched, packed } of readAhead(plan, READ_AHEAD, prepare)) {
    if (untouched && from !== undefined && offset < FULL_32 && u32(directory.bytes, from + 42) !== FULL_32) {
      const start = directory.offset(from);
      if (start !== copy.end) {
        yield* sourceChunks(data.source, copy.start, copy.end);
        copy.start = start;
      }
      copy.end = data.nextOffset(start);
      central.push(relocated(directory.bytes.subarray(from, directory.next(from)), offset));
      offset += copy.end - start;
    } else {
      yield* sourceChunks(data.source, copy.start, copy.end);
      copy = { start: 0, end: 0 };
      const records = new EntryRecords(path, entry);
      const local = records.local(packed.packing);
      yield local;
      yield* packed.data;
      const descriptor = records.descriptor(packed.packing);
      yield descriptor;
      central.push(records.central(packed.packing, offset));
      offset += local.length + packed.packing.packedSize + descriptor.length;
    }
    onProgress?.({ done: central.length, total: plan.length, path });
  }
  yield* sourceChunks(data.source, copy.start, copy.end);
  yield* central;
  const size = central.reduce((sum, header) => sum + header.length, 0);
  yield endRecords(central.length, offset, size, directory.place.comment);
}

async function pack(view: Store, base: ZipArchive, { path, entry, from }: Planned): Promise<Packed> {
  const { type, size, target } = entry;
  if (from !== undefined && type === "file") return copied(base, from);
  if (type === "file" && size > CHUNK_BYTES) return streamed(size, (start, end) => view.read(path, entry, start, end));
  const bytes = type === "file" ? await view.read(path, entry, 0, size) : new TextEncoder().encode(target ?? "");
  const deflated = type === "file" && size > 0 ? await deflate(bytes) : bytes;
  const [method, kept] = deflated.length < bytes.length ? [DEFLATED, deflated] : [STORED, bytes];
  return {
    packing: { method, flags: 0, crc: crc32(bytes), size: bytes.length, packedSize: kept.length },
    data: [kept],
  };
}

function copied({ directory, data }: ZipArchive, header: Header): Packed {
  const flags = directory.flags(header);
  const aes = directory.extra(header, EXTRA.aes);
  const packing = {
    method: directory.method(header),
    flags: flags & ENCRYPTED ? flags : flags & ~HAS_DESCRIPTOR,
    crc: directory.crc(header),
    size: directory.size(header),
    packedSize: directory.packedSize(header),
    dosTime: flags & ENCRYPTED ? directory.dosTime(header) : undefined,
    extra: aes && extraField(EXTRA.aes, aes),
    comment: directory.comment(header),
  };
  async function* stored() {
    const start = await data.start(header);
    yield* sourceChunks(data.source, start, start + packing.packedSize);
  }
  return { packing, data: stored() };
}

function streamed(size: number, read: (start: number, end: number) => Uint8Array | Promise<Uint8Array>): Packed {
  const packing = { method: DEFLATED, flags: HAS_DESCRIPTOR, crc: 0, size, packedSize: 0 };
  async function* plain() {
    for await (const piece of sourceChunks({ name: "", size, read })) {
      packing.crc = crc32(piece, packing.crc);
      yield piece;
    }
  }
  async function* deflated() {
    for await (const piece of compress(plain(), "deflate-raw")) {
      packing.packedSize += piece.length;
      yield piece;
    }
  }
  return { packing, data: deflated() };
}
