import { accessSync, closeSync, constants, openSync, readSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import type { ArchiveLimits, ArchiveOptions } from "@stratafs/adapter-tar";
import { baseName, errorCode, type FsAdapter, foldCase } from "@stratafs/contract";
import { hide, Refusal } from "@stratafs/engine";
import { tell } from "../terminal/output.js";
import type { Source } from "./source.js";

/** The folder that holds the stage. No tree shows an entry of this name. */
export const STATE_FOLDER = ".stratafs";

export interface OpenOptions {
  writable?: boolean | undefined;
  /** For names in archives that do not say theirs. */
  encoding?: string | undefined;
  /** Real paths of the host that a folder must not show: the command's own output. */
  without?: string[] | undefined;
}

/** Opens sources, loading only the adapters that they need, and closes them together. */
export class Sources {
  readonly #opened: FsAdapter[] = [];
  /** Each file's first bytes, read only once: closing a file drops the locks that SQLite holds on it. */
  readonly #starts = new Map<string, string>();

  constructor(private readonly limits: ArchiveLimits) {}

  async open(source: Source, options: OpenOptions = {}): Promise<FsAdapter> {
    if (source.kind === "s3") return this.#openBucket(source.bucket, source.prefix, options);
    if (source.kind === "path") return this.#openPath(source.path, options);
    if (source.kind === "oci") return this.#openImage(source.path, source.tag, refuseWriting("an image", options));
    const { ZipAdapter } = await import("@stratafs/adapter-zip");
    return this.own(await ZipAdapter.open(source.url, this.#archiveOptions(refuseWriting("a URL", options))));
  }

  /** Has an adapter closed with the others. */
  own<A extends FsAdapter>(adapter: A): A {
    this.#opened.push(adapter);
    return adapter;
  }

  /** Closes everything, newest first, and then throws the first failure. */
  async close(): Promise<void> {
    const failures: unknown[] = [];
    for (const adapter of this.#opened.splice(0).reverse())
      await adapter.close?.().catch((error) => failures.push(error));
    if (failures.length > 0) throw failures[0];
  }

  #archiveOptions({ encoding }: OpenOptions): ArchiveOptions {
    return { encoding, limits: this.limits, onWarning: ({ message }) => tell(`warning: ${message}`) };
  }

  async #openPath(path: string, options: OpenOptions): Promise<FsAdapter> {
    const stats = statSync(path);
    if (stats.isDirectory()) return this.#openFolder(realpathSync.native(path), options);
    if (!stats.isFile())
      throw new Refusal("EFTYPE", "it is a device, pipe or socket. Save its content to a file first");
    const id = `${stats.dev}:${stats.ino}`;
    const start = this.#starts.get(id) ?? readStart(path);
    this.#starts.set(id, start);
    if (start === "SQLite format 3\0") {
      const { SqliteAdapter } = await import("@stratafs/adapter-sqlite");
      return this.own(new SqliteAdapter({ database: path, readOnly: !options.writable }));
    }
    // A ZIP may start with anything, but a TAR that ends with a ZIP is one too. So TAR goes first, unless it is plainly a ZIP.
    const tar = start.startsWith("PK\x03\x04") ? undefined : await this.#openTar(path, options).catch(otherFormat);
    const adapter = tar ?? (await this.#openZip(path, options).catch(otherFormat));
    if (!adapter) throw new Refusal("EFTYPE", "it is not a folder, or a ZIP, TAR or SQLite file");
    return adapter;
  }

  async #openFolder(root: string, { writable, without = [] }: OpenOptions): Promise<FsAdapter> {
    accessSync(root, constants.R_OK | constants.X_OK);
    const { LocalAdapter } = await import("@stratafs/adapter-local");
    const folder = this.own(new LocalAdapter({ root, readOnly: !writable }));
    return hide(folder, (path) => isStateFolder(path) || (without.length > 0 && without.includes(join(root, path))));
  }

  async #openTar(path: string, options: OpenOptions): Promise<FsAdapter> {
    const { TarAdapter } = await import("@stratafs/adapter-tar");
    const tar = this.own(await TarAdapter.open(path, this.#archiveOptions(options)));
    refuseWriting("a TAR", options);
    return tar;
  }

  async #openZip(path: string, options: OpenOptions): Promise<FsAdapter> {
    const { ZipAdapter } = await import("@stratafs/adapter-zip");
    return this.own(await ZipAdapter.open(path, { ...this.#archiveOptions(options), writable: options.writable }));
  }

  async #openImage(path: string, tag: string | undefined, options: OpenOptions): Promise<FsAdapter> {
    const [{ openImage }, { Stack }] = await Promise.all([import("@stratafs/adapter-tar"), import("@stratafs/stack")]);
    const image = await openImage(await this.#openPath(path, options), { ...this.#archiveOptions(options), tag });
    const stack = new Stack();
    for (const layer of image.layers) await stack.mount(this.own(layer));
    return this.own(stack);
  }

  async #openBucket(bucket: string, prefix: string, options: OpenOptions): Promise<FsAdapter> {
    const [{ S3Adapter }, { awsSettings }] = await Promise.all([import("@stratafs/adapter-s3"), import("./aws.js")]);
    const settings = { ...awsSettings(process.env), bucket };
    if (prefix !== "" && !options.writable) {
      // The prefix may be the key of an archive.
      const whole = this.own(new S3Adapter({ ...settings, readOnly: true }));
      if ((await whole.stat(prefix)).type === "file") {
        const { ZipAdapter } = await import("@stratafs/adapter-zip");
        return this.own(await ZipAdapter.open(await whole.open(prefix), this.#archiveOptions(options)));
      }
    }
    return this.own(new S3Adapter({ ...settings, prefix, readOnly: !options.writable }));
  }
}

/** Whether a path ends in the state folder's name, in any case: the disk may ignore case. */
function isStateFolder(path: string): boolean {
  return foldCase(baseName(path)) === STATE_FOLDER;
}

function refuseWriting(kind: string, options: OpenOptions): OpenOptions {
  if (options.writable)
    throw new Refusal("EROFS", `${kind} cannot be written to. Mount it with -m, and a folder above it with -w`);
  return options;
}

function otherFormat(error: unknown): undefined {
  if (errorCode(error) !== "EFTYPE") throw error;
}

function readStart(path: string): string {
  const file = openSync(path, "r");
  try {
    const start = Buffer.alloc(16);
    return start.toString("latin1", 0, readSync(file, start));
  } finally {
    closeSync(file);
  }
}
