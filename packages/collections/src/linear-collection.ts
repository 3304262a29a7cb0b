import { BaseCollection } from "./base-collection.js";
import { type EqualsOption, type ScreenerOption, sameValueZero } from "./options.js";

/** A collection that is searched from its start with `equals`. */
export abstract class LinearCollection<T> extends BaseCollection<T> {
  readonly #equals: (a: T, b: T) => boolean;

  constructor(options: EqualsOption<T> & ScreenerOption<[element: T]> = {}) {
    super(options);
    this.#equals = options.equals ?? sameValueZero;
  }

  /** Removes the element at an index that has one. */
  protected abstract take(index: number): T;

  override has(element: T): boolean {
    return this.find(element) >= 0;
  }

  count(element: T): number {
    let count = 0;
    for (const each of this.elements()) if (this.#equals(each, element)) count++;
    return count;
  }

  delete(element: T): boolean {
    const index = this.find(element);
    if (index >= 0) this.take(index);
    return index >= 0;
  }

  deleteAll(element: T): number {
    const kept = [...this.elements()].filter((each) => !this.#equals(each, element));
    const removed = this.size - kept.length;
    if (removed === 0) return 0;
    this.clear();
    for (const each of kept) this.store(each);
    return removed;
  }

  protected find(element: T): number {
    let index = 0;
    for (const each of this.elements()) {
      if (this.#equals(each, element)) return index;
      index++;
    }
    return -1;
  }
}
