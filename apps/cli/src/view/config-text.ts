import { isUtf8 } from "node:buffer";

/** A mistake in the configuration, at a line of it. */
export class Mistake extends Error {
  constructor(
    readonly line: number,
    message: string,
  ) {
    super(message);
  }
}

/** The line, from 1, that an offset is on. */
export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split(/\r\n?|\n/).length;
}

/** Decodes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. A code page is refused, since none can be told. */
export function decodeConfig(bytes: Buffer): string {
  // Apart from a mark, the first character is ASCII, so the zeros around it tell its width and byte order.
  const start = bytes.toString("hex", 0, 4);
  const littleEndian = /^(fffe|(?!00)..00)/.test(start);
  let text: string;
  if (/^(0000|fffe0000|..000000)/.test(start)) text = decodeUtf32(bytes, littleEndian);
  else if (littleEndian || /^(feff|00)/.test(start))
    text = new TextDecoder(littleEndian ? "utf-16le" : "utf-16be").decode(bytes);
  else {
    text = bytes.toString();
    if (!isUtf8(bytes))
      throw new Mistake(lineAt(text, text.indexOf("\ufffd")), "this is not UTF-8. Save the file as UTF-8");
  }
  // DOS tools end a file with Ctrl-Z.
  // biome-ignore lint/suspicious/noControlCharactersInRegex: that is the character to drop
  return text.replace(/^\ufeff+|\x1a$/g, "");
}

function decodeUtf32(bytes: Buffer, littleEndian: boolean): string {
  const characters = Array.from({ length: bytes.length >> 2 }, (_, index) => {
    const point = littleEndian ? bytes.readUInt32LE(index * 4) : bytes.readUInt32BE(index * 4);
    return point > 0x10ffff ? "\ufffd" : String.fromCodePoint(point);
  });
  return characters.join("");
}

/**
 * The path that a JSON string stands for, with slashes. People paste Windows paths without doubling the backslashes, and
 * `"mods\new"` is valid JSON that nobody means, so a backslash is a separator except in `\\`, `\/`, `\"` and `\uXXXX`.
 */
export function pathIn(quoted: string): string {
  const inner = quoted.slice(1, -1);
  // Two backslashes at the start, and single ones later, are a pasted network path.
  const network = /^\\\\[^\\]+\\[^\\]/.test(inner) ? "/" : "";
  return (
    network +
    inner.replace(/\\(u[\da-fA-F]{4}|[\\/"])?/g, (sequence, escaped) =>
      escaped && escaped !== "\\" ? JSON.parse(`"${sequence}"`) : "/",
    )
  );
}
