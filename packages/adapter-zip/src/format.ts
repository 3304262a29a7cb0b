/** The four bytes that start each kind of record. */
export const SIGNATURE = {
  local: 0x04034b50,
  central: 0x02014b50,
  descriptor: 0x08074b50,
  end: 0x06054b50,
  end64: 0x06064b50,
  locator64: 0x07064b50,
} as const;

/** The fixed part of each kind of record. */
export const LOCAL_BYTES = 30;
export const CENTRAL_BYTES = 46;
export const END_BYTES = 22;
export const END64_BYTES = 56;
export const LOCATOR64_BYTES = 20;

/** Bits of an entry's flags. */
export const ENCRYPTED = 0x1;
export const HAS_DESCRIPTOR = 0x8;
export const UTF8_NAME = 0x800;

/** The compression methods that can be read. */
export const STORED = 0;
export const DEFLATED = 8;

/** Tags of extra fields. */
export const EXTRA = {
  zip64: 0x0001,
  ntfsTimes: 0x000a,
  unixTimes: 0x5455,
  oldUnix: 0x5855,
  unicodePath: 0x7075,
  unixOwner: 0x7875,
  aes: 0x9901,
  /** Ours, and empty: the backslashes of this name are characters, not separators. */
  literalName: 0x4653,
} as const;

/** A field that is full says that its value is in a ZIP64 record. */
export const FULL_16 = 0xffff;
export const FULL_32 = 0xffffffff;

/** The type bits of a Unix mode. */
export const TYPE_BITS = { mask: 0o170000, file: 0o100000, directory: 0o040000, symlink: 0o120000 } as const;

/** NTFS counts from 1601. */
export const NTFS_TICKS_PER_MS = 10_000;
export const NTFS_TICKS_AT_1970 = 116_444_736_000_000_000n;

/** Little-endian numbers. Bytes past the end read as zeros. */
export function u16(bytes: Uint8Array, at: number): number {
  return (bytes[at] as number) | ((bytes[at + 1] as number) << 8);
}

export function u32(bytes: Uint8Array, at: number): number {
  return (u16(bytes, at) | (u16(bytes, at + 2) << 16)) >>> 0;
}

export function u64(bytes: Uint8Array, at: number): number {
  return u32(bytes, at) + u32(bytes, at + 4) * 2 ** 32;
}
