import type { Bag } from "./interfaces.js";
import { LinearCollection } from "./linear-collection.js";

/** A bag in an array, in the order of adding. Adding takes constant time, and searching linear time. */
export class ArrayBag<T> extends LinearCollection<T> implements Bag<T> {
  #items: T[] = [];

  get size(): number {
    return this.#items.length;
  }

  clear(): void {
    this.#items = [];
    this.changes.note();
  }

  protected store(element: T): void {
    this.#items.push(element);
    this.changes.note();
  }

  protected take(index: number): T {
    this.changes.note();
    return this.#items.splice(index, 1)[0] as T;
  }

  protected elements(): Iterable<T> {
    return this.#items;
  }
}
