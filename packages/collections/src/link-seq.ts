import { BaseSeq } from "./base-seq.js";

class Link<T> {
  previous: Link<T> = this;
  next: Link<T> = this;

  constructor(public element: T) {}
}

/** A sequence in a doubly linked list. Changes at either end take constant time; an index is walked to. */
export class LinkSeq<T> extends BaseSeq<T> {
  /** Holds no element, and sits between the last link and the first. */
  #ends = new Link(undefined as T);
  #size = 0;

  get size(): number {
    return this.#size;
  }

  protected read(index: number): T {
    return this.#linkAt(index).element;
  }

  protected replace(index: number, element: T): void {
    this.#linkAt(index).element = element;
  }

  protected link(index: number, element: T): void {
    const link = new Link(element);
    link.next = this.#linkAt(index);
    link.previous = link.next.previous;
    link.previous.next = link.next.previous = link;
    this.#size++;
  }

  protected unlink(index: number): T {
    const { previous, next, element } = this.#linkAt(index);
    previous.next = next;
    next.previous = previous;
    this.#size--;
    return element;
  }

  protected empty(): void {
    this.#ends = new Link(undefined as T);
    this.#size = 0;
  }

  protected *elements(): Iterable<T> {
    for (let link = this.#ends.next; link !== this.#ends; link = link.next) yield link.element;
  }

  #linkAt(index: number): Link<T> {
    let link = this.#ends;
    if (index < this.#size / 2) for (let at = -1; at < index; at++) link = link.next;
    else for (let at = this.#size; at > index; at--) link = link.previous;
    return link;
  }
}
