import type { HashOptions } from "./options.js";

/** The part of a built-in `Map` that keyed collections are built on. */
export interface Table<K, V> {
  readonly size: number;
  has(key: K): boolean;
  get(key: K): V | undefined;
  set(key: K, value: V): unknown;
  delete(key: K): boolean;
  clear(): void;
  entries(): Iterable<[K, V]>;
}

/** Pairs in the order of adding, whose keys are found through buckets of equal hashes. */
class BucketTable<K, V> implements Table<K, V> {
  readonly #pairs = new Set<[K, V]>();
  readonly #buckets = new Map<unknown, [K, V][]>();

  constructor(
    private readonly hash: (key: K) => unknown,
    private readonly equals: (a: K, b: K) => boolean,
  ) {}

  get size(): number {
    return this.#pairs.size;
  }

  has(key: K): boolean {
    return this.#find(this.hash(key), key) !== undefined;
  }

  get(key: K): V | undefined {
    return this.#find(this.hash(key), key)?.[1];
  }

  set(key: K, value: V): void {
    const hash = this.hash(key);
    const pair = this.#find(hash, key) ?? [key, value];
    pair[1] = value;
    if (this.#pairs.has(pair)) return;
    this.#pairs.add(pair);
    const bucket = this.#buckets.get(hash);
    if (bucket) bucket.push(pair);
    else this.#buckets.set(hash, [pair]);
  }

  delete(key: K): boolean {
    const hash = this.hash(key);
    const pair = this.#find(hash, key);
    const bucket = this.#buckets.get(hash);
    if (!pair || !bucket) return false;
    bucket.splice(bucket.indexOf(pair), 1);
    if (bucket.length === 0) this.#buckets.delete(hash);
    return this.#pairs.delete(pair);
  }

  clear(): void {
    this.#pairs.clear();
    this.#buckets.clear();
  }

  *entries(): Iterable<[K, V]> {
    for (const [key, value] of this.#pairs) yield [key, value];
  }

  #find(hash: unknown, key: K): [K, V] | undefined {
    return this.#buckets.get(hash)?.find((pair) => this.equals(pair[0], key));
  }
}

/** A table in the order of adding: a built-in `Map`, unless keys have an equality of their own. */
export function hashTable<K, V>({ hash, equals }: HashOptions<K>): Table<K, V> {
  if (hash && equals) return new BucketTable(hash, equals);
  if (hash || equals) throw new TypeError("give both `hash` and `equals`, or neither");
  return new Map();
}
