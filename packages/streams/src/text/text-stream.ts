import { Stream } from "../stream.js";
import { chooseCodec, SAMPLE } from "./bom.js";
import type { Codec } from "./codecs.js";
import { type Printable, printf } from "./printf.js";
import { type Scanned, scanf } from "./scanf.js";
import { decode, encode, type TextOptions, validStart, wantsBom } from "./text.js";

const LF = 10;
const CR = 13;
const FIRST_LOOK = 128;
/** More text could still change what `readf` makes of this many characters: the "-Infinit" of "-Infinity". */
const UNSETTLED = 9;

/** A line without its ending. */
export interface Line {
  /** Counted from 1, where the iteration began. */
  number: number;
  text: string;
}

/** The first line ending: where it starts, and where the next line does. */
function findBreak(bytes: Uint8Array, { unit, little }: Codec): [number, number] | undefined {
  const low = little ? 0 : unit - 1;
  const holds = (at: number, code: number) =>
    bytes[at + low] === code &&
    at + unit <= bytes.length &&
    bytes.subarray(at, at + unit).reduce((a, b) => a + b) === code;
  for (let at = 0; at < bytes.length; at += unit) {
    if ((bytes[at + low] as number) > CR) continue;
    if (holds(at, LF)) return [at, at + unit];
    if (holds(at, CR)) return [at, at + (holds(at + unit, LF) ? 2 : 1) * unit];
  }
  return undefined;
}

/**
 * Reads and writes text, in the encoding that the source's byte-order mark names or else in `encoding`. Lines end in LF,
 * CRLF or CR. It moves with its source, never past what it has given out, so text and binary reads can be mixed.
 */
export class TextStream extends Stream {
  readonly #options: TextOptions;
  readonly #newline: string;
  #found: [codec: Codec, bomSize: number] | undefined;
  /** Text from `ungetc`, which lasts while the stream stays at `#unreadAt`. */
  #unread = "";
  #unreadAt = 0;

  constructor(source: Stream, options: TextOptions & { newline?: "\n" | "\r\n" | "\r" } = {}) {
    super(Stream.cursorOf(source));
    this.#options = options;
    this.#newline = options.newline ?? "\n";
  }

  /** The next line without its ending, or `undefined` at the end. */
  readLine(): Promise<string | undefined> {
    return this.#reading((codec) => this.#readLine(codec));
  }

  /** The remaining lines, with their numbers. */
  async *lines(): AsyncGenerator<Line> {
    for (let number = 1; ; number++) {
      const text = await this.#reading((codec) => this.#readLine(codec, number));
      if (text === undefined) return;
      yield { number, text };
    }
  }

