import fs from "node:fs";
import { promisify } from "node:util";
import zlib from "node:zlib";
import { ZipAdapter } from "@stratafs/adapter-zip";
import type { PortablePath } from "@yarnpkg/fslib";
import { JsZipImpl, LibZipImpl, ZipFS } from "@yarnpkg/libzip";

/** An open ZIP. */
export interface ZipReader {
  readSync(path: string): Uint8Array;
  read(path: string): Promise<Uint8Array>;
  close(): unknown;
}

const read = promisify(fs.read);
const inflate = promisify(zlib.inflateRaw);
const END_RECORD_SIZE = 22;

/** A Map of the central directory, one positioned read, and zlib told the size. It checks nothing, not even the CRC. */
function floor(file: string): ZipReader {
  const fd = fs.openSync(file, "r");
  const readAt = (position: number, length: number) => {
    const bytes = Buffer.allocUnsafe(length);
    fs.readSync(fd, bytes, 0, length, position);
    return bytes;
  };
  const end = readAt(fs.fstatSync(fd).size - END_RECORD_SIZE, END_RECORD_SIZE);
  const directory = readAt(end.readUInt32LE(16), end.readUInt32LE(12));
  const records = new Map<string, number>();
  for (let at = 0; at < directory.length; ) {
    const nameEnd = at + 46 + directory.readUInt16LE(at + 28);
    records.set(directory.toString("utf8", at + 46, nameEnd), at);
    at = nameEnd + directory.readUInt16LE(at + 30) + directory.readUInt16LE(at + 32);
  }
  const locate = (path: string) => {
    const at = records.get(path.slice(1)) as number;
    const position = directory.readUInt32LE(at + 42) + 30 + directory.readUInt16LE(at + 28);
    return { position, length: directory.readUInt32LE(at + 20), chunkSize: directory.readUInt32LE(at + 24) + 1 };
  };
  return {
    readSync(path) {
      const { position, length, chunkSize } = locate(path);
      return zlib.inflateRawSync(readAt(position, length), { chunkSize });
    },
    async read(path) {
      const { position, length, chunkSize } = locate(path);
      return inflate((await read(fd, Buffer.allocUnsafe(length), 0, length, position)).buffer, { chunkSize });
    },
    close: () => fs.closeSync(fd),
  };
}

function yarn(file: string, customZipImplementation: typeof JsZipImpl | typeof LibZipImpl): ZipReader {
  const zip = new ZipFS(file as PortablePath, { readOnly: true, customZipImplementation });
  return {
    readSync: (path) => zip.readFileSync(path as PortablePath),
    read: (path) => zip.readFilePromise(path as PortablePath),
    close: () => zip.discardAndClose(),
  };
}

async function ours(file: string): Promise<ZipReader> {
  const zip = await ZipAdapter.open(file);
  const sync = zip.sync as NonNullable<typeof zip.sync>;
  return { readSync: (path) => sync.readFile(path), read: (path) => zip.readFile(path), close: () => zip.close() };
}

/** How each contender opens a ZIP on disk. Yarn has two implementations, and we must beat both. */
export const ZIP_READERS: Record<string, (file: string) => ZipReader | Promise<ZipReader>> = {
  ours,
  floor,
  "Yarn (JS)": (file) => yarn(file, JsZipImpl),
  "Yarn (libzip)": (file) => yarn(file, LibZipImpl),
};
