import { type OpenFlags, parentPath } from "@stratafs/contract";
import { decodeText, encodeText, type OpenStyle, Stream, type TextOptions } from "@stratafs/streams";
import { BaseEntry } from "./entry.js";
import { Folder } from "./folder.js";
import type { Space } from "./place.js";
import { appendText, type Compose, joinLines, type Lines, type LinesOptions, splitLines } from "./text.js";
import { copyFile, moveFile, replaceFile } from "./transfer-file.js";

/** A file of any adapter. Whatever writes to it makes its missing parents. */
export class File extends BaseEntry {
  get kind(): "file" {
    return "file";
  }

  /** The folder that holds it. */
  get parent(): Folder {
    return new Folder(this.space, parentPath(this.path));
  }

  /** Its length in bytes. */
  async size(): Promise<number> {
    return (await this.stat()).size;
  }

  /** Whether writing it would be refused. */
  async isReadOnly(): Promise<boolean> {
    return !(await this.writable());
  }

  /** Makes it empty, or fills it with the rest of a stream. If the stream fails, what was there before stays. */
  async create(source?: Stream | ReadableStream<Uint8Array>): Promise<this> {
    if (!source) await this.writeBytes(new Uint8Array());
    else
      await replaceFile(this.place, () => (source instanceof Stream ? source.toReadable({ keepOpen: true }) : source));
    return this;
  }

  /** Removes it. With `force`, it need not be there. */
  remove({ force = false }: { force?: boolean } = {}): Promise<void> {
    const { adapter, address } = this.place;
    return adapter.rm(address, { force });
  }

  /** The whole content. */
  readBytes(): Promise<Uint8Array> {
    const { adapter, address } = this.place;
    return adapter.readFile(address);
  }

  /** The text, by its byte-order mark or else `encoding`, by default UTF-8. Undecodable bytes are `EILSEQ`. */
  async readText(options?: Pick<TextOptions, "encoding">): Promise<string> {
    return decodeText(await this.readBytes(), options, this.path);
  }

  /** The lines of `readText` without their endings, which are LF, CRLF or CR. */
  async readLines(options?: Pick<TextOptions, "encoding">): Promise<string[]> {
    return splitLines(await this.readText(options));
  }

  /** Replaces the content. */
  writeBytes(bytes: Uint8Array): Promise<void> {
    const { place } = this;
    return place.withParents(() => place.adapter.writeFile(place.address, bytes));
  }

  /** Replaces the content with text, by default in UTF-8. */
  async writeText(text: string, options?: TextOptions): Promise<void> {
    await this.writeBytes(encodeText(text, options, this.path));
  }

  /** Replaces the content with lines, each followed by `newline`, by default LF. */
  async writeLines(lines: Lines, options: LinesOptions = {}): Promise<void> {
    await this.writeText(await joinLines(lines, options.newline ?? "\n"), options);
  }

  /** Adds bytes at the end. */
  appendBytes(bytes: Uint8Array): Promise<void> {
    return this.place.withHandle("a", (handle) => handle.write(0, bytes));
  }

  /** Adds text at the end, in the encoding that the file's byte-order mark names or else `encoding`. */
  appendText(text: string, options: TextOptions = {}): Promise<void> {
    return this.#append(options, () => text);
  }

  /** Adds lines as `appendText` does, with the file's own line ending. It first ends a last line that has none. */
  appendLines(lines: Lines, options: LinesOptions = {}): Promise<void> {
    return this.#append(options, async (end) => {
      const newline = options.newline ?? end.newline ?? "\n";
      const text = await joinLines(lines, newline);
      return end.midLine && text ? newline + text : text;
    });
  }

  /** A stream that reads it. */
  input(): Promise<Stream> {
    return this.open("r");
  }

  /** A stream that replaces its content. */
  output(): Promise<Stream> {
    return this.open("w");
  }

  /** A stream in any style, or by a flag string. */
  async open(style: OpenFlags | OpenStyle = "r"): Promise<Stream> {
    const { place } = this;
    const open = () => Stream.open(place.adapter, place.address, style);
    const mustExist = typeof style === "string" ? style.startsWith("r") : (style.open ?? "existing") === "existing";
    return mustExist ? open() : place.withParents(open);
  }

  /** Copies it over a file, or into a folder, of any adapter, and gives the copy. A failure leaves the target as it was. */
  async copyTo(target: File | Folder): Promise<File> {
    const copy = this.#destination(target);
    await copyFile(this.place, copy.place);
    return copy;
  }

  /** Moves it over a file, or into a folder, of any adapter, and gives it in its new place. */
  async moveTo(target: File | Folder): Promise<File> {
    const moved = this.#destination(target);
    await moveFile(this.place, moved.place);
    return moved;
  }

  protected at(space: Space, path: string): File {
    return new File(space, path);
  }

  #append(options: TextOptions, compose: Compose): Promise<void> {
    return this.place.withHandle("a+", (handle) => appendText(handle, this.path, options, compose));
  }

  #destination(target: File | Folder): File {
    if (!(target instanceof BaseEntry))
      throw new TypeError("the target must be a File or a Folder: see `folder.file(path)`");
    return target.kind === "file" ? target : target.file(`./${this.name}`);
  }
}
