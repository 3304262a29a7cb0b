/** A TAR is made of blocks of this size. */
export const BLOCK = 512;

/** A header field's position and length. */
export type Field = readonly [at: number, length: number];

/** The fields of a ustar header, and those that GNU tar adds for sparse files. */
export const FIELD = {
  name: [0, 100],
  mode: [100, 8],
  uid: [108, 8],
  gid: [116, 8],
  size: [124, 12],
  mtime: [136, 12],
  checksum: [148, 8],
  type: [156, 1],
  linkpath: [157, 100],
  magic: [257, 8],
  prefix: [345, 155],
  sparseSize: [483, 12],
} as const satisfies Record<string, Field>;

/** A size, rounded up to whole blocks. */
export function padded(size: number): number {
  return Math.ceil(size / BLOCK) * BLOCK;
}

/** A text field's bytes, up to the first NUL. */
export function textField(block: Uint8Array, [at, length]: Field): Uint8Array {
  let end = at;
  while (end < at + length && block[end]) end++;
  return block.subarray(at, end);
}

/** A number in octal or in GNU's base 256. NaN if it is neither. */
export function numberField(block: Uint8Array, [at, length]: Field): number {
  const end = at + length;
  const first = block[at] as number;
  let value = 0;
  if (first & 0x80) {
    value = (first & 0x3f) - (first & 0x40);
    while (++at < end) value = value * 256 + (block[at] as number);
    return value;
  }
  while (at < end && block[at] === 0x20) at++;
  for (; at < end && block[at] !== 0 && block[at] !== 0x20; at++) {
    const digit = (block[at] as number) - 0x30;
    if (digit < 0 || digit > 7) return Number.NaN;
    value = value * 8 + digit;
  }
  return value;
}

/** The sum of a header's bytes, with spaces in place of the checksum field. */
function checksum(block: Uint8Array | Int8Array): number {
  const [start, length] = FIELD.checksum;
  let sum = length * 0x20;
  for (let at = 0; at < start; at++) sum += block[at] as number;
  for (let at = start + length; at < BLOCK; at++) sum += block[at] as number;
  return sum;
}

/** Whether a block is a header with a right checksum. Old Sun and HP tars summed signed bytes. */
export function isHeader(block: Uint8Array): boolean {
  if (block.length < BLOCK) return false;
  const stated = numberField(block, FIELD.checksum);
  return stated === checksum(block) || stated === checksum(new Int8Array(block));
}

/** Whether `bytes` has the characters of `text` at a position. */
export function hasText(bytes: Uint8Array, at: number, text: string): boolean {
  for (let n = 0; n < text.length; n++) if (bytes[at + n] !== text.charCodeAt(n)) return false;
  return true;
}

/** Whether there is nothing but zeros. */
export function isBlank(bytes: Uint8Array): boolean {
  return bytes.every((byte) => byte === 0);
}
