/** A member as another program might store it. `patch` overwrites header bytes by position. */
export interface RawMember {
  name: string | Uint8Array;
  data?: string | Uint8Array;
  flag?: string;
  link?: string;
  mode?: number;
  size?: number;
  magic?: string;
  patch?: Record<number, string | Uint8Array>;
}

export const GNU = "ustar  \0";

export const octal = (value: number, width = 12) => `${value.toString(8).padStart(width - 1, "0")}\0`;

/** Bytes, filled up to whole blocks. */
export function blocks(data: string | Uint8Array): Buffer {
  const bytes = Buffer.from(data);
  return Buffer.concat([bytes], Math.ceil(bytes.length / 512) * 512);
}

/** Makes the checksum of the header at the start of `block` right. */
export function seal(block: Buffer): Buffer {
  block.fill(" ", 148, 156);
  const sum = block.subarray(0, 512).reduce((total, byte) => total + byte, 0);
  block.write(octal(sum, 7), 148);
  return block;
}

/** Builds a TAR with none of the code under test. */
export function rawTar(members: RawMember[]): Buffer {
  const parts = members.flatMap(({ name, data = "", flag = "0", link = "", mode = 0o644, size, magic, patch }) => {
    const header = Buffer.alloc(512);
    const fields = { 0: name, 100: octal(mode, 8), 124: octal(size ?? Buffer.byteLength(data)), 136: octal(1e9) };
    for (const [at, value] of Object.entries({
      ...fields,
      156: flag,
      157: link,
      257: magic ?? "ustar\u000000",
      ...patch,
    })) {
      header.set(Buffer.from(value), Number(at));
    }
    return [seal(header), blocks(data)];
  });
  return Buffer.concat([...parts, Buffer.alloc(1024)]);
}

/** An extended header. */
export function pax(records: Record<string, string | number> | [string, number][], flag = "x"): RawMember {
  const lines = (Array.isArray(records) ? records : Object.entries(records)).map(([keyword, value]) => {
    let length = 0;
    while (Buffer.byteLength(`${length} ${keyword}=${value}\n`) !== length) length++;
    return `${length} ${keyword}=${value}\n`;
  });
  return { name: "PaxHeader", flag, data: lines.join("") };
}
