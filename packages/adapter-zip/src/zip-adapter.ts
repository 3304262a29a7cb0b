import { type ArchiveOptions, type ArchiveSource, openArchive, sourceName } from "@stratafs/archive";
import type { FileHandle } from "@stratafs/contract";
import { Adapter, type Store, toFsError } from "@stratafs/engine";
import { readArchive, type ZipArchive } from "./reading/open.js";
import type { WritableZip } from "./writing/writable-store.js";
import type { ToBytesOptions } from "./writing/write-zip.js";

/** Most programs only read, and need not load this. */
const loadWriter = () => import("./writing/open.js");

/** How to open a ZIP. */
export interface ZipAdapterOptions extends ArchiveOptions {
  /** Allows changes. They are held until `flush` or `close` saves them to the source, if that is a path or a handle. */
  writable?: boolean | undefined;
}

/** A ZIP archive as a file system. It has `sync` unless it reads a `Blob`, a URL or an open file in place. */
export class ZipAdapter extends Adapter {
  readonly #archive: ZipArchive;
  readonly #pending: WritableZip | undefined;

  private constructor(archive: ZipArchive, pending?: WritableZip) {
    super((pending ?? archive.store) as Store);
    this.#archive = archive;
    this.#pending = pending;
  }

  /**
   * Reads an archive's directory. Entries are read when they are asked for. Rejects with `EFTYPE` if the source is no
   * ZIP, with `EIO` if it is a damaged one, and with `EFBIG` past a limit.
   */
  static open(source: ArchiveSource, options: ZipAdapterOptions = {}): Promise<ZipAdapter> {
    return openArchive(source, options.limits, async (stored) => {
      if (!options.writable) return new ZipAdapter(await readArchive(stored, options));
      const pending = await (await loadWriter()).openWritable(source, stored, options);
      return new ZipAdapter(pending.archive, pending);
    });
  }

  /** Starts an empty, writable archive. `flush` or `close` puts it in place of `target`; without one, use `toBytes`. */
  static async create(
    target?: string | URL | FileHandle,
    options: Pick<ZipAdapterOptions, "caseSensitive"> = {},
  ): Promise<ZipAdapter> {
    const name = target === undefined ? "(new archive)" : sourceName(target);
    try {
      const pending = await (await loadWriter()).createWritable(target, name, options);
      return new ZipAdapter(pending.archive, pending);
    } catch (error) {
      throw toFsError(error, { path: name, syscall: "open", action: "create" });
    }
  }

  /** The archive's bytes, with every change so far. */
  async toBytes(options: ToBytesOptions = {}): Promise<Uint8Array> {
    const { source } = this.#archive.store;
    try {
      // Any call refuses a closed adapter.
      await this.lookup("/");
      options.signal?.throwIfAborted();
      return await this.exclusively(
        async () => this.#pending?.toBytes(options) ?? (await source.read(0, source.size)).slice(),
      );
    } catch (error) {
      options.signal?.throwIfAborted();
      throw toFsError(error, { path: source.name, syscall: "read" });
    }
  }

  /** Saves the changes, unless `commit` is false, and releases everything. If saving fails, the adapter stays open. */
  override async close({ commit = true }: { commit?: boolean | undefined } = {}): Promise<void> {
    if (!commit) await this.exclusively(() => this.#pending?.discard());
    await super.close();
  }
}
