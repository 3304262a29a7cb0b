import { type Capture, captureDifference, captureOutputs, EVERYTHING, tarOf } from "./capture.js";
import { refuseCollisions } from "./collisions.js";
import { hashOf } from "./digests.js";
import { messageOf } from "./errors.js";
import type { Content, Folder } from "./folder.js";
import { Globs } from "./globs.js";
import { digestsOf, explainMiss, type Identity, inputEssence } from "./identity.js";
import { openLayer, storeLayer } from "./layers.js";
import { restore } from "./restore.js";
import { keyPath, type Shelf, type StepRecord, stepPath } from "./shelf.js";

/** What a step depends on, and what it makes. Globs are relative to the working directory. */
export interface StepOptions {
  /** The files that the step reads. Their names, contents, link targets and executable bits count; their times do not. */
  inputs?: readonly string[] | undefined;
  /** What to capture in full, and to replace on a hit. Without it, the step is a difference of the whole folder. */
  outputs?: readonly string[] | undefined;
  /** Anything else that the result depends on, by name: a tool's version, a variable. Only digests are stored. */
  values?: Readonly<Record<string, string | undefined>> | undefined;
}

/** A finished step. */
export interface StepResult {
  key: string;
  /** The digest of the step's whole identity. */
  id: string;
  /** The digest of its layer. */
  digest: string;
  /** The bytes of its layer. */
  size: number;
  isFromCache: boolean;
  /** Why it was a miss, such as "the input 'src/a.ts' changed". */
  missReason?: string | undefined;
  /** The milliseconds that the work took when it ran. */
  duration: number;
  /** On a hit, `duration` less the time that the hit took. Otherwise 0. */
  timeSaved: number;
}

/** A step that has begun. Disposing of it without `commit` caches nothing. */
export interface StepLayer extends AsyncDisposable {
  /** Whether the step's layer has been restored, so that its work need not run. */
  readonly isFromCache: boolean;
  /** Why the work must run. */
  readonly missReason: string | undefined;
  /** Stores what the step made. After a hit there is nothing to store. */
  commit(): Promise<StepResult>;
  /** Ends the step and stores nothing. The folder stays as it is. */
  cancel(): Promise<void>;
}

/** What the steps of one session share. */
export interface Workplace {
  folder: Folder;
  shelf: Shelf;
  portable: boolean;
  /** The steps that have finished. */
  steps: StepResult[];
  /** Every path that their layers hold. */
  provided: Set<string>;
}

/** One step, from working out its identity to restoring or storing its layer. */
export class Step {
  readonly #began = performance.now();
  readonly #inputs: Globs;
  readonly #outputs: Globs;
  readonly #values: Identity["values"];
  #identity!: Identity;
  #id = "";
  #before = new Map<string, Content>();
  #workBegan = 0;
  /** Why `begin` found no hit. */
  missReason: string | undefined;

  constructor(
    private readonly place: Workplace,
    private readonly key: string,
    { inputs, outputs, values = {} }: StepOptions,
  ) {
    if (typeof key !== "string") throw new TypeError('A step\'s key must be a string, such as "build"');
    this.#inputs = new Globs("inputs", inputs);
    this.#outputs = new Globs("outputs", outputs);
    const given = Object.entries(values).filter(([, value]) => value !== undefined);
    const odd = given.find(([, value]) => typeof value !== "string");
    if (odd) throw new TypeError(`The value '${odd[0]}' of the step '${key}' must be a string`);
    this.#values = digestsOf(given);
  }

  /** Restores the step and returns its result, if the cache has it. */
  async begin(): Promise<StepResult | undefined> {
    this.#identity = await this.#identify();
    this.#id = hashOf(this.#identity);
    const record = await this.#recall<StepRecord>(stepPath(this.#id));
    const hit = record && (await this.#restore(record));
    if (!record) this.missReason = await this.#explain();
    this.#workBegan = performance.now();
    return hit;
  }

  /** Stores what the work made. The record comes last, so nobody finds a step whose layer is not there yet. */
  async commit(): Promise<StepResult> {
    const { folder, shelf, portable, steps, provided } = this.place;
    const duration = Math.round(performance.now() - this.#workBegan);
    const capture: Capture = this.#outputs.isEmpty
      ? await captureDifference(folder, this.#before)
      : await captureOutputs(folder, this.#outputs, provided);
    if (portable) refuseCollisions(folder, capture.paths);
    const layer = await storeLayer(shelf, tarOf(folder, capture));
    const layers = [...steps, layer].map(({ digest }) => digest);
    const record = { key: this.key, id: this.#id, ...layer, duration, created: Date.now(), layers };
    if (!shelf.fs.capabilities().readOnly) {
      await shelf.writeRecord(keyPath(this.key), this.#identity);
      await shelf.writeRecord(stepPath(this.#id), record);
    }
    return this.#finish(record, capture.paths, false);
  }

  async #identify(): Promise<Identity> {
    const { folder, shelf, steps } = this.place;
    const { entries } = await folder.select(this.#inputs);
    if (entries.size === 0 && !this.#inputs.isEmpty) {
      shelf.warn(`The inputs of the step '${this.key}' match nothing: ${this.#inputs.patterns.join(" ")}`);
    }
    const inputs = digestsOf(await folder.contents(entries), inputEssence);
    // A difference is right only over the very tree that it was taken from.
    if (this.#outputs.isEmpty) this.#before = await folder.contents((await folder.select(EVERYTHING)).entries);
    return {
      key: this.key,
      earlier: hashOf(steps.map(({ id, digest }) => [id, digest])),
      globs: hashOf([this.#inputs.patterns, this.#outputs.patterns, folder.ignored.patterns]),
      values: this.#values,
      inputs,
      folder: digestsOf(this.#before),
    };
  }

  async #restore(record: StepRecord): Promise<StepResult | undefined> {
    const { folder, shelf, portable } = this.place;
    const layer = await openLayer(shelf, record.digest).catch((error) => {
      shelf.warn(`${messageOf(error)}. The step '${this.key}' runs again.`);
      this.missReason = "its layer is missing or damaged";
    });
    if (!layer) return undefined;
    const paths = await restore(folder, layer, this.#outputs, portable).finally(() => layer.close());
    await shelf.touch(record);
    return this.#finish(record, paths, true);
  }

  /** A record that cannot be read costs a miss, not the build. */
  #recall<T>(path: string): Promise<T | undefined> {
    const { shelf } = this.place;
    return shelf.readRecord<T>(path).catch((error) => void shelf.warn(`The cache failed: ${messageOf(error)}`));
  }

  async #explain(): Promise<string> {
    const { shelf } = this.place;
    const latest = await this.#recall<Identity>(keyPath(this.key));
    if (!latest) return "the cache has no earlier run of this step";
    const change = explainMiss(this.#identity, latest);
    if (change === undefined) shelf.warn(`The record of the step '${this.key}' is missing or damaged. It runs again.`);
    return change ?? "its record is missing or damaged";
  }

  #finish({ key, id, digest, size, duration }: StepRecord, paths: string[], isFromCache: boolean): StepResult {
    const timeSaved = isFromCache ? Math.max(0, Math.round(duration - (performance.now() - this.#began))) : 0;
    const result = { key, id, digest, size, isFromCache, missReason: this.missReason, duration, timeSaved };
    this.place.steps.push({ ...result });
    for (const path of paths) this.place.provided.add(path);
    return result;
  }
}
