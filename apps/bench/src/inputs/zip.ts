import { writeFileSync } from "node:fs";
import { crc32, deflateRawSync } from "node:zlib";
import { type File, tree } from "./files.js";
import { input } from "./scratch.js";

/** Little-endian integers, each given as its width in bytes and its value. */
function fields(...pairs: Array<[width: 2 | 4 | 8, value: number]>): Buffer {
  const bytes = Buffer.alloc(pairs.reduce((sum, [width]) => sum + width, 0));
  let at = 0;
  for (const [width, value] of pairs) {
    bytes.writeUIntLE(value, at, Math.min(width, 6));
    at += width;
  }
  return bytes;
}

const FIRST_OF_JANUARY_2020 = 0x5021;
const REGULAR_FILE = 0o100644 * 2 ** 16;

/** A deflated ZIP, written without our adapter so that its layout favours nobody. */
export function zipOf(files: File[]): Buffer {
  const deflated = new Map<Uint8Array, Buffer>();
  const [body, directory]: [Buffer[], Buffer[]] = [[], []];
  let offset = 0;
  let directorySize = 0;
  for (const { path, bytes } of files) {
    const data = deflated.get(bytes) ?? deflateRawSync(bytes);
    deflated.set(bytes, data);
    const name = Buffer.from(path.slice(1));
    const method = fields([2, 20], [2, 0], [2, 8], [2, 0], [2, FIRST_OF_JANUARY_2020]);
    const sizes = fields([4, crc32(bytes)], [4, data.length], [4, bytes.length], [2, name.length], [2, 0]);
    const place = fields([2, 0], [2, 0], [2, 0], [4, REGULAR_FILE], [4, offset]);
    body.push(Buffer.concat([fields([4, 0x04034b50]), method, sizes, name]), data);
    directory.push(Buffer.concat([fields([4, 0x02014b50], [2, 0x0314]), method, sizes, place, name]));
    offset += 30 + name.length + data.length;
    directorySize += 46 + name.length;
  }
  return Buffer.concat([...body, ...directory, ...ending(files.length, offset, directorySize)]);
}

function ending(count: number, start: number, size: number): Buffer[] {
  const short = Math.min(count, 0xffff);
  const end = fields([4, 0x06054b50], [4, 0], [2, short], [2, short], [4, size], [4, start], [2, 0]);
  if (count < 0xffff) return [end];
  return [
    fields([4, 0x06064b50], [8, 44], [2, 45], [2, 45], [8, 0], [8, count], [8, count], [8, size], [8, start]),
    fields([4, 0x07064b50], [4, 0], [8, start + size], [4, 1]),
    end,
  ];
}

/** A ZIP on disk of 2 KiB files. */
export async function zipFileOf(count: number): Promise<{ file: string; files: File[] }> {
  const { files } = tree(count, 2048);
  return { files, file: await input(`archive-${count}.zip`, (path) => writeFileSync(path, zipOf(files))) };
}
