/** The collection's screener rejected an element. Nothing was changed. */
export class IllegalElementError extends Error {
  override name = "IllegalElementError";

  constructor(
    /** The element, or a map's `[key, value]`. */
    readonly element: unknown,
  ) {
    super("the collection's screener rejects this element: ask `allows` first");
  }
}

/** An iterator was advanced after its collection had changed. */
export class CollectionChangedError extends Error {
  override name = "CollectionChangedError";

  constructor() {
    super("the collection changed while it was being iterated: iterate over a copy, such as [...collection]");
  }
}
