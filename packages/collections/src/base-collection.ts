import { Changes } from "./changes.js";
import { IllegalElementError } from "./errors.js";
import type { Collection } from "./interfaces.js";
import type { ScreenerOption } from "./options.js";

/** The screening and guarded iteration of every `Collection`. A subclass notes each change that it makes. */
export abstract class BaseCollection<T> implements Collection<T> {
  protected readonly changes = new Changes();
  readonly #screener: ((element: T) => boolean) | undefined;

  constructor({ screener }: ScreenerOption<[element: T]>) {
    this.#screener = screener;
  }

  abstract get size(): number;
  abstract count(element: T): number;
  abstract delete(element: T): boolean;
  abstract deleteAll(element: T): number;
  abstract clear(): void;
  /** Adds an element that has been screened. */
  protected abstract store(element: T): void;
  protected abstract elements(): Iterable<T>;

  allows(element: T): boolean {
    return !this.#screener || this.#screener(element);
  }

  has(element: T): boolean {
    return this.count(element) > 0;
  }

  add(element: T): this {
    this.store(this.screen(element));
    return this;
  }

  addAll(elements: Iterable<T>): this {
    for (const element of Array.from(elements, (each) => this.screen(each))) this.store(element);
    return this;
  }

  addIf(element: T): boolean {
    if (this.has(this.screen(element))) return false;
    this.store(element);
    return true;
  }

  [Symbol.iterator](): IterableIterator<T> {
    return this.changes.guard(this.elements());
  }

  protected screen(element: T): T {
    if (!this.allows(element)) throw new IllegalElementError(element);
    return element;
  }
}
