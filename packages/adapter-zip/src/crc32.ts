let table: Int32Array | undefined;

/** The CRC-32 of `bytes`, or of everything so far given the value of what came before. */
export function crc32(bytes: Uint8Array, before = 0): number {
  table ??= Int32Array.from({ length: 256 }, (_, value) => {
    for (let bit = 0; bit < 8; bit++) value = (value >>> 1) ^ (value & 1 ? 0xedb88320 : 0);
    return value;
  });
  const steps = table;
  let crc = ~before;
  for (let at = 0; at < bytes.length; at++) crc = (steps[(crc ^ (bytes[at] as number)) & 255] as number) ^ (crc >>> 8);
  return ~crc >>> 0;
}
