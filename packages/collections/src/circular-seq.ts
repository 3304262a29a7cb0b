import { BaseSeq } from "./base-seq.js";

const FIRST_CAPACITY = 8;

/** A sequence in a ring that grows. Access by index and changes at either end take constant time, on average. */
export class CircularSeq<T> extends BaseSeq<T> {
  #ring = new Array<T | undefined>(FIRST_CAPACITY);
  #head = 0;
  #size = 0;

  get size(): number {
    return this.#size;
  }

  protected read(index: number): T {
    return this.#ring[this.#slot(index)] as T;
  }

  protected replace(index: number, element: T): void {
    this.#ring[this.#slot(index)] = element;
  }

  protected link(index: number, element: T): void {
    if (this.#size === this.#ring.length) {
      this.#ring = [...this.elements()];
      this.#ring.length *= 2;
      this.#head = 0;
    }
    if (index === 0) this.#head = this.#slot(-1);
    else for (let at = this.#size; at > index; at--) this.replace(at, this.read(at - 1));
    this.replace(index, element);
    this.#size++;
  }

  protected unlink(index: number): T {
    const element = this.read(index);
    this.#size--;
    if (index === 0) this.#head = this.#slot(1);
    else for (let at = index; at < this.#size; at++) this.replace(at, this.read(at + 1));
    // The slot that fell free must not keep its element alive.
    this.#ring[this.#slot(index === 0 ? -1 : this.#size)] = undefined;
    return element;
  }

  protected empty(): void {
    this.#ring = new Array(FIRST_CAPACITY);
    this.#head = this.#size = 0;
  }

  protected *elements(): Iterable<T> {
    for (let index = 0; index < this.#size; index++) yield this.read(index);
  }

  #slot(index: number): number {
    return (this.#head + index + this.#ring.length) % this.#ring.length;
  }
}
