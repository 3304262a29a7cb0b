/**
 * Whom a call can run beside: any other "shared" call, nobody if it runs "alone", or else other calls that each write one
 * file, as long as their paths differ.
 */
export type Turn = "shared" | "alone" | `/${string}`;

interface Waiter {
  turn: Turn;
  admit(): void;
  expel(reason: unknown): void;
  next?: Waiter;
}

/** Orders the calls of one adapter, first come first served. */
export class Lock {
  private readonly paths = new Set<string>();
  private inside = 0;
  private kind: string | undefined;
  private first: Waiter | undefined;
  private last: Waiter | undefined;

  get idle(): boolean {
    return this.inside === 0;
  }

  get contended(): boolean {
    return !!this.first;
  }

  /** Whether a new call may start now. */
  admits(turn: Turn): boolean {
    return !this.first && this.fits(turn);
  }

  enter(turn: Turn): void {
    this.inside++;
    this.kind = turn[0];
    if (this.kind === "/") this.paths.add(turn);
  }

  /** Resolves when the call has entered. */
  queue(turn: Turn): Promise<void> {
    return new Promise((admit, expel) => {
      const waiter = { turn, admit, expel };
      if (this.first) (this.last as Waiter).next = waiter;
      else this.first = waiter;
      this.last = waiter;
    });
  }

  leave(turn: Turn): void {
    this.inside--;
    if (turn[0] === "/") this.paths.delete(turn);
    for (; this.first && this.fits(this.first.turn); this.first = this.first.next) {
      this.enter(this.first.turn);
      this.first.admit();
    }
  }

  /** Fails every waiting call. */
  expel(reason: unknown): void {
    for (; this.first; this.first = this.first.next) this.first.expel(reason);
  }

  private fits(turn: Turn): boolean {
    return this.inside === 0 || (turn !== "alone" && turn[0] === this.kind && !this.paths.has(turn));
  }
}
