import sortedBtree from "sorted-btree";
import type { Table } from "./hash-table.js";

/** A table in the order of its keys. */
export function sortedTable<K, V>(compare: (a: K, b: K) => number = naturalOrder): Table<K, V> {
  // Node imports this CommonJS package as its exports object, while some bundlers unwrap the default.
  const BTree = sortedBtree.default ?? sortedBtree;
  return new BTree<K, V>(undefined, compare);
}

function naturalOrder<T>(a: T, b: T): number {
  const [x, y] = [Object(a).valueOf(), Object(b).valueOf()];
  // Across types `<` is not transitive, which would lose elements silently.
  if (typeof x === typeof y && typeof x !== "object") {
    if (x === y) return 0;
    if (x < y || x > y) return x < y ? -1 : 1;
  }
  throw new TypeError("these elements have no natural order: give the collection a `compare` option");
}
