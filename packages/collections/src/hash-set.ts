import { BaseCollection } from "./base-collection.js";
import { hashTable, type Table } from "./hash-table.js";
import type { Set as SetInterface } from "./interfaces.js";
import type { HashOptions, ScreenerOption } from "./options.js";

/** A set in the order of adding, with a `hash` and `equals` of your own. */
export class HashSet<T> extends BaseCollection<T> implements SetInterface<T> {
  readonly #table: Table<T, true>;

  constructor(options: HashOptions<T> & ScreenerOption<[element: T]> = {}) {
    super(options);
    this.#table = hashTable(options);
  }

  get size(): number {
    return this.#table.size;
  }

  count(element: T): number {
    return Number(this.#table.has(element));
  }

  delete(element: T): boolean {
    const found = this.#table.delete(element);
    if (found) this.changes.note();
    return found;
  }

  deleteAll(element: T): number {
    return Number(this.delete(element));
  }

  clear(): void {
    this.#table.clear();
    this.changes.note();
  }

  protected store(element: T): void {
    if (this.#table.has(element)) return;
    this.#table.set(element, true);
    this.changes.note();
  }

  protected *elements(): Iterable<T> {
    for (const [element] of this.#table.entries()) yield element;
  }
}
