/** Runs tasks one at a time, in the order in which they were asked for. */
export class Turns {
  #running = false;
  #waiting: (() => void)[] = [];
  #next = 0;

  /** A task must not ask for a turn of its own: it would wait for itself. */
  async take<T>(task: () => T | Promise<T>): Promise<T> {
    if (this.#running) await new Promise<void>((resolve) => this.#waiting.push(resolve));
    this.#running = true;
    try {
      return await task();
    } finally {
      this.#pass();
    }
  }

  #pass(): void {
    const wake = this.#waiting[this.#next];
    this.#running = wake !== undefined;
    if (!wake) return;
    if (++this.#next === this.#waiting.length) [this.#waiting, this.#next] = [[], 0];
    wake();
  }
}
