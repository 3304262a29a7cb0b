import { BaseCollection } from "./base-collection.js";
import type { Table } from "./hash-table.js";
import type { Bag } from "./interfaces.js";
import type { CompareOption, ScreenerOption } from "./options.js";
import { sortedTable } from "./sorted-table.js";

/** A sorted bag, searched in logarithmic time. Elements that compare equal stay in the order of adding. */
export class TreeBag<T> extends BaseCollection<T> implements Bag<T> {
  readonly #groups: Table<T, T[]>;
  #size = 0;

  constructor(options: CompareOption<T> & ScreenerOption<[element: T]> = {}) {
    super(options);
    this.#groups = sortedTable(options.compare);
  }

  get size(): number {
    return this.#size;
  }

  count(element: T): number {
    return this.#groups.get(element)?.length ?? 0;
  }

  delete(element: T): boolean {
    return this.#remove(element, 1) > 0;
  }

  deleteAll(element: T): number {
    return this.#remove(element, Infinity);
  }

  clear(): void {
    this.#groups.clear();
    this.#size = 0;
    this.changes.note();
  }

  protected store(element: T): void {
    const group = this.#groups.get(element);
    if (group) group.push(element);
    else this.#groups.set(element, [element]);
    this.#size++;
    this.changes.note();
  }

  protected *elements(): Iterable<T> {
    for (const [, group] of this.#groups.entries()) yield* group;
  }

  #remove(element: T, most: number): number {
    const group = this.#groups.get(element);
    if (!group) return 0;
    const removed = group.splice(0, most).length;
    if (group.length === 0) this.#groups.delete(element);
    this.#size -= removed;
    this.changes.note();
    return removed;
  }
}
