import { Stream } from "./stream.js";
import { findBom } from "./text/bom.js";
import { type Codec, codecFor } from "./text/codecs.js";
import { decode, encode } from "./text/text.js";

/** Filled and read within one synchronous step, so all streams can share it. */
const scratchBytes = new Uint8Array(8);
const scratch = new DataView(scratchBytes.buffer);

/**
 * Reads and writes numbers and strings in a byte order. It moves with its source and closes it. A read that would pass
 * the end fails with the code `EOF`, and writing an integer that does not fit with `ERANGE`; neither moves.
 */
export class EndianStream extends Stream {
  constructor(
    source: Stream,
    /** The byte order. It may be changed between calls. */
    public endian: "little" | "big",
  ) {
    super(Stream.cursorOf(source));
    if (endian !== "little" && endian !== "big")
      throw this.cursor.error("EINVAL", "open", "endian must be 'little' or 'big'");
  }

  /** Reads a signed 8-bit integer. */
  readInt8(): Promise<number> {
    return this.#read(1, () => scratch.getInt8(0));
  }

  /** Reads an unsigned 8-bit integer. */
  readUint8(): Promise<number> {
    return this.#read(1, () => scratch.getUint8(0));
  }

  /** Reads a signed 16-bit integer. */
  readInt16(): Promise<number> {
    return this.#read(2, (little) => scratch.getInt16(0, little));
  }

  /** Reads an unsigned 16-bit integer. */
  readUint16(): Promise<number> {
    return this.#read(2, (little) => scratch.getUint16(0, little));
  }

  /** Reads a signed 32-bit integer. */
  readInt32(): Promise<number> {
    return this.#read(4, (little) => scratch.getInt32(0, little));
  }

  /** Reads an unsigned 32-bit integer. */
  readUint32(): Promise<number> {
    return this.#read(4, (little) => scratch.getUint32(0, little));
  }

  /** Reads a signed 64-bit integer. */
  readInt64(): Promise<bigint> {
    return this.#read(8, (little) => scratch.getBigInt64(0, little));
  }

  /** Reads an unsigned 64-bit integer. */
  readUint64(): Promise<bigint> {
    return this.#read(8, (little) => scratch.getBigUint64(0, little));
  }

  /** Reads a 32-bit float. */
  readFloat32(): Promise<number> {
    return this.#read(4, (little) => scratch.getFloat32(0, little));
  }

  /** Reads a 64-bit float. */
  readFloat64(): Promise<number> {
    return this.#read(8, (little) => scratch.getFloat64(0, little));
  }

  /** Writes a signed 8-bit integer. */
  writeInt8(value: number): Promise<void> {
    return this.#writeInteger(1, "signed", value);
  }

  /** Writes an unsigned 8-bit integer. */
  writeUint8(value: number): Promise<void> {
    return this.#writeInteger(1, "unsigned", value);
  }

  /** Writes a signed 16-bit integer. */
  writeInt16(value: number): Promise<void> {
    return this.#writeInteger(2, "signed", value);
  }

  /** Writes an unsigned 16-bit integer. */
  writeUint16(value: number): Promise<void> {
    return this.#writeInteger(2, "unsigned", value);
  }

  /** Writes a signed 32-bit integer. */
  writeInt32(value: number): Promise<void> {
    return this.#writeInteger(4, "signed", value);
  }

  /** Writes an unsigned 32-bit integer. */
  writeUint32(value: number): Promise<void> {
    return this.#writeInteger(4, "unsigned", value);
  }

  /** Writes a signed 64-bit integer. */
  writeInt64(value: bigint | number): Promise<void> {
    return this.#writeInteger(8, "signed", value);
  }

  /** Writes an unsigned 64-bit integer. */
  writeUint64(value: bigint | number): Promise<void> {
    return this.#writeInteger(8, "unsigned", value);
  }

  /** Writes a 32-bit float. */
  writeFloat32(value: number): Promise<void> {
    return this.#write(4, (little) => scratch.setFloat32(0, value, little));
  }

  /** Writes a 64-bit float. */
  writeFloat64(value: number): Promise<void> {
    return this.#write(8, (little) => scratch.setFloat64(0, value, little));
  }

  /** Reads `length` bytes as text. "utf-16" and "utf-32" follow the stream's byte order. */
  readString(length: number, encoding = "utf-8"): Promise<string> {
    const { cursor } = this;
    return cursor.run("read", async () => {
      const start = cursor.position;
      const bytes = await cursor.readExact(length);
      // Text that cannot be decoded stays unread.
      cursor.position = start;
      const text = decode(bytes, this.#codec(encoding), cursor.device.path, start);
      cursor.position += length;
      return text;
    });
  }

  /** Writes text, with no length before it and no terminator. "utf-16" and "utf-32" follow the stream's byte order. */
  writeString(text: string, encoding = "utf-8"): Promise<void> {
    const { cursor } = this;
    return cursor.run("write", () => cursor.write(encode(text, this.#codec(encoding), cursor.device.path)));
  }

  /** Reads a byte-order mark if one lies at the position, takes on its byte order, and gives its encoding. */
  readBom(): Promise<string | undefined> {
    const { cursor } = this;
    return cursor.run("read", async () => {
      const codec = findBom(await cursor.peek(4));
      if (!codec) return undefined;
      cursor.position += codec.bom.length;
      if (codec.unit > 1) this.endian = codec.little ? "little" : "big";
      return codec.name;
    });
  }

  /** Writes the byte-order mark of an encoding, in the stream's byte order. */
  writeBom(encoding: "utf-8" | "utf-16" | "utf-32"): Promise<void> {
    return this.writeString("\ufeff", encoding);
  }

  #codec(encoding: string): Codec {
    const order = this.endian === "little" ? "le" : "be";
    return codecFor(/^utf-?(16|32)$/i.test(encoding) ? encoding + order : encoding, this.cursor.device.path);
  }

  #read<T>(size: number, get: (little: boolean) => T): Promise<T> {
    return this.cursor.run("read", async () => {
      scratchBytes.set(await this.cursor.readExact(size));
      return get(this.endian === "little");
    });
  }

  #write(size: number, put: (little: boolean) => void): Promise<void> {
    return this.cursor.run("write", () => {
      put(this.endian === "little");
      return this.cursor.write(scratchBytes.slice(0, size));
    });
  }

  #writeInteger(size: number, kind: "signed" | "unsigned", value: number | bigint): Promise<void> {
    const bits = size * 8;
    return this.#write(size, (little) => {
      const integer = typeof value === "bigint" || Number.isSafeInteger(value) ? BigInt(value) : undefined;
      if (integer === undefined || integer !== (kind === "signed" ? BigInt.asIntN : BigInt.asUintN)(bits, integer)) {
        throw this.cursor.error("ERANGE", "write", `${value} does not fit in ${bits} ${kind} bits`);
      }
      scratch.setBigUint64(0, little ? integer : integer << BigInt(64 - bits), little);
    });
  }
}
