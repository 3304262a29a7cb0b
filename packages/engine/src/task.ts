/** A value, or the promise of one. */
export type Answer<T> = T | Promise<T>;

/**
 * Logic written once for promise and sync callers: a generator that says `yield* wait(answer)` where an async function
 * would say `await`. It stays synchronous for as long as its answers are.
 */
export type Task<T> = Generator<Promise<unknown>, T, unknown>;

export function isPromise<T>(answer: Answer<T>): answer is Promise<T> {
  // Not `instanceof`: test runners and frames hand over promises of other realms.
  return typeof (answer as Promise<T> | undefined)?.then === "function";
}

/** A task's `await`. */
export function* wait<T>(answer: Answer<T>): Task<T> {
  return isPromise(answer) ? ((yield answer) as T) : answer;
}

/** Runs a task. The result is a promise only if the task had to wait for one. */
export function run<T>(task: Task<T>, step = task.next()): Answer<T> {
  return step.done ? step.value : finish(task, step);
}

async function finish<T>(task: Task<T>, step: IteratorResult<Promise<unknown>, T>): Promise<T> {
  while (!step.done) {
    let value: unknown;
    try {
      value = await step.value;
    } catch (error) {
      step = task.throw(error);
      continue;
    }
    step = task.next(value);
  }
  return step.value;
}

/** Passes an answer on, at once if it is there. Cheaper than a task where there is only one step. */
export function after<T, U>(answer: Answer<T>, next: (value: T) => Answer<U>): Answer<U> {
  return isPromise(answer) ? answer.then(next) : next(answer);
}

/** `promise.finally(cleanUp)`, which makes three promises where this makes one. */
export function lastly<T>(promise: Promise<T>, cleanUp: () => void): Promise<T> {
  return promise.then(
    (result) => {
      cleanUp();
      return result;
    },
    (error) => {
      cleanUp();
      throw error;
    },
  );
}

/** Runs `work` and then `cleanUp`, whether it succeeds or fails, at once if it can. */
export function always<T>(work: () => Answer<T>, cleanUp: () => void): Answer<T> {
  let answer: Answer<T> | undefined;
  try {
    answer = work();
    return isPromise(answer) ? lastly(answer, cleanUp) : answer;
  } finally {
    if (!isPromise(answer)) cleanUp();
  }
}
