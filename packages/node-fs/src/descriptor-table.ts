import { baseName, childPath, foldCase, isWithin, normalizePath, parentPath, splitPath } from "@stratafs/contract";
import { type Answer, Refusal, type Task, wait } from "@stratafs/engine";
import { toInteger } from "./arguments.js";
import type { Call } from "./call.js";
import type { Descriptor } from "./descriptor.js";
import { isRefusal } from "./errors.js";

/** Far above the system's numbers, so that one of ours that strays into the real `node:fs` is `EBADF` there. */
const FIRST_NUMBER = 2 ** 30;

let opened = 0;

/** The open descriptors of one `node:fs` object, kept up to date with its renames and removals. */
export class DescriptorTable {
  readonly #open = new Map<number, Descriptor>();

  add(descriptor: Descriptor): number {
    const fd = FIRST_NUMBER + (opened++ % FIRST_NUMBER);
    this.#open.set(fd, descriptor);
    return fd;
  }

  get(fd: unknown): Descriptor {
    const descriptor = this.#open.get(toInteger(fd, "fd", 0, 2 ** 31 - 1));
    if (!descriptor) throw new Refusal("EBADF");
    return descriptor;
  }

  take(fd: unknown): Descriptor {
    const descriptor = this.get(fd);
    this.#open.delete(fd as number);
    return descriptor;
  }

  /** Runs a change that removes whatever is at `path`. */
  *removing(call: Call, path: string, change: () => Answer<void>): Task<void> {
    const { descriptors } = yield* this.#within(call, path);
    orphanSoon(call, descriptors);
    yield* wait(change());
    for (const descriptor of descriptors) descriptor.path = undefined;
  }

  *rename(call: Call, from: string, to: string): Task<void> {
    const moved = yield* this.#within(call, from);
    const target = yield* this.#within(call, to);
    const replaced = target.descriptors.filter((descriptor) => !moved.descriptors.includes(descriptor));
    orphanSoon(call, replaced);
    yield* wait(call.files.rename(from, to));
    for (const descriptor of replaced) descriptor.path = undefined;
    const depth = splitPath(moved.path).length;
    for (const descriptor of moved.descriptors) {
      descriptor.path &&= [target.path, ...splitPath(descriptor.path).slice(depth)].join("/");
    }
  }

  /** The real path of an entry, whose final link is not followed, and the descriptors at or beneath it. */
  *#within(call: Call, given: string): Task<{ path: string; descriptors: Descriptor[] }> {
    if (this.#open.size === 0) return { path: given, descriptors: [] };
    let path = normalizePath(given);
    try {
      path = childPath(yield* wait(call.files.realpath(parentPath(path))), baseName(path));
    } catch (error) {
      // The change itself is about to fail, and its error is the one to report.
      if (!isRefusal(error)) throw error;
    }
    const key = call.volume.adapter.capabilities().caseSensitive ? String : foldCase;
    const descriptors = [...this.#open.values()].filter((open) => open.path && isWithin(key(path), key(open.path)));
    return { path, descriptors };
  }
}

function orphanSoon(call: Call, descriptors: Descriptor[]): void {
  for (const descriptor of descriptors) {
    try {
      descriptor.prepareForSync(call);
    } catch (error) {
      // A sync call that may never come must not stop the change. If it does come, it says what happened.
      if (!isRefusal(error)) throw error;
    }
  }
}
