import { CollectionChangedError } from "./errors.js";

/** Counts a collection's changes, so that its iterators can notice them. */
export class Changes {
  #count = 0;

  note(): void {
    this.#count++;
  }

  /** Iterates over `source`, and fails at the first step after a change, even one made before the first step. */
  guard<T>(source: Iterable<T>): IterableIterator<T> {
    const count = this.#count;
    const iterator = source[Symbol.iterator]();
    return {
      next: () => {
        if (this.#count !== count) throw new CollectionChangedError();
        return iterator.next();
      },
      [Symbol.iterator]() {
        return this;
      },
    };
  }
}
