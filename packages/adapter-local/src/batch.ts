import { isWithin } from "@stratafs/contract";

/** What the `sync` calls of one batch have learnt: the last directory that they reached through no link. */
export class Batch {
  #running = false;
  #checked: string | undefined;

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

  /** Whoever moves or removes an entry must call this, since a link can then take a directory's place. */
  forget(): void {
    this.#checked = undefined;
  }
}
