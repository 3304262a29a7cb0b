import type { Stats } from "node:fs";
import { isWithin } from "@stratafs/contract";

/** What the `sync` calls of one batch have learnt: the last directory, and the last entry, that they reached through no link. */
export class Batch {
  #running = false;
  #checked: string | undefined;
  #seen: { path: string; stats: Stats } | undefined;

  run<T>(work: () => T): T {
    const outer = this.#running;
    this.#running = true;
    try {
      return work();
    } finally {
      this.#running = outer;
      this.forget();
    }
  }

  /** Whether a directory is known to have no link in its path. Outside a batch, none is. */
  vouchesFor(directory: string): boolean {
    return this.#checked !== undefined && isWithin(directory, this.#checked);
  }

  remember(directory: string): void {
    if (this.#running) this.#checked = directory;
  }

  /** The type of the entry that was seen last still holds. Its size may not. */
  statsOf(path: string): Stats | undefined {
    return this.#seen?.path === path ? this.#seen.stats : undefined;
  }

  see(path: string, stats: Stats): void {
    if (this.#running) this.#seen = { path, stats };
  }

  /** Whoever moves or removes an entry must call this, since a link can then take a directory's place. */
  forget(): void {
    this.#checked = this.#seen = undefined;
  }
}
