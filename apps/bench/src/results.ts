import { fork } from "node:child_process";
import { once } from "node:events";
import type { Cost, Reading } from "./meter.js";
import type { Figure, Workload } from "./workload.js";

/** How long a phase of a slow contender may take before it is stopped. */
export const PATIENCE_MILLISECONDS = 8000;

/** How a whole run is set up. */
interface Settings {
  /** 0 lets the time that they take decide. */
  rounds: number;
  scale: number;
  /** Where all files go. */
  folder: string;
}

/** The costs of one workload's phases, round by round. */
export class Results {
  readonly #costs = new Map<string, Cost[]>();
  readonly #cold = new Map<string, Cost>();
  readonly #stopped = new Set<string>();

  /** Empty if the contender was stopped in this phase or an earlier one. */
  costs(figure: Figure): Cost[] {
    return this.#costs.get(figure.join("/")) ?? [];
  }

  /** The cost in the round that warmed the process up, if the contender had one. */
  cold(figure: Figure): Cost | undefined {
    return this.#cold.get(figure.join("/"));
  }

  wasStopped(figure: Figure): boolean {
    return this.#stopped.has(figure.join("/"));
  }

  /** Measures a workload in processes of its own, so that no other's heap or compiled code affects it. */
  static async of(name: string, workload: Workload, { rounds, scale, folder }: Settings): Promise<Results> {
    const results = new Results();
    await results.#collect([name, String(rounds), String(scale)], folder, false);
    for (const contender of workload.slow ?? [])
      await results.#collect([name, "1", String(scale), contender], folder, true);
    return results;
  }

  async #collect(args: string[], folder: string, bounded: boolean): Promise<void> {
    const child = fork(new URL("rounds.js", import.meta.url), args, {
      execArgv: ["--expose-gc", "--max-old-space-size=4096"],
      env: { ...process.env, STRATAFS_BENCH_FOLDER: folder },
      stdio: ["ignore", 2, 2, "ipc"],
    });
    let timer: NodeJS.Timeout | undefined;
    child.on("message", ({ contender, phase, cost, cold }: Reading) => {
      const key = `${contender}/${phase}`;
      const stop = () => this.#stopped.add(key) && child.kill("SIGKILL");
      clearTimeout(timer);
      if (cost && cold) this.#cold.set(key, cost);
      else if (cost) this.#costs.set(key, [...(this.#costs.get(key) ?? []), cost]);
      // The extra second is for the collections on either side of the clock.
      else if (bounded) timer = setTimeout(stop, PATIENCE_MILLISECONDS + 1000);
    });
    const [status] = await once(child, "close");
    clearTimeout(timer);
    if (status !== 0 && !child.killed) throw new Error(`the workload ${args[0]} failed`);
  }
}
