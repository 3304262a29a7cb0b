import type { Dirent } from "./stats.js";

type Callback<T> = (error: Error | null, value?: T) => void;

/** Node's `Dir`, over the listing that was taken when it was opened. */
export class Dir {
  #entries: Iterator<Dirent> | undefined;

  constructor(
    readonly path: string,
    entries: Dirent[],
  ) {
    this.#entries = entries.values();
  }

  readSync(): Dirent | null {
    return this.#remaining().next().value ?? null;
  }

  closeSync(): void {
    this.#remaining();
    this.#entries = undefined;
  }

  read(callback?: Callback<Dirent | null>): Promise<Dirent | null> | undefined {
    return later(() => this.readSync(), callback);
  }

  close(callback?: Callback<void>): Promise<void> | undefined {
    return later(() => this.closeSync(), callback);
  }

  /** Closes the directory when the loop ends, however it ends. */
  async *[Symbol.asyncIterator](): AsyncGenerator<Dirent> {
    try {
      for (let entry = this.readSync(); entry; entry = this.readSync()) yield entry;
    } finally {
      this[Symbol.dispose]();
    }
  }

  [Symbol.dispose](): void {
    this.#entries = undefined;
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this[Symbol.dispose]();
  }

  #remaining(): Iterator<Dirent> {
    if (this.#entries) return this.#entries;
    throw Object.assign(new Error("Directory handle was closed"), { code: "ERR_DIR_CLOSED" });
  }
}

function later<T>(work: () => T, callback: Callback<T> | undefined): Promise<T> | undefined {
  const result = (async () => work())();
  if (!callback) return result;
  result.then(
    (value) => setImmediate(callback, null, value),
    (error) => setImmediate(callback, error),
  );
  return undefined;
}
