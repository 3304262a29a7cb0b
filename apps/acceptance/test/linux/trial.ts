import { chmodSync, mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Call, Caller, pathsOf, showCall } from "./calls.js";
import { generateCall } from "./generate.js";
import { Kernel } from "./kernel.js";
import { describeTree } from "./observe.js";
import { Random } from "./random.js";

/** The subject and Linux disagree. */
export class Difference extends Error {}

/** Linux's own result is no longer determined, so the sequence ends here. */
export class Undetermined extends Error {}

/** Removes a folder, whatever modes its directories were left with. */
export function removeFolder(folder: string): void {
  const unlock = (directory: string) => {
    chmodSync(directory, 0o700);
    for (const entry of readdirSync(directory, { withFileTypes: true })) {
      if (entry.isDirectory()) unlock(join(directory, entry.name));
    }
  };
  if (process.getuid() !== 0) unlock(folder);
  rmSync(folder, { recursive: true });
}

/** One sequence: rounds of calls, made on a subject and on a real folder in step. It invents them, or replays `rounds`. */
export class Trial {
  /** For the subject's own choices. Replaying fewer calls does not shift them. */
  readonly random: Random;
  /** What was done, for a failure's report. */
  readonly log: string[] = [];
  /** The calls of each round so far. */
  readonly rounds: Call[][] = [];
  /** How many calls were compared, and how many of those Linux refused. */
  readonly counts = { calls: 0, refused: 0 };
  readonly #scratch = realpathSync(mkdtempSync(join(tmpdir(), "stratafs-linux-")));
  readonly #kernel = new Kernel(this.folder());
  readonly #linux = new Caller();
  readonly #subject = new Caller();
  readonly #owned = [];
  readonly #inventor: Random;

  constructor(
    seed: number,
    readonly modes: number[],
    readonly replay?: Call[][],
  ) {
    this.#inventor = new Random(seed);
    this.random = new Random(~seed);
  }

  /** A new empty folder that goes when the trial ends. */
  folder(): string {
    const folder = join(mkdtempSync(join(this.#scratch, "in-")), "root");
    mkdirSync(folder);
    return folder;
  }

  /** Closes an adapter when the trial ends. */
  own<T>(adapter: T): T {
    this.#owned.push(adapter);
    return adapter;
  }

  /** Compares a round of calls, and then the trees. Handles are closed first, unless they are to stay open. */
  async play(fs, title: string, { keepHandles = false } = {}): Promise<void> {
    for (const call of this.#round(title, this.#linux)) {
      if (!this.#mayMake(call)) continue;
      const expected = await this.#linux.call(this.#kernel, call);
      this.log.push(`  ${showCall(call)}  // ${expected.result}`);
      const seen = await this.#subject.call(fs, call);
      this.counts.calls++;
      if (expected.error) this.counts.refused++;
      if (seen.result !== expected.result) {
        throw new Difference(`Linux: ${expected.result}\nOurs:  ${seen.error?.message ?? seen.result}`);
      }
      // Node removes a directory's entries concurrently, so what a refusal leaves of them is a matter of timing.
      if (call[0] === "rm" && Object(call[2]).recursive && expected.result === "EACCES") throw new Undetermined();
    }
    if (!keepHandles) await this.#closeHandles();
    await this.check(fs, "its tree");
  }

  /** Makes a round of calls on the subject alone, which must then undo them. */
  async scribble(fs, title: string): Promise<void> {
    const caller = new Caller();
    for (const call of this.#round(title, caller)) {
      this.log.push(`  ${showCall(call)}`);
      await caller.call(fs, call);
    }
    await caller.closeHandles();
  }

  /** Notes something that the subject does between rounds. */
  note(text: string): void {
    this.log.push(text);
  }

  /** The real folder's tree as it is now. */
  tree() {
    return describeTree(this.#kernel.observer);
  }

  /** Demands that an adapter holds the real folder's tree, or an earlier one. */
  async check(fs, what: string, earlier?: Record<string, string>): Promise<void> {
    const expected = earlier ?? (await this.tree());
    const seen = await describeTree(fs);
    const paths = Object.keys({ ...expected, ...seen }).filter((path) => seen[path] !== expected[path]);
    const lines = paths.map((path) => `${path}\n  Linux: ${expected[path]}\n  Ours:  ${seen[path]}`);
    if (lines.length > 0) throw new Difference(`In ${what}:\n${lines.join("\n")}`);
  }

  async end(): Promise<void> {
    try {
      await this.#closeHandles();
      for (const adapter of this.#owned.reverse()) await adapter.close();
    } finally {
      removeFolder(this.#scratch);
    }
  }

  /** No call may leave the real folder, or set its root's metadata: a stack, like overlayfs, shows its top mount's. */
  #mayMake(call: Call): boolean {
    const destinations = pathsOf(call).map((path) => this.#kernel.destination(path));
    const changesRoot = ["chmod", "chown"].includes(call[0]) && destinations[0] === "/";
    return !changesRoot && !destinations.includes(undefined);
  }

  async #closeHandles(): Promise<void> {
    await this.#linux.closeHandles();
    await this.#subject.closeHandles();
  }

  *#round(title: string, caller: Caller): Generator<Call> {
    this.note(`${title}:`);
    const calls = this.replay?.[this.rounds.length] ?? [];
    this.rounds.push(calls);
    if (this.replay) return yield* calls;
    for (let left = 4 + this.#inventor.below(16); left > 0; left--) {
      const entries = this.#kernel.entries();
      calls.push(generateCall({ random: this.#inventor, entries, handles: caller.openHandles, modes: this.modes }));
      yield calls.at(-1);
    }
  }
}
