import { crc32, deflateRawSync } from "node:zlib";

/** An entry as another program might store it. Any field can be made to lie. */
export interface RawEntry {
  name: string | Uint8Array;
  data?: string | Uint8Array;
  deflate?: boolean;
  method?: number;
  flags?: number;
  host?: number;
  attributes?: number;
  mode?: number;
  dosTime?: number;
  extra?: Uint8Array;
  localExtra?: Uint8Array;
  comment?: string;
  descriptor?: boolean;
  crc?: number;
  size?: number;
  offset?: number;
}

/** Little-endian numbers, each given as [width, value]. */
export function le(...fields: [number, number | bigint][]): Buffer {
  return Buffer.concat(
    fields.map(([width, value]) => {
      const bytes = Buffer.alloc(8);
      bytes.writeBigInt64LE(BigInt(value));
      return bytes.subarray(0, width);
    }),
  );
}

export function extra(tag: number, ...parts: Uint8Array[]): Buffer {
  const data = Buffer.concat(parts);
  return Buffer.concat([le([2, tag], [2, data.length]), data]);
}

/** Builds a ZIP with none of the code under test. */
export function rawZip(entries: RawEntry[], { zip64 = false, comment = "" as string | Uint8Array } = {}): Buffer {
  const body: Uint8Array[] = [];
  const directory: Uint8Array[] = [];
  let position = 0;
  for (const entry of entries) {
    const [name, data, note] = [entry.name, entry.data ?? "", entry.comment ?? ""].map((part) => Buffer.from(part));
    const packed = entry.deflate ? deflateRawSync(data) : data;
    const { crc = crc32(data), size = data.length, offset = position, method = entry.deflate ? 8 : 0 } = entry;
    const flags = (entry.flags ?? 0) | (entry.descriptor ? 8 : 0);
    const common = le([2, 20], [2, flags], [2, method], [4, entry.dosTime ?? 0x50210000]);
    const sizes = le([4, crc], [4, packed.length], [4, size]);
    const localExtra = entry.localExtra ?? Buffer.alloc(0);
    const local = Buffer.concat([
      le([4, 0x04034b50]),
      common,
      entry.descriptor ? Buffer.alloc(12) : sizes,
      le([2, name.length], [2, localExtra.length]),
      name,
      localExtra,
      packed,
      ...(entry.descriptor ? [le([4, 0x08074b50]), sizes] : []),
    ]);
    const extras = Buffer.concat([
      entry.extra ?? Buffer.alloc(0),
      zip64 ? extra(1, le([8, size], [8, packed.length], [8, offset])) : Buffer.alloc(0),
    ]);
    directory.push(
      le([4, 0x02014b50], [1, 20], [1, entry.host ?? (entry.mode ? 3 : 0)]),
      common,
      zip64 ? le([4, crc], [8, -1]) : sizes,
      le([2, name.length], [2, extras.length], [2, note.length], [4, 0]),
      le([2, entry.attributes ?? 0], [2, entry.mode ?? 0], [4, zip64 ? -1 : offset]),
      name,
      extras,
      note,
    );
    body.push(local);
    position += local.length;
  }
  const central = Buffer.concat(directory);
  const count = entries.length;
  const end = zip64
    ? [
        le([4, 0x06064b50], [8, 44], [4, 0x2d002d], [8, 0], [8, count], [8, count], [8, central.length], [8, position]),
        le([4, 0x07064b50], [4, 0], [8, position + central.length], [4, 1]),
        le([4, 0x06054b50], [4, 0], [4, -1], [8, -1]),
      ]
    : [le([4, 0x06054b50], [4, 0], [2, count], [2, count], [4, central.length], [4, position])];
  return Buffer.concat([...body, central, ...end, le([2, Buffer.byteLength(comment)]), Buffer.from(comment)]);
}
