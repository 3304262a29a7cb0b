import { BaseMap } from "./base-map.js";
import { hashTable } from "./hash-table.js";
import type { EqualsOption, HashOptions, ScreenerOption } from "./options.js";

/** A map in the order of adding, with a `hash` and `equals` of your own for its keys. */
export class HashMap<K, V> extends BaseMap<K, V> {
  constructor(options: HashOptions<K> & ScreenerOption<[key: K, value: V]> = {}) {
    super(hashTable(options), options);
  }
}

/** A map in the order of adding, for keys that have an `equals` but no hash. With one, searching takes linear time. */
export class LinkMap<K, V> extends BaseMap<K, V> {
  constructor(options: EqualsOption<K> & ScreenerOption<[key: K, value: V]> = {}) {
    super(hashTable(options.equals ? { equals: options.equals, hash: () => 0 } : {}), options);
  }
}
