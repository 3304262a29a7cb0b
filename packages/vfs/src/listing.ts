/** Entries that are looked for only as they are iterated, afresh each time. */
export class Listing<T> implements AsyncIterable<T> {
  readonly #batches: () => AsyncIterable<T[]>;

  /** Listings come from folders. They move in batches, which cost less than a promise for each entry. */
  constructor(batches: () => AsyncIterable<T[]>) {
    this.#batches = batches;
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<T> {
    for await (const batch of this.#batches()) for (const entry of batch) yield entry;
  }

  /** All of them at once. */
  async toArray(): Promise<T[]> {
    const all: T[] = [];
    for await (const batch of this.#batches()) for (const entry of batch) all.push(entry);
    return all;
  }
}
