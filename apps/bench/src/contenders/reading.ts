import { checkContents, type File, readAll } from "../inputs/files.js";
import type { Contender } from "../workload.js";

/** Reads the files by promises, `width` at a time. `open` runs off the clock, afresh in each round. */
export function reading(files: File[], width: number, open: () => (path: string) => Promise<unknown>): Contender {
  return async (meter) => {
    const read = open() as (path: string) => Promise<Uint8Array>;
    checkContents(await meter.measure("read", () => readAll(files, read, width)), files);
  };
}

/** The same without promises. */
export function readingSync(files: File[], open: () => (path: string) => unknown): Contender {
  return async (meter) => {
    const read = open();
    checkContents(await meter.measure("read", () => files.map(({ path }) => read(path) as Uint8Array)), files);
  };
}
