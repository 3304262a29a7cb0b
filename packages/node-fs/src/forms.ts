import { promisify } from "node:util";
import { run, type Task } from "@stratafs/engine";
import { Call, type Implementation, type Volume } from "./call.js";
import { invalidType, toNodeError } from "./errors.js";

/** A function as clients call it. */
export type Method = (...args: unknown[]) => unknown;

/** The calls whose result is `{ count, data }`. Sync callers get the count alone, and callbacks get both as arguments. */
const TRANSFERS = new Set(["read", "readv", "write", "writev"]);

function* perform(call: Call, implementation: Implementation, args: unknown[]): Task<unknown> {
  try {
    return yield* implementation(call, ...args);
  } catch (error) {
    throw toNodeError(error, call);
  }
}

export function syncForm(volume: Volume, name: string, implementation: Implementation): Method {
  const isTransfer = TRANSFERS.has(name);
  return (...args) => {
    const result = run(perform(new Call(volume, "sync", name), implementation, args));
    return isTransfer ? Object.values(result as object)[0] : result;
  };
}

export function promiseForm(volume: Volume, name: string, implementation: Implementation) {
  return async (...args: unknown[]) => run(perform(new Call(volume, "promise", name), implementation, args));
}

export function callbackForm(volume: Volume, name: string, implementation: Implementation): Method {
  const isTransfer = TRANSFERS.has(name);
  const method: Method = (...args) => {
    while (args.length > 0 && args.at(-1) === undefined) args.pop();
    const callback = typeof args.at(-1) === "function" ? (args.pop() as Method) : missingCallback(name, args.at(-1));
    // Never at once, and outside any promise: what a callback throws is an uncaught exception, as in Node.
    const fail = (error: unknown) => setImmediate(callback, error);
    const succeed = (result: unknown) => {
      const results = isTransfer ? Object.values(result as object) : result === undefined ? [] : [result];
      setImmediate(callback, null, ...results);
    };
    try {
      Promise.resolve(run(perform(new Call(volume, "callback", name), implementation, args))).then(succeed, fail);
    } catch (error) {
      if (error instanceof TypeError || error instanceof RangeError) throw error;
      fail(error);
    }
  };
  return isTransfer ? Object.assign(method, { [promisify.custom]: promiseForm(volume, name, implementation) }) : method;
}

/** Only `close` may be called without a callback. Its failure is then thrown. */
function missingCallback(name: string, found: unknown): Method {
  if (name !== "close") throw invalidType("cb", "a function", found);
  return (error) => {
    if (error) throw error;
  };
}
