import { TarAdapter } from "@stratafs/adapter-tar";
import { ZipAdapter } from "@stratafs/adapter-zip";
import { errorCode } from "@stratafs/contract";
import type { Adapter } from "@stratafs/engine";
import { Stack } from "@stratafs/stack";
import { createStore, del, get, set, setMany } from "idb-keyval";
import { type Amount, type MountInfo, MY_CHANGES, type Upload } from "../protocol.js";
import { copyOf, openFolder, type PackedFolder, packFolder } from "./packed-folder.js";

/** The database of the writable mount. */
export const APPLIED = "stratafs-playground-applied";

const FORMAT = 1;
const COLOURS = 7;

interface Settings {
  format: number;
  ignoreCase: boolean;
  /** Highest first. */
  sources: Source[];
}

interface Source extends MountInfo {
  addedAt: number;
}

const database = createStore("stratafs-playground", "library");
const contentKey = (name: string) => `content/${name}`;

/** The archives and folders that were dropped, kept in the browser with their order and switches. */
export class Library {
  /** For each source that the last `stack` left out, why. */
  readonly problems = new Map<string, string>();
  readonly #opened = new Map<string, Adapter>();

  private constructor(
    public settings: Settings,
    /** Whether this browser has never stored a library. */
    readonly isNew: boolean,
  ) {}

  static async load(): Promise<Library> {
    const stored = await get<Settings>("settings", database);
    if (stored && stored.format > FORMAT) throw new Error("A newer playground saved these files. Open them with that.");
    return new Library(stored ?? { format: FORMAT, ignoreCase: true, sources: [] }, !stored);
  }

  /** Puts an upload on top. One that cannot be opened is not kept. */
  async add(upload: Upload, onProgress: (progress: Amount) => void): Promise<void> {
    const content =
      "archive" in upload
        ? await copyOf(upload.archive, (done) => onProgress({ done, total: upload.archive.size, bytes: true }))
        : await packFolder(upload.entries, (done) => onProgress({ done, total: upload.entries.length }));
    const addedAt = Date.now();
    const { kind, adapter } = await openContent(upload.name, content, addedAt);
    const files = (await adapter.walk("/")).filter(({ type, path }) => type !== "directory" && !path.includes("/.wh."));
    const name = this.#freeName(upload.name);
    const source = { name, kind, addedAt, colour: this.#freeColour(), enabled: true, files: files.length };
    const settings = { ...this.settings, sources: [source, ...this.settings.sources] };
    await setMany(
      [
        [contentKey(name), content],
        ["settings", settings],
      ],
      database,
    );
    this.settings = settings;
    this.#opened.set(name, adapter);
  }

  async remove(name: string): Promise<void> {
    await this.update({ sources: this.settings.sources.filter((source) => source.name !== name) });
    await del(contentKey(name), database);
    await this.#opened.get(name)?.close();
    this.#opened.delete(name);
  }

  async update(changed: Partial<Settings>): Promise<void> {
    const settings = { ...this.settings, ...changed };
    await set("settings", settings, database);
    this.settings = settings;
  }

  /** The sources that are switched on. One that cannot be opened must not lock the user out of the others. */
  async stack(): Promise<Stack> {
    const stack = new Stack({ caseSensitive: !this.settings.ignoreCase });
    this.problems.clear();
    for (const source of this.settings.sources.filter((each) => each.enabled).reverse()) {
      try {
        await stack.mount(await this.#open(source), { name: source.name });
      } catch (error) {
        this.problems.set(source.name, (error as Error).message);
      }
    }
    return stack;
  }

  async #open({ name, addedAt }: Source): Promise<Adapter> {
    let adapter = this.#opened.get(name);
    if (!adapter) {
      const content = await get<Blob | PackedFolder>(contentKey(name), database);
      if (!content) throw new Error("The browser no longer has its content. Remove it and add it again.");
      ({ adapter } = await openContent(name, content, addedAt));
      this.#opened.set(name, adapter);
    }
    return adapter;
  }

  #freeName(wanted: string): string {
    const base = wanted.replace(/[/:]/g, "_") || "unnamed";
    const taken = new Set([MY_CHANGES, ...this.settings.sources.map((source) => source.name)]);
    let name = base;
    for (let number = 2; taken.has(name); number++) name = `${base} (${number})`;
    return name;
  }

  /** The least used colour. Colour 0 is that of the writable mount. */
  #freeColour(): number {
    const uses = Array.from({ length: COLOURS }, (_, index) =>
      this.settings.sources.filter((source) => source.colour === index + 1),
    ).map((sources) => sources.length);
    return uses.indexOf(Math.min(...uses)) + 1;
  }
}

async function openContent(
  name: string,
  content: Blob | PackedFolder,
  addedAt: number,
): Promise<{ kind: Source["kind"]; adapter: Adapter }> {
  if (!(content instanceof Blob)) return { kind: "Folder", adapter: openFolder(content, addedAt) };
  // As a folder's only file, the archive is read in blocks.
  const folder = openFolder({ blob: content, index: [{ path: "/archive", size: content.size }] }, addedAt);
  // Errors call an archive by its source's name.
  const file = Object.assign(await folder.open("/archive", "r"), { name });
  // TAR first: one that ends in a ZIP is a valid ZIP as well.
  for (const [kind, format] of [
    ["TAR", TarAdapter],
    ["ZIP", ZipAdapter],
  ] as const) {
    try {
      return { kind, adapter: await format.open(file) };
    } catch (error) {
      if (errorCode(error) !== "EFTYPE") throw error;
    }
  }
  throw new Error("It is neither a ZIP nor a TAR. To mount loose files, drop their folder.");
}
