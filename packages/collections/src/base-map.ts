import { Changes } from "./changes.js";
import { IllegalElementError } from "./errors.js";
import type { Table } from "./hash-table.js";
import type { Map as MapInterface } from "./interfaces.js";
import type { ScreenerOption } from "./options.js";

/** The screening and guarded iteration of every `Map`, over a table that holds its pairs. */
export abstract class BaseMap<K, V> implements MapInterface<K, V> {
  readonly #changes = new Changes();
  readonly #table: Table<K, [K, V]>;
  readonly #screener: ((key: K, value: V) => boolean) | undefined;

  constructor(table: Table<K, [K, V]>, { screener }: ScreenerOption<[key: K, value: V]>) {
    this.#table = table;
    this.#screener = screener;
  }

  get size(): number {
    return this.#table.size;
  }

  allows(key: K, value: V): boolean {
    return !this.#screener || this.#screener(key, value);
  }

  has(key: K): boolean {
    return this.#table.has(key);
  }

  get(key: K): V | undefined {
    return this.#table.get(key)?.[1];
  }

  set(key: K, value: V): this {
    const pair = this.#findScreened(key, value);
    if (pair) pair[1] = value;
    else this.#table.set(key, [key, value]);
    this.#changes.note();
    return this;
  }

  addIf(key: K, value: V): boolean {
    if (this.#findScreened(key, value)) return false;
    this.#table.set(key, [key, value]);
    this.#changes.note();
    return true;
  }

  delete(key: K): boolean {
    const found = this.#table.delete(key);
    if (found) this.#changes.note();
    return found;
  }

  clear(): void {
    this.#table.clear();
    this.#changes.note();
  }

  keys(): IterableIterator<K> {
    return this.#changes.guard(this.#each((key) => key));
  }

  values(): IterableIterator<V> {
    return this.#changes.guard(this.#each((_, value) => value));
  }

  entries(): IterableIterator<[K, V]> {
    return this.#changes.guard(this.#each<[K, V]>((key, value) => [key, value]));
  }

  [Symbol.iterator](): IterableIterator<[K, V]> {
    return this.entries();
  }

  #findScreened(key: K, value: V): [K, V] | undefined {
    if (!this.allows(key, value)) throw new IllegalElementError([key, value]);
    return this.#table.get(key);
  }

  *#each<T>(pick: (key: K, value: V) => T): Iterable<T> {
    for (const [, pair] of this.#table.entries()) yield pick(...pair);
  }
}
