/** What bags, sets and sequences share. An iterator throws `CollectionChangedError` once its collection has changed. */
export interface Collection<T> extends Iterable<T> {
  /** The number of elements. */
  readonly size: number;
  /** Whether the screener accepts an element. */
  allows(element: T): boolean;
  /** Whether an equal element is there. */
  has(element: T): boolean;
  /** How many equal elements are there. */
  count(element: T): number;
  /** Adds an element, or throws `IllegalElementError` if the screener rejects it. */
  add(element: T): this;
  /** Adds all the elements, or none if the screener rejects one. */
  addAll(elements: Iterable<T>): this;
  /** Adds an element unless an equal one is there, and tells whether it did. */
  addIf(element: T): boolean;
  /** Removes the first equal element, and tells whether there was one. */
  delete(element: T): boolean;
  /** Removes every equal element, and tells how many there were. */
  deleteAll(element: T): number;
  /** Removes everything. */
  clear(): void;
}

/** A collection that may hold equal elements, and has no positions. */
export interface Bag<T> extends Collection<T> {}

/** A collection with no two equal elements. Adding an equal one keeps the first. */
export interface Set<T> extends Collection<T> {}

/** A collection with positions, from 0. `add` appends. An index that is no position throws a `RangeError`. */
export interface Seq<T> extends Collection<T> {
  /** The element at an index. */
  get(index: number): T;
  /** Replaces the element at an index. */
  set(index: number, element: T): this;
  /** Puts an element before the one at `index`, which may be `size`. */
  insert(index: number, element: T): this;
  /** Puts an element first. */
  prepend(element: T): this;
  /** Removes and gives the element at an index. */
  deleteAt(index: number): T;
  /** Removes and gives the first element, if there is one. */
  shift(): T | undefined;
  /** Removes and gives the last element, if there is one. */
  pop(): T | undefined;
  /** The index of the first equal element, or -1. */
  indexOf(element: T): number;
}

/** Values by key. Its elements are `[key, value]` pairs, and its iterators fail like those of a `Collection`. */
export interface Map<K, V> extends Iterable<[K, V]> {
  /** The number of keys. */
  readonly size: number;
  /** Whether the screener accepts a pair. */
  allows(key: K, value: V): boolean;
  /** Whether an equal key is there. */
  has(key: K): boolean;
  /** The value of a key, if it is there. */
  get(key: K): V | undefined;
  /** Gives a key its value, or throws `IllegalElementError`. An equal key that is there is kept. */
  set(key: K, value: V): this;
  /** Adds a pair unless an equal key is there, and tells whether it did. */
  addIf(key: K, value: V): boolean;
  /** Removes a key, and tells whether it was there. */
  delete(key: K): boolean;
  /** Removes everything. */
  clear(): void;
  /** The keys, in the map's order. */
  keys(): IterableIterator<K>;
  /** The values, in the map's order. */
  values(): IterableIterator<V>;
  /** The pairs, in the map's order. */
  entries(): IterableIterator<[K, V]>;
}
