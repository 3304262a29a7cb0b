import { BaseMap } from "./base-map.js";
import type { CompareOption, ScreenerOption } from "./options.js";
import { sortedTable } from "./sorted-table.js";

/** A map in the order of its keys, searched in logarithmic time. */
export class TreeMap<K, V> extends BaseMap<K, V> {
  constructor(options: CompareOption<K> & ScreenerOption<[key: K, value: V]> = {}) {
    super(sortedTable(options.compare), options);
  }
}
