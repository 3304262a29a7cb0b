import { type MemoryFile, resizeInMemory, writeInMemory } from "../bytes.js";
import type { Entry, Store, WritableStore } from "../store.js";
import { copyFile, entryAt, openFile, type StoredFile } from "../stores/transfer.js";
import { type Answer, after, run, type Task, wait } from "../task.js";
import type { Content } from "./steps.js";

const LARGE_FILE = 1 << 20;
const MEMORY_BUDGET = 64 << 20;

/** Where pending content goes when it should not stay in memory. */
export interface Spill {
  /** Called when first needed. Its `sync` serves sync callers. */
  store(): Store;
  /** Whether content of this size goes there. */
  wants(size: number): boolean;
  /** A path that was never used. */
  nextPath(): string;
  /** Takes over the removal of files that are no longer needed. */
  discard?(path: string): void;
}

/** Spills large files, and all files once small ones have filled the budget. */
export function spillWhenLarge(open: () => Store): Spill {
  let store: Store | undefined;
  let [held, files] = [0, 0];
  return {
    store: () => (store ??= open()),
    wants(size) {
      if (size > LARGE_FILE || held + size > MEMORY_BUDGET) return true;
      held += size;
      return false;
    },
    nextPath: () => `/${++files}`,
  };
}

/** The bytes of pending files, in memory or spilled. */
export class Contents {
  constructor(
    private readonly spill?: Spill,
    private readonly isSync = false,
  ) {}

  private get store(): WritableStore {
    const store = this.spill?.store();
    return (this.isSync ? store?.sync : store) as WritableStore;
  }

  create(bytes: Uint8Array): Answer<Content> {
    const size = bytes.length;
    if (!size || !this.spill?.wants(size)) return { size, bytes };
    const file = this.spill.nextPath();
    return after(this.store.put(file, { type: "file", mode: 0o600, bytes }, undefined), () => ({ size, file }));
  }

  /** The content as a file that `copyFile` can take. */
  *source({ size, bytes, file }: Content): Task<StoredFile> {
    if (file !== undefined) return [this.store, file, { ...(yield* entryAt(this.store, file)), size }];
    const memory = { read: (_path: string, _entry: Entry, start: number, end: number) => bytes?.slice(start, end) };
    return [memory as unknown as Store, "", { size } as Entry];
  }

  read(content: Content, start: number, end: number): Answer<Uint8Array> {
    if (content.bytes) return content.bytes.slice(start, end);
    return after(run(this.source(content)), ([store, path, entry]) =>
      // An append that was never acknowledged may have left more bytes than the content has.
      after(store.read(path, entry, start, end), (bytes) => bytes.subarray(0, end - start)),
    );
  }

  /** New content with the first `size` bytes of a file. */
  *copy([store, path, entry]: StoredFile, size: number, spill = !!this.spill?.wants(size)): Task<Content> {
    if (!spill) {
      const bytes = yield* wait(store.read(path, entry, 0, size));
      return { size: bytes.length, bytes };
    }
    const file = (this.spill as Spill).nextPath();
    yield* copyFile([store, path, entry], this.store, file, { mode: 0o600 }, undefined, size);
    return { size, file };
  }

  /** Writes `bytes` at a position, or without them sets the size to it. The result may be new content. */
  *edit(content: Content, position: number, bytes?: Uint8Array): Task<Content> {
    const size = bytes ? Math.max(content.size, position + bytes.length) : position;
    const outgrown = !!content.bytes && size > content.bytes.length && !!this.spill?.wants(size);
    if (outgrown || content.kept || content.shared) {
      content = yield* this.copy(yield* this.source(content), Math.min(size, content.size), outgrown || !content.bytes);
    }
    if (content.file === undefined) {
      if (bytes) writeInMemory(content as MemoryFile, position, bytes);
      else resizeInMemory(content as MemoryFile, size);
      return content;
    }
    const file = yield* openFile(this.store, content.file, yield* entryAt(this.store, content.file));
    try {
      yield* wait(bytes ? file.write(position, bytes) : file.truncate(size));
    } finally {
      yield* wait(file.close?.());
    }
    content.size = size;
    return content;
  }

  /** Lets go of content that the tree no longer refers to. */
  discard(content: Content | undefined): Answer<void> {
    const file = content?.kept ? undefined : content?.file;
    if (file === undefined) return;
    if (this.spill?.discard) return this.spill.discard(file);
    return after(this.store.lookup(file), (entry) => entry && this.store.remove(file, entry));
  }
}