  /** The next character, a whole code point, or `undefined` at the end. */
  getc(): Promise<string | undefined> {
    return this.#reading(async (codec) => {
      const [character] = this.#unread || (await this.#peekText(codec, 4)).text;
      if (character !== undefined) await this.#consume(codec, character);
      return character;
    });
  }

  /** Puts text back for the next text read, without changing the source. Moving or writing drops it. */
  ungetc(character: string): Promise<void> {
    return this.#reading(() => {
      this.#unread = character + this.#unread;
    });
  }

  /**
   * Reads values as C's `scanf` does, with `%d %x %o %b %f %s %c %%` and widths. It gives `undefined` if only white
   * space is left. Text that does not fit the format is `EINVAL`, and stays unread.
   */
  readf<Format extends string>(format: Format): Promise<Scanned<Format> | undefined> {
    return this.#reading(async (codec) => {
      for (let look = FIRST_LOOK; ; look *= 4) {
        const { text: ahead, last } = await this.#peekText(codec, look);
        const text = this.#unread + ahead;
        const { values, length, failed } = scanf(format, text);
        if (!last && text.length - length <= UNSETTLED) continue;
        // A scan that ran into bytes that are not text may have cut a word short.
        if (length === text.length && (failed !== undefined || format.endsWith("s")))
          await this.#checkRest(codec, look);
        if (failed === undefined) {
          await this.#consume(codec, text.slice(0, length));
          return values as Scanned<Format>;
        }
        if (last && text.trim() === "") return undefined;
        const found = length === text.length ? "the end" : JSON.stringify(text.slice(length, length + 20));
        throw this.cursor.error("EINVAL", "read", `expected '${failed}' but found ${found}`);
      }
    });
  }

  /** Writes text. */
  writeText(text: string): Promise<void> {
    return this.#writing(() => text);
  }

  /** Writes text and a line ending. */
  writeLine(text = ""): Promise<void> {
    return this.#writing(() => text + this.#newline);
  }

  /** Writes values as C's `printf` does, with `%d %i %x %X %o %b %f %e %s %c %%`, flags, width and precision. */
  writef(format: string, ...values: Printable[]): Promise<void> {
    return this.#writing(() => printf(format, values));
  }

  override async eof(): Promise<boolean> {
    if (!this.cursor.device.readable) return super.eof();
    return this.#reading(async () => this.#unread === "" && (await this.cursor.peek(1)).length === 0);
  }

  override seek(offset: number, from?: "start" | "current" | "end"): Promise<number> {
    return super.seek(offset, from).finally(() => {
      this.#unread = "";
    });
  }

  /** Finds the encoding, and steps over the byte-order mark. */
  async #prepare(): Promise<Codec> {
    const { cursor } = this;
    if (!this.#found) {
      const head = cursor.device.readable ? await cursor.peek(SAMPLE, 0) : new Uint8Array();
      // Text that follows a binary header says nothing about its encoding at the file's start.
      const encoding = this.#options.encoding ?? (cursor.position > 0 ? "utf-8" : undefined);
      this.#found = chooseCodec(head, encoding, cursor.device.path);
    }
    cursor.position = Math.max(cursor.position, this.#found[1]);
    return this.#found[0];
  }

  #reading<T>(task: (codec: Codec) => T | Promise<T>): Promise<T> {
    return this.cursor.run("read", async () => {
      const codec = await this.#prepare();
      if (this.#unreadAt !== this.position) this.#unread = "";
      this.#unreadAt = this.position;
      return task(codec);
    });
  }

  #writing(compose: () => string): Promise<void> {
    const { cursor } = this;
    return cursor.run("write", async () => {
      const codec = await this.#prepare();
      const bytes = encode(compose(), codec, cursor.device.path);
      if (this.position === 0 && wantsBom(codec, this.#options.bom) && (await cursor.device.size()) === 0) {
        await cursor.write(Uint8Array.from(codec.bom));
        this.#found = [codec, codec.bom.length];
      }
      await cursor.write(bytes);
    });
  }

  async #readLine(codec: Codec, number?: number): Promise<string | undefined> {
    const { cursor } = this;
    const [taken = "", start = "", ending] = /^([^\r\n]*)(\r\n?|\n)?/.exec(this.#unread) ?? [];
    if (ending) {
      // A CR that was put back may have its LF still in the source.
      const split = ending === "\r" && taken === this.#unread && (await this.#peekText(codec, 4)).text[0] === "\n";
      await this.#consume(codec, split ? `${taken}\n` : taken);
      return start;
    }
    for (let look = FIRST_LOOK; ; look *= 4) {
      const bytes = await cursor.peek(look);
      const [end, next] = findBreak(bytes, codec) ?? [bytes.length, bytes.length];
      if (next === look) continue;
      if (next === 0 && start === "") return undefined;
      const text = start + decode(bytes.subarray(0, end), codec, cursor.device.path, cursor.position, number);
      cursor.position += next;
      this.#unread = "";
      return text;
    }
  }

  /** The valid text in the next `look` bytes, and whether it is the `last` that can be read. */
  async #peekText(codec: Codec, look: number): Promise<{ text: string; last: boolean }> {
    const bytes = await this.cursor.peek(look);
    const whole = codec.decode(bytes, bytes.length === look);
    if (whole !== undefined) return { text: whole, last: bytes.length < look };
    const text = validStart(bytes, codec).text;
    if (text === "") await this.#checkRest(codec, look);
    return { text, last: true };
  }

  /** Throws if the next `look` bytes are not text. */
  async #checkRest(codec: Codec, look: number): Promise<void> {
    decode(await this.cursor.peek(look), codec, this.cursor.device.path, this.position);
  }

  /** Moves past text that has been seen to come next. */
  async #consume(codec: Codec, text: string): Promise<void> {
    const fromSource = text.slice(this.#unread.length);
    this.#unread = this.#unread.slice(text.length);
    let size = codec.encode(fromSource)?.length;
    if (size === undefined) {
      // A code page with two-byte characters can only be decoded, so its bytes are counted by trial.
      const bytes = await this.cursor.peek(fromSource.length * 4);
      size = fromSource.length;
      while (size < bytes.length && codec.decode(bytes.subarray(0, size)) !== fromSource) size++;
    }
    this.cursor.position += size;
  }
}
