/** Guards what goes in. It is given an element, or a map's key and value. */
export interface ScreenerOption<Element extends unknown[]> {
  /** Returns false for what the collection must never hold. */
  screener?: (...element: Element) => boolean;
}

/** How elements or keys are told apart. */
export interface EqualsOption<T> {
  /** By default, as in a built-in `Set`. */
  equals?: (a: T, b: T) => boolean;
}

/** How elements or keys are found: as in a built-in `Set`, or by `equals` and a `hash` that equal ones share. */
export type HashOptions<T> =
  | { hash: (element: T) => number | bigint | string; equals: (a: T, b: T) => boolean }
  | { hash?: never; equals?: never };

/** How elements or keys are ordered. */
export interface CompareOption<T> {
  /** As for `Array.sort`, and 0 means equal. By default `<` orders numbers, bigints, strings or dates. */
  compare?: (a: T, b: T) => number;
}

/** The equality of built-in sets and maps. */
export function sameValueZero(a: unknown, b: unknown): boolean {
  return a === b || Object.is(a, b);
}
