import type { FileHandle } from "@stratafs/contract";
import { decodeText, detectEncoding, encodeText, type TextOptions } from "@stratafs/streams";

/** How much of a file's start tells its encoding, and how much of its end its line ending. */
const SAMPLE = 4096;

/** Lines without their endings. */
export type Lines = (Iterable<string> | AsyncIterable<string>) & object;

/** How lines are stored. */
export interface LinesOptions extends TextOptions {
  /** What ends each line. */
  newline?: "\n" | "\r\n" | "\r";
}

/** How a text ends. */
interface End {
  /** Its last line ending, if one is near. */
  newline?: string;
  /** Its last line has no ending. */
  midLine: boolean;
}

/** Gives the text to append to one that ends in a certain way. */
export type Compose = (end: End) => string | Promise<string>;

/** The lines of a text. A final line ending starts no further line. */
export function splitLines(text: string): string[] {
  const lines = text.split(/\r\n?|\n/);
  if (lines.at(-1) === "") lines.pop();
  return lines;
}

/** The text in which `newline` ends each line. */
export async function joinLines(lines: Lines, newline: string): Promise<string> {
  if (typeof lines === "string") throw new TypeError("lines must be a list of strings, not one string");
  let text = "";
  if (Symbol.iterator in lines) for (const line of lines) text += line + newline;
  else for await (const line of lines) text += line + newline;
  return text;
}

/** Appends what `compose` gives, in the file's own encoding. */
export async function appendText(handle: FileHandle, path: string, options: TextOptions, compose: Compose) {
  const head = await handle.read(0, SAMPLE + 1);
  if (head.length === 0) return handle.write(0, encodeText(await compose({ midLine: false }), options, path));

  const encoding = detectEncoding(head) ?? options.encoding;
  if (encoding === undefined) {
    // Adding UTF-8 to text in another encoding would leave a file that nothing can read.
    let whole = SAMPLE;
    while (whole > SAMPLE - 3 && (head[whole] ?? 0) >> 6 === 0b10) whole--;
    decodeText(head.subarray(0, whole), {}, path);
  }
  const encode = (text: string) => encodeText(text, { encoding, bom: false }, path);
  await handle.write(0, encode(await compose(await readEnd(handle, encode))));
}

async function readEnd(handle: FileHandle, encode: (text: string) => Uint8Array): Promise<End> {
  const { size } = await handle.stat();
  const tail = await handle.read(Math.max(size - SAMPLE, 0), SAMPLE);
  const endings = ["\r\n", "\n", "\r"].map((newline) => ({ newline, bytes: encode(newline) }));
  for (let end = tail.length; end > 0; end -= endings[1]?.bytes.length ?? 1) {
    const found = endings.find(({ bytes }) => bytes.every((byte, at) => tail[end - bytes.length + at] === byte));
    if (found) return { newline: found.newline, midLine: end < tail.length };
  }
  const onlyBom = size <= 4 && detectEncoding(tail) !== undefined && decodeText(tail) === "";
  return { midLine: !onlyBom };
}
