import { type ArchiveOptions, ArchiveStore, type ByteSource, checkLimit, damaged, EntryIndex } from "@stratafs/archive";
import { CENTRAL_BYTES, EXTRA, FULL_16, LOCAL_BYTES, SIGNATURE, u32 } from "../format.js";
import { Directory, type Header } from "./directory.js";
import { findDirectory } from "./end-record.js";
import { PackedData } from "./packed-data.js";
import { whyUnreadable, ZipReader } from "./reader.js";

const SLASH = 0x2f;
const BACKSLASH = 0x5c;

/** An open archive: its store, and what a writer needs to copy entries as they are. */
export interface ZipArchive {
  store: ArchiveStore<Header>;
  directory: Directory;
  data: PackedData;
}

/** Reads and indexes the central directory, and nothing else. */
export async function readArchive(source: ByteSource, options: ArchiveOptions): Promise<ZipArchive> {
  const place = await findDirectory(source);
  checkLimit(place.size, options.limits, "headerBytes", 256 << 20);
  const directory = new Directory(await source.read(place.start, place.start + place.size), place, options);
  const headers = listHeaders(source, directory);
  const index = new EntryIndex<Header>(source.name, options);
  index.checkCount(headers.length);
  const offsets = sortedOffsets(source, directory, headers);
  addEntries(index, directory, headers);
  const dataOf = (bytes: ByteSource) => new PackedData(bytes, directory, offsets);
  const store = new ArchiveStore(source, index, (bytes) => new ZipReader(directory, dataOf(bytes)));
  return { store, directory, data: dataOf(source) };
}

function listHeaders(source: ByteSource, directory: Directory): Header[] {
  const { bytes, place } = directory;
  const headers: Header[] = [];
  let at = 0;
  // One read past the end would make V8 slow down every later read of a field.
  for (; at + CENTRAL_BYTES <= bytes.length && u32(bytes, at) === SIGNATURE.central; at = directory.next(at))
    headers.push(at);
  const complete = headers.length % 0x10000 === place.count % 0x10000 || (place.count === FULL_16 && at === place.size);
  // Only a digital signature may follow the last header.
  if (!complete || (at !== place.size && u32(bytes, at) !== 0x05054b50)) {
    throw damaged(source, `its central directory breaks off after ${headers.length} of ${place.count} entries`);
  }
  return headers;
}

/** Where the entries start, then where the last must end. Entries that share bytes are how the worst bombs are made. */
function sortedOffsets(source: ByteSource, directory: Directory, headers: Header[]): Float64Array {
  const offsets = new Float64Array(headers.length + 1);
  offsets[headers.length] = directory.place.start;
  // Nearly every directory lists its entries in the order of their data, and then no sorting is needed.
  if (fillOffsets(offsets, directory, headers) === undefined) return offsets;
  const ordered = headers.toSorted((a, b) => directory.offset(a) - directory.offset(b));
  const misplaced = fillOffsets(offsets, directory, ordered);
  if (misplaced === undefined) return offsets;
  const entry = `the entry '${directory.name(misplaced)}'`;
  const missing = directory.offset(misplaced) < 0;
  throw damaged(source, missing ? `its beginning is missing, with ${entry}` : `${entry} overlaps what follows it`);
}

/** Works from the end. Stops at an entry that does not fit before the next, and returns it. */
function fillOffsets(offsets: Float64Array, directory: Directory, headers: Header[]): Header | undefined {
  for (let n = headers.length - 1; n >= 0; n--) {
    const header = headers[n] as Header;
    const offset = directory.offset(header);
    if (offset < 0 || offset + LOCAL_BYTES + directory.packedSize(header) > (offsets[n + 1] as number)) return header;
    offsets[n] = offset;
  }
  return undefined;
}

/** Decoding names one by one would take most of the time to open, so the plain ones are joined and decoded at once. */
function addEntries(index: EntryIndex<Header>, directory: Directory, headers: Header[]): void {
  const { bytes } = directory;
  const joined = new Uint8Array(bytes.length - headers.length * (CENTRAL_BYTES - 1));
  const ends = new Uint32Array(headers.length);
  let end = 0;
  headers.forEach((header, n) => {
    if (!directory.extra(header, EXTRA.unicodePath)) {
      end = copyPlainName(bytes, header + CENTRAL_BYTES, directory.nameLength(header), joined, end);
    }
    ends[n] = end;
  });
  const text = new TextDecoder().decode(joined.subarray(0, end));
  headers.forEach((header, n) => {
    const name = text.slice(n === 0 ? 0 : ends[n - 1], ends[n]) || `/${directory.name(header)}`;
    let type = name.length > 1 && name.charCodeAt(name.length - 1) === SLASH ? "directory" : directory.type(header);
    // A link whose text cannot be read would break every lookup, so it is shown as a file that cannot be read.
    if (type === "symlink" && whyUnreadable(directory, header)) type = "file";
    index.add(name, type, directory.size(header), header);
  });
}

/** Appends a slash and the name, if that is ASCII without backslashes. Returns the new end of `into`. */
function copyPlainName(from: Uint8Array, start: number, length: number, into: Uint8Array, end: number): number {
  into[end] = SLASH;
  for (let n = 0; n < length; n++) {
    const byte = from[start + n] as number;
    if (byte > 0x7f || byte === BACKSLASH) return end;
    into[end + 1 + n] = byte;
  }
  return end + 1 + length;
}
