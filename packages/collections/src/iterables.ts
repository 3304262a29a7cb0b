type AnyIterable<T> = Iterable<T> | AsyncIterable<T>;
type ElementOf<Source> = Source extends AnyIterable<infer T> ? T : never;

function isSync<T>(source: AnyIterable<T>): source is Iterable<T> {
  return Symbol.iterator in Object(source);
}

/** The elements that pass `test`, lazily. */
export function filter<T, Kept extends T>(source: Iterable<T>, test: (element: T) => element is Kept): Generator<Kept>;
export function filter<T>(source: Iterable<T>, test: (element: T) => boolean): Generator<T>;
/** The elements of an async source that pass `test`, lazily. The test may be async too. */
export function filter<T, Kept extends T>(
  source: AsyncIterable<T>,
  test: (element: T) => element is Kept,
): AsyncGenerator<Kept>;
export function filter<T>(
  source: AsyncIterable<T>,
  test: (element: T) => boolean | Promise<boolean>,
): AsyncGenerator<T>;
export function filter<T>(source: AnyIterable<T>, test: (element: T) => unknown): AnyIterable<T> {
  return isSync(source) ? filterSync(source, test) : filterAsync(source, test);
}

function* filterSync<T>(source: Iterable<T>, test: (element: T) => unknown) {
  for (const element of source) if (test(element)) yield element;
}

async function* filterAsync<T>(source: AsyncIterable<T>, test: (element: T) => unknown) {
  for await (const element of source) if (await test(element)) yield element;
}

/** One element from each source in turn, until all have ended. Stopping early closes those that have not. */
export function interleave<Sources extends Iterable<unknown>[]>(
  ...sources: Sources
): Generator<ElementOf<Sources[number]>>;
/** The same, async because a source is. */
export function interleave<Sources extends AnyIterable<unknown>[]>(
  ...sources: Sources
): AsyncGenerator<ElementOf<Sources[number]>>;
export function interleave(...sources: AnyIterable<unknown>[]): AnyIterable<unknown> {
  return sources.every(isSync) ? interleaveSync(sources) : interleaveAsync(sources);
}

function* interleaveSync<T>(sources: Iterable<T>[]) {
  const open = new Set(sources.map((source) => source[Symbol.iterator]()));
  try {
    while (open.size > 0) {
      for (const iterator of open) {
        const step = iterator.next();
        if (step.done) open.delete(iterator);
        else yield step.value;
      }
    }
  } finally {
    for (const iterator of open) iterator.return?.();
  }
}

async function* interleaveAsync<T>(sources: AnyIterable<T>[]) {
  const open = new Set(sources.map((each) => (isSync(each) ? each[Symbol.iterator]() : each[Symbol.asyncIterator]())));
  try {
    while (open.size > 0) {
      for (const iterator of open) {
        const step = await iterator.next();
        if (step.done) open.delete(iterator);
        else yield step.value;
      }
    }
  } finally {
    await Promise.all([...open].map((iterator) => iterator.return?.()));
  }
}
