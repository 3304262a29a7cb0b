import { BaseSeq } from "./base-seq.js";

/** A sequence in an array. Access by index and changes at the end take constant time. */
export class ArraySeq<T> extends BaseSeq<T> {
  #items: T[] = [];

  get size(): number {
    return this.#items.length;
  }

  protected read(index: number): T {
    return this.#items[index] as T;
  }

  protected replace(index: number, element: T): void {
    this.#items[index] = element;
  }

  protected link(index: number, element: T): void {
    this.#items.splice(index, 0, element);
  }

  protected unlink(index: number): T {
    return this.#items.splice(index, 1)[0] as T;
  }

  protected empty(): void {
    this.#items = [];
  }

  protected elements(): Iterable<T> {
    return this.#items;
  }
}
