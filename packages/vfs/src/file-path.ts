import { separator } from "#host";

/** A drive letter. A second colon makes it a mount's name instead. */
const ROOT = /^[a-z]:(?!:)/i;

type Text = string | FilePath;

/**
 * A path as an immutable value, made of `root`, `folder`, `name` and `suffix`: "C:", "/docs/", "notes" and ".txt".
 * Backslashes become slashes. It never looks at a file system.
 */
export class FilePath {
  /** The drive, such as "C:", or "". */
  readonly root: string;
  /** The directories, with their final slash. */
  readonly folder: string;
  /** The last name without its suffix. Leading dots belong to it. */
  readonly name: string;
  /** The last name from its last run of dots, such as ".txt". */
  readonly suffix: string;

  constructor(text: Text = "") {
    const whole = String(text).replaceAll("\\", "/");
    this.root = ROOT.exec(whole)?.[0] ?? "";
    const start = Math.max(whole.lastIndexOf("/") + 1, this.root.length);
    let dots = whole.lastIndexOf(".");
    while (dots > start && whole[dots - 1] === ".") dots--;
    const end = dots > start ? dots : whole.length;
    this.folder = whole.slice(this.root.length, start);
    this.name = whole.slice(start, end);
    this.suffix = whole.slice(end);
    Object.freeze(this);
  }

  /** Joins the parts that are not empty, with one slash between each two. */
  static join(...parts: Text[]): string {
    const texts = parts.map((part) => new FilePath(part).toString()).filter((text) => text !== "");
    return texts.reduce((joined, text) => (joined ? FilePath.padded(joined) + text.replace(/^\/+/, "") : text), "");
  }

  /** The text with `character` at its end, unless it is empty. */
  static padded(text: string, character = "/"): string {
    return text === "" || text.endsWith(character) ? text : text + character;
  }

  /** The text with `character` at its start, unless it is empty. */
  static prefixed(text: string, character = "/"): string {
    return text === "" || text.startsWith(character) ? text : character + text;
  }

  /** The text without a `character` at its end. */
  static stripped(text: string, character = "/"): string {
    return text.endsWith(character) ? text.slice(0, text.length - character.length) : text;
  }

  /** The suffix without its dots. */
  get ext(): string {
    return this.suffix.replace(/^\.+/, "");
  }

  /** The name and suffix. */
  get file(): string {
    return this.name + this.suffix;
  }

  /** The root and folder. */
  get path(): string {
    return this.root + this.folder;
  }

  /** The directory that holds the last name, even if a slash follows that name. The top is its own parent. */
  get parent(): string {
    const names = (this.folder + this.file).split("/").filter((name) => name !== "");
    return this.root + (this.folder.startsWith("/") ? "/" : "") + names.slice(0, -1).join("/");
  }

  /** Whether it starts with a drive or a slash. */
  get isAbsolute(): boolean {
    return this.root !== "" || this.folder.startsWith("/");
  }

  /** Whether it has no text at all. */
  get isEmpty(): boolean {
    return this.toString() === "";
  }

  /** Whether it names a folder to be in. */
  get isChild(): boolean {
    return this.folder !== "";
  }

  /** With another drive, or none for "". The colon is optional. */
  withRoot(root: string): FilePath {
    return new FilePath(FilePath.padded(root, ":") + this.folder + this.file);
  }

  /** With other directories. The final slash is optional. */
  withFolder(folder: Text): FilePath {
    return new FilePath(this.root + FilePath.join(folder, String(folder) && "/") + this.file);
  }

  /** With another name and the same suffix. */
  withName(name: string): FilePath {
    return this.withFile(name + this.suffix);
  }

  /** With another suffix, or none for "". The dot is optional. */
  withSuffix(suffix: string): FilePath {
    return this.withFile(this.name + FilePath.prefixed(suffix, "."));
  }

  /** With another extension after the same dots, or no suffix for "". */
  withExt(ext: string): FilePath {
    const dots = this.suffix.slice(0, this.suffix.length - this.ext.length);
    return this.withSuffix(ext && dots + ext.replace(/^\.+/, ""));
  }

  /** With another name and suffix. */
  withFile(file: string): FilePath {
    return new FilePath(this.path + file);
  }

  /** With another root and folder. */
  withPath(path: Text): FilePath {
    return new FilePath(FilePath.join(path, String(path) && "/") + this.file);
  }

  /** With the last name in another directory. */
  withParent(parent: Text): FilePath {
    const last = this.file || (this.folder.split("/").findLast((name) => name !== "") ?? "");
    return new FilePath(FilePath.join(parent, last && last + (this.file ? "" : "/")));
  }

  /** With more names at the end. */
  append(...parts: Text[]): FilePath {
    return new FilePath(FilePath.join(this, ...parts));
  }

  /** With directories put before the folder. The root stays first. */
  prepend(folder: Text): FilePath {
    return new FilePath(this.root + FilePath.join(folder, this.folder + this.file));
  }

  /** With text at the end, and no slash before it. */
  cat(...texts: Text[]): FilePath {
    return new FilePath(this + texts.join(""));
  }

  /** Without the last name: `parent` as a path. */
  pop(): FilePath {
    return new FilePath(this.parent);
  }

  /** With every `from` replaced by `to`, both as plain text. */
  replace(from: string, to: string): FilePath {
    return new FilePath(this.toString().replaceAll(from, () => to));
  }

  /** Under `prefix`, unless it is absolute already. */
  absolute(prefix: Text): FilePath {
    return this.isAbsolute ? this : this.prepend(prefix);
  }

  /** With `.`, `..` and doubled slashes resolved as text, as by Node's `path.posix.normalize`. "" stays empty. */
  normalize(): FilePath {
    const text = this.folder + this.file;
    const top = text.startsWith("/") ? "/" : "";
    const names: string[] = [];
    for (const name of text.split("/")) {
      if (name === ".." && (names.at(-1) ?? "..") !== "..") names.pop();
      else if (name !== "" && name !== "." && !(name === ".." && top)) names.push(name);
    }
    // "./C:" must not turn into a drive.
    if (!top && text && (names.length === 0 || ROOT.test(names[0] as string))) names.unshift(".");
    const normal = top + names.join("/");
    return new FilePath(this.root + (text.endsWith("/") ? FilePath.padded(normal) : normal));
  }

  /** The text with slashes. */
  standard(): string {
    return this.toString();
  }

  /** The text as the host spells paths: with backslashes on Windows. */
  native(): string {
    return this.toString().replaceAll("/", separator);
  }

  /** Whether the texts are the same. Normalize both to compare their meaning. */
  equals(other: Text): boolean {
    return this.toString() === new FilePath(other).toString();
  }

  /** The whole path. */
  toString(): string {
    return this.path + this.file;
  }

  /** The whole path, for `JSON.stringify`. */
  toJSON(): string {
    return this.toString();
  }
}
