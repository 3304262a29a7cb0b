import { type Answer, type Task, wait } from "@stratafs/engine";
import { invalidType } from "./errors.js";

type Functions = Record<string, ((...args: unknown[]) => unknown) | undefined>;

/** Someone else's `node:fs` object in one of its forms. Without descriptors, ranges go through the whole file. */
export class Foreign {
  constructor(
    readonly has: (name: string) => boolean,
    readonly call: <T = void>(name: string, ...args: unknown[]) => Answer<T>,
  ) {}

  /** Fresh bytes: an implementation in memory may hand out what it stores. */
  *readRange(path: string, size: number, start: number, end: number): Task<Uint8Array> {
    if (!this.has("read") || end - start === size)
      return new Uint8Array((yield* this.#whole(path)).subarray(start, end));
    const bytes = new Uint8Array(end - start);
    const count = yield* this.#transfer("read", path, bytes, start);
    return count === bytes.length ? bytes : bytes.slice(0, count);
  }

  *writeRange(path: string, position: number, bytes: Uint8Array): Task<void> {
    if (this.has("write")) {
      const count = yield* this.#transfer("write", path, bytes, position);
      if (count < bytes.length) throw new Error("the file system stopped taking bytes");
      return;
    }
    const old = yield* this.#whole(path);
    const content = new Uint8Array(Math.max(old.length, position + bytes.length));
    content.set(old);
    content.set(bytes, position);
    yield* wait(this.call("writeFile", path, content));
  }

  *resize(path: string, size: number): Task<void> {
    if (this.has("truncate")) return yield* wait(this.call("truncate", path, size));
    const content = new Uint8Array(size);
    content.set((yield* this.#whole(path)).subarray(0, size));
    yield* wait(this.call("writeFile", path, content));
  }

  #whole(path: string): Task<Uint8Array> {
    return wait(this.call<Uint8Array>("readFile", path));
  }

  /** Reads or writes until `bytes` is used up or nothing moves, and gives the count. */
  *#transfer(way: "read" | "write", path: string, bytes: Uint8Array, position: number): Task<number> {
    const fd = yield* wait(this.call<number>("open", path, way === "read" ? "r" : "r+"));
    try {
      let done = 0;
      while (done < bytes.length) {
        const count = yield* wait(this.call<number>(way, fd, bytes, done, bytes.length - done, position + done));
        if (count === 0) break;
        done += count;
      }
      return done;
    } finally {
      yield* wait(this.call("close", fd));
    }
  }
}

/** The form for callers who can wait, and the `Sync` form if the object has it. */
export function foreignForms(given: unknown): { waiting: Foreign; immediate: Foreign | undefined } {
  const fs = Object(given) as Functions;
  const direct = (owner: Functions, suffix: string) =>
    new Foreign(
      (name) => typeof owner[name + suffix] === "function",
      (name, ...args) => owner[name + suffix]?.(...args) as never,
    );
  const immediate = fs.lstatSync ? direct(fs, "Sync") : undefined;
  if (typeof fs.lstat === "function") return { waiting: byCallback(fs), immediate };
  if (Object(fs.promises).lstat) return { waiting: direct(Object(fs.promises), ""), immediate };
  throw invalidType("fs", "an object like node:fs, with lstat or promises.lstat", given);
}

function byCallback(fs: Functions): Foreign {
  return new Foreign(
    (name) => typeof fs[name] === "function",
    (name, ...args) =>
      new Promise((resolve, reject) => {
        fs[name]?.(...args, (error: unknown, result: never) => (error ? reject(error) : resolve(result)));
      }),
  );
}
