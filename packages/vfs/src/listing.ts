/** Entries that are looked for only as they are iterated, afresh each time. */
export class Listing<T> implements AsyncIterable<T> {
  readonly #batches: () => AsyncIterable<T[]>;

  /** Listings come from folders. They move in batches, which cost less than a promise for each entry. */
  constructor(batches: () => AsyncIterable<T[]>) {
    this.#batches = batches;
  }

  [Symbol.asyncIterator](): AsyncIterableIterator<T> {
    return new Unbatching(this.#batches()[Symbol.asyncIterator]());
  }

  /** All of them at once. */
  async toArray(): Promise<T[]> {
    const all: T[] = [];
    for await (const batch of this.#batches()) for (const entry of batch) all.push(entry);
    return all;
  }
}

/** Gives the entries of batches one by one. An async generator would do the same in three times as long. */
class Unbatching<T> implements AsyncIterableIterator<T> {
  #batch: T[] = [];
  #at = 0;
  #refilling: Promise<boolean> | undefined;

  constructor(private readonly batches: AsyncIterator<T[]>) {}

  async next(): Promise<IteratorResult<T>> {
    while (this.#at >= this.#batch.length) {
      this.#refilling ??= this.#refill();
      if (!(await this.#refilling)) return { done: true, value: undefined };
    }
    return { done: false, value: this.#batch[this.#at++] as T };
  }

  async return(): Promise<IteratorResult<T>> {
    await this.batches.return?.();
    this.#batch = [];
    return { done: true, value: undefined };
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  async #refill(): Promise<boolean> {
    const { done, value } = await this.batches.next().finally(() => {
      this.#refilling = undefined;
    });
    this.#batch = done ? [] : value;
    this.#at = 0;
    return !done;
  }
}
