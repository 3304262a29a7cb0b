import type { Seq } from "./interfaces.js";
import { LinearCollection } from "./linear-collection.js";

/** The index checks of every `Seq`. A subclass only holds the elements, and is never given a bad index. */
export abstract class BaseSeq<T> extends LinearCollection<T> implements Seq<T> {
  protected abstract read(index: number): T;
  protected abstract replace(index: number, element: T): void;
  protected abstract link(index: number, element: T): void;
  protected abstract unlink(index: number): T;
  protected abstract empty(): void;

  get(index: number): T {
    return this.read(this.#check(index, this.size));
  }

  set(index: number, element: T): this {
    this.replace(this.#check(index, this.size), this.screen(element));
    this.changes.note();
    return this;
  }

  insert(index: number, element: T): this {
    this.store(this.screen(element), this.#check(index, this.size + 1));
    return this;
  }

  prepend(element: T): this {
    return this.insert(0, element);
  }

  deleteAt(index: number): T {
    return this.take(this.#check(index, this.size));
  }

  shift(): T | undefined {
    return this.size === 0 ? undefined : this.take(0);
  }

  pop(): T | undefined {
    return this.size === 0 ? undefined : this.take(this.size - 1);
  }

  indexOf(element: T): number {
    return this.find(element);
  }

  clear(): void {
    this.empty();
    this.changes.note();
  }

  protected store(element: T, index = this.size): void {
    this.link(index, element);
    this.changes.note();
  }

  protected take(index: number): T {
    this.changes.note();
    return this.unlink(index);
  }

  #check(index: number, end: number): number {
    if (Number.isInteger(index) && index >= 0 && index < end) return index;
    throw new RangeError(`${index} is not a position in a sequence of ${this.size}`);
  }
}
